/** Checking what a person gives for a target, before anything is written. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Profile } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { checkPattern } from './addresses.ts';
import type { TargetOptions } from './format.ts';
import { EXPORT_FORMATS, type FormatEntry } from './formats.ts';

const DOMAIN = /^[a-z][a-z\d-]*(?:\.[a-z][a-z\d-]*)+$/i;
const HANDLE_OR_UUID = /^(?:[\w.]+\/[\w.-]+|[\da-f-]{36})$/i;

export function checkTargetOptions(options: TargetOptions, profile: Profile): void {
  const { itemUrl, fileUrl, repository, collection, scans } = options;
  if (itemUrl !== undefined) checkPattern(itemUrl, profile, 'item');
  if (fileUrl !== undefined) checkPattern(fileUrl, profile, 'file');
  if (repository !== undefined && !DOMAIN.test(repository)) {
    throw new UserError(`"${repository}" is not a domain name.`, 'Give one such as library.example.org.');
  }
  if (collection !== undefined && !HANDLE_OR_UUID.test(collection)) {
    throw new UserError(
      `"${collection}" is not a collection's handle.`,
      'It looks like 123456789/42, and ends the address of the collection.',
    );
  }
  if (scans !== undefined && !existsSync(join(scans, './'))) {
    throw new UserError(`There is no folder called ${scans}.`, 'Check the spelling of its name.');
  }
}

export function unusedOptions(options: TargetOptions, { name, takes = [] }: FormatEntry): string[] {
  const all = new Set(EXPORT_FORMATS.flatMap((entry) => entry.takes ?? []));
  return [...all]
    .filter((key) => options[key] !== undefined && !takes.includes(key))
    .map((key) => `--${key.replace('Url', '-url')} was not used: ${name} has no place for it.`);
}
