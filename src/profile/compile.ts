import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse } from 'yaml';
import { profileSchema } from './schema.ts';
import type { Profile } from './types.ts';

/** Reads a profile file and checks it against the schema. */
export function compileProfile(path: string): Profile {
  const profile = profileSchema.parse(parse(readFileSync(path, 'utf8')));
  const companions = Object.entries(profile.companions).map(([kind, file]) => [
    kind,
    compileProfile(resolve(dirname(path), file)),
  ]);
  return { ...profile, companions: Object.fromEntries(companions) };
}
