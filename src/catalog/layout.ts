/** The names inside a catalog folder. docs/store.md describes them. */
import { readdirSync } from 'node:fs';
import { errorCode, fileError } from '../support/errors.ts';

export const FORMAT = 1;
export const MANIFEST = 'fieldwise-catalog.json';
export const RECORDS = 'records';
export const WORK = 'unfinished';
export const BATCHES = 'batches';
export const OWN_PROFILE = 'profile';
export const CACHE = '.cache';
export const PENDING = '.pending';

/** A folder's entries. Git does not keep empty folders, so a missing one is empty. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw fileError(error, 'read', folder);
  }
}

/** Temporary files and editors' backups are not documents. */
export function isDocumentName(name: string): boolean {
  return name.endsWith('.json') && !name.startsWith('.');
}
