/** Where added vocabularies live, and what they may be called. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, UserError } from '../../support/errors.ts';
import { userDataPath } from '../../support/user-folders.ts';

const TERMS_ENDING = '.jsonl';
// Windows keeps the names of devices for itself, with any ending.
const SAFE_NAME = /^(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,79}$/;

export function isSafeName(name: string): boolean {
  return SAFE_NAME.test(name);
}

/** The name in small letters, as it is stored. */
export function checkName(typed: string): string {
  const name = typed.trim().toLowerCase();
  if (isSafeName(name)) return name;
  throw new UserError(
    `"${typed}" cannot be the name of a vocabulary.`,
    'Use up to 80 letters, digits, - and _, such as local-subjects.',
  );
}

/** The catalog's vocabularies, or without a catalog the person's own. */
export function vocabularyFolder(catalogFolder?: string): string {
  return catalogFolder === undefined ? userDataPath('vocab') : join(catalogFolder, 'vocab');
}

export function termsPath(folder: string, name: string): string {
  return join(folder, name + TERMS_ENDING);
}

export function indexPath(folder: string, name: string): string {
  return join(folder, `${name}.index`);
}

/** The names of the vocabularies in a folder. */
export function namesIn(folder: string, ending: string = TERMS_ENDING): string[] {
  try {
    return (existsSync(folder) ? readdirSync(folder) : [])
      .filter((file) => file.endsWith(ending))
      .map((file) => file.slice(0, -ending.length))
      .filter(isSafeName)
      .sort();
  } catch (error) {
    throw fileError(error, 'read', folder);
  }
}
