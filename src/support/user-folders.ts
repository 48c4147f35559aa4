import { join } from 'node:path';
import envPaths from 'env-paths';

/** Where this person's default catalog, added vocabularies and training progress live. */
export function userDataPath(...parts: string[]): string {
  // env-paths reads XDG_DATA_HOME on Linux only, and once; we respect it everywhere.
  const { XDG_DATA_HOME } = process.env;
  const base = XDG_DATA_HOME ? join(XDG_DATA_HOME, 'fieldwise') : envPaths('fieldwise', { suffix: '' }).data;
  return join(base, ...parts);
}
