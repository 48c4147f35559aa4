/** Opening a catalog, and making a new one. Neither reads a record. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { loadProfile, shippedProfiles } from '../profile/load.ts';
import type { Profile } from '../profile/types.ts';
import { FileExistsError, makeFolder, writeAtomic } from '../support/atomic-write.ts';
import { UserError } from '../support/errors.ts';
import { catalogerName } from './cataloger.ts';
import { FolderCatalog } from './folder-catalog.ts';
import { writeDocument } from './json-file.ts';
import { CACHE, FORMAT, MANIFEST, OWN_PROFILE, PENDING } from './layout.ts';
import { withLock } from './lock.ts';
import { type Manifest, readManifest } from './manifest.ts';
import type { Catalog, Settings } from './types.ts';

export interface OpenOptions {
  cataloger?: string;
}

export type CreateOptions = OpenOptions & Partial<Settings>;

function isShipped(profile: string): boolean {
  return shippedProfiles().some(({ id }) => id === profile.toLowerCase());
}

function profileOf(folder: string, { profile }: Manifest): Promise<Profile> {
  if (isShipped(profile)) return loadProfile(profile);
  if (existsSync(resolve(folder, profile))) return loadProfile(resolve(folder, profile));
  throw new UserError(
    `The catalog in ${folder} follows the profile "${profile}", which is neither in that folder nor part of this Fieldwise.`,
    'Put the file back from a backup, or update Fieldwise.',
  );
}

export async function openCatalog(folder: string, options: OpenOptions = {}): Promise<Catalog> {
  const profile = await profileOf(folder, readManifest(folder));
  return new FolderCatalog(resolve(folder), profile, catalogerName(options.cataloger));
}

/** Returns the copy's path within the catalog. */
function copyProfile(path: string, folder: string): string {
  makeFolder(join(folder, OWN_PROFILE));
  writeAtomic(join(folder, OWN_PROFILE, basename(path)), readFileSync(path));
  return `${OWN_PROFILE}/${basename(path)}`;
}

export function refuseExisting(folder: string): void {
  if (!existsSync(join(folder, MANIFEST))) return;
  throw new UserError(
    `There is already a catalog in ${folder}, and it has not been changed.`,
    'Change its default values with "fieldwise defaults", or name a new folder with --catalog.',
  );
}

export async function createCatalog(
  folder: string,
  profileIdOrPath: string,
  options: CreateOptions = {},
): Promise<Catalog> {
  refuseExisting(folder);
  const { id } = await loadProfile(profileIdOrPath);
  const { defaults = {}, templates = {}, hostSupplied = [] } = options;
  makeFolder(folder);
  withLock(folder, () => {
    refuseExisting(folder);
    const profile = isShipped(profileIdOrPath) ? id : copyProfile(profileIdOrPath, folder);
    try {
      writeAtomic(join(folder, '.gitignore'), `/${CACHE}/\n/${PENDING}/\n.*.tmp\n`, { overwrite: false });
    } catch (error) {
      if (!(error instanceof FileExistsError)) throw error;
    }
    // Last, so that a set-up which is cut short can simply be run again.
    writeDocument<Manifest>(join(folder, MANIFEST), { format: FORMAT, profile, defaults, templates, hostSupplied });
  });
  return openCatalog(folder, options);
}
