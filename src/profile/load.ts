import { existsSync } from 'node:fs';
import { UserError } from '../support/errors.ts';
import { listed } from '../support/text.ts';
import { shippedIds, shippedProfile } from './shipped.ts';
import type { Profile } from './types.ts';

export { shippedProfiles } from './shipped.ts';

function noSuchProfile(name: string): UserError {
  return new UserError(
    `There is no profile or file called "${name}".`,
    `Use ${listed(shippedIds(), 'or')}, or the path of your own profile file.`,
  );
}

/** Loads a shipped profile by its id, or the person's own by its path. */
export async function loadProfile(idOrPath: string): Promise<Profile> {
  const shipped = shippedProfile(idOrPath);
  if (shipped) return shipped;
  if (!existsSync(idOrPath)) throw noSuchProfile(idOrPath);
  const { compileProfile } = await import('./compile.ts');
  return compileProfile(idOrPath);
}
