import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { userDataPath } from '../support/user-folders.ts';
import { MANIFEST } from './layout.ts';

export interface CatalogLocation {
  folder: string;
  exists: boolean;
}

function nearestCatalog(folder: string): string | undefined {
  if (existsSync(join(folder, MANIFEST))) return folder;
  return dirname(folder) === folder ? undefined : nearestCatalog(dirname(folder));
}

/** `--catalog`, else FIELDWISE_CATALOG, else the nearest catalog at or above the working folder, else the person's own. */
export function locateCatalog(option?: string): CatalogLocation {
  const folder = resolve(
    option || process.env.FIELDWISE_CATALOG || nearestCatalog(process.cwd()) || userDataPath('catalog'),
  );
  return { folder, exists: existsSync(join(folder, MANIFEST)) };
}
