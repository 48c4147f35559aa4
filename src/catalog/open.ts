/** Opening a catalog, and making a new one. Neither reads a record. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FileExistsError, makeFolder, writeAtomic } from '../support/atomic-write.ts';
import { UserError } from '../support/errors.ts';
import { adoptProfile, profileOf } from './catalog-profile.ts';
import { catalogerName } from './cataloger.ts';
import { FolderCatalog } from './folder-catalog.ts';
import { writeDocument } from './json-file.ts';
import { CACHE, FORMAT, MANIFEST, PENDING } from './layout.ts';
import { withLock } from './lock.ts';
import { type Manifest, readManifest } from './manifest.ts';
import type { Catalog, Settings } from './types.ts';

export interface OpenOptions {
  cataloger?: string;
}

export type CreateOptions = OpenOptions & Partial<Settings>;

export async function openCatalog(folder: string, options: OpenOptions = {}): Promise<Catalog> {
  const profile = await profileOf(folder, readManifest(folder).profile);
  return new FolderCatalog(resolve(folder), profile, catalogerName(options.cataloger));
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
  const { name: profile, install } = await adoptProfile(profileIdOrPath);
  const { defaults = {}, templates = {}, hostSupplied = [] } = options;
  makeFolder(folder);
  withLock(folder, () => {
    refuseExisting(folder);
    install(folder);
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
