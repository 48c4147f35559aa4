import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCatalog } from '../../src/catalog/open.ts';
import { exportCatalog } from '../../src/exchange/export/run.ts';
import { applyImport } from '../../src/exchange/import/apply.ts';
import { examineFile } from '../../src/exchange/import/examine.ts';
import { scratchFolder } from '../support/cli.ts';

export const newCatalog = (profile = 'nyheritage', options = {}) =>
  createCatalog(join(scratchFolder(), 'catalog'), profile, { cataloger: 'Test', ...options });

export function fileWith(content: string | Uint8Array, name = 'records.csv') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export async function importInto(catalog, path: string, options = {}) {
  return applyImport(await examineFile(path, catalog.profile, options), catalog, options);
}

export async function exported(catalog, format: string, options = {}) {
  const path = join(scratchFolder(), `out.${format}`);
  const report = await exportCatalog(catalog, { path, overwrite: false }, { format, drafts: true, ...options });
  return { path, ...report };
}

/** Imports into a new catalog. */
export async function imported(content: string | Uint8Array, options = {}) {
  const catalog = await newCatalog(options.profile);
  const result = await importInto(catalog, fileWith(content, options.name), options);
  return { catalog, result, records: [...catalog.records()] };
}
