/** The profile that a catalog follows: a shipped one by its id, or a copy of the person's own. */
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { loadProfile } from '../profile/load.ts';
import { shippedProfile } from '../profile/shipped.ts';
import type { Profile } from '../profile/types.ts';
import { makeFolder, writeAtomic } from '../support/atomic-write.ts';
import { UserError } from '../support/errors.ts';
import { readCached, writeCached } from './index/cached.ts';
import { signatureOf } from './index/signature.ts';
import { namesIn, OWN_PROFILE } from './layout.ts';

const CACHE_NAME = 'profile';

export async function profileOf(folder: string, name: string): Promise<Profile> {
  const shipped = shippedProfile(name);
  if (shipped) return shipped;
  const path = resolve(folder, name);
  if (!existsSync(path)) {
    throw new UserError(
      `The catalog in ${folder} follows the profile "${name}", which is neither in that folder nor part of this Fieldwise.`,
      'Put the file back from a backup, or update Fieldwise.',
    );
  }
  const home = join(folder, OWN_PROFILE);
  if (dirname(path) !== resolve(home)) return loadProfile(path);
  // Reading and checking YAML takes longer than all the rest of a start.
  const stamp = [name, ...namesIn(home).map((file) => signatureOf(join(home, file)))].join();
  const cached = readCached<Profile>(folder, CACHE_NAME, stamp);
  const profile = cached ?? (await loadProfile(path));
  if (!cached) writeCached(folder, CACHE_NAME, stamp, profile);
  return profile;
}

/** The name that a catalog's manifest gives a profile, and the step that puts it in the catalog. */
export async function adoptProfile(idOrPath: string): Promise<{ name: string; install(folder: string): void }> {
  if (shippedProfile(idOrPath)) return { name: idOrPath.toLowerCase(), install: () => undefined };
  await loadProfile(idOrPath);
  const { portableProfile } = await import('../profile/portable.ts');
  const text = portableProfile(idOrPath);
  const name = `${OWN_PROFILE}/${basename(idOrPath, extname(idOrPath))}.yaml`;
  return {
    name,
    install(folder: string): void {
      makeFolder(join(folder, OWN_PROFILE));
      writeAtomic(join(folder, name), text);
    },
  };
}
