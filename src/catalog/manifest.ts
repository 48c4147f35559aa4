/** The file that makes a folder a catalog: its format, its profile and its settings. */
import { join } from 'node:path';
import { UserError } from '../support/errors.ts';
import { isObject, isTexts } from '../support/json.ts';
import { readDocument } from './json-file.ts';
import { FORMAT, MANIFEST } from './layout.ts';
import { fieldsFault } from './shapes.ts';
import type { Settings } from './types.ts';

export interface Manifest extends Settings {
  format: number;
  /** A shipped profile's id, or the path of a file inside the catalog. */
  profile: string;
}

function manifestFault(manifest: Record<string, unknown>): string | undefined {
  const { format, profile, defaults = {}, templates = {}, hostSupplied = [] } = manifest;
  if (typeof format !== 'number' || format < 1) return '"format" should be a number from 1 up';
  if (format > FORMAT) return undefined;
  if (typeof profile !== 'string') return '"profile" is missing';
  if (!isTexts(hostSupplied)) return '"hostSupplied" should be a list of field ids';
  if (!isObject(templates)) return '"templates" should give a set of fields for each name';
  return [['defaults', defaults] as const, ...Object.entries(templates)]
    .map(([name, fields]) => fieldsFault(fields, name))
    .find(Boolean);
}

export function readManifest(folder: string): Manifest {
  const manifest = readDocument<Manifest>(join(folder, MANIFEST), manifestFault);
  if (!manifest) {
    throw new UserError(
      `There is no catalog in ${folder}.`,
      'Run "fieldwise" to set one up, or name another folder with --catalog.',
    );
  }
  if (manifest.format > FORMAT) {
    throw new UserError(
      `The catalog in ${folder} was made by a newer Fieldwise (format ${manifest.format}; this one reads format ${FORMAT}).`,
      'Update Fieldwise to open it. Nothing in it has been changed.',
    );
  }
  const { defaults = {}, templates = {}, hostSupplied = [] } = manifest;
  return { ...manifest, defaults, templates, hostSupplied };
}
