import { existsSync } from 'node:fs';
import { UserError } from '../support/errors.ts';
import { readBuiltData } from '../support/paths.ts';
import { listed } from '../support/text.ts';
import type { Profile, ProfileSummary } from './types.ts';

export function shippedProfiles(): ProfileSummary[] {
  return readBuiltData<ProfileSummary[]>('profiles.json');
}

/** Loads a shipped profile by its id, or the person's own by its path. */
export async function loadProfile(idOrPath: string): Promise<Profile> {
  const ids = shippedProfiles().map(({ id }) => id);
  const id = idOrPath.toLowerCase();
  if (ids.includes(id)) return readBuiltData<Profile>(`profiles/${id}.json`);
  if (!existsSync(idOrPath)) {
    throw new UserError(
      `There is no profile or file called "${idOrPath}".`,
      `Use ${listed(ids, 'or')}, or the path of your own profile file.`,
    );
  }
  const { compileProfile } = await import('./compile.ts');
  return compileProfile(idOrPath);
}
