import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportCatalog } from '../../src/exchange/export/run.ts';
import { guardCell } from '../../src/exchange/sheet-cells.ts';
import { scratchFolder } from '../support/cli.ts';
import { exported, imported, newCatalog } from './helpers.ts';

test.each(['1924', '1907-1915', '-74.37', '42.95396', '-5', '1920?', 'Mill'])('%s needs no guard in csv', (text) => {
  expect(guardCell(text)).toBe(text);
});

test.each(['0012', '12.50', '1924-05', '-0', '-1+1', '1.', '0.00001', '123456789012', '1e5'])(
  '%s is guarded',
  (text) => {
    expect(guardCell(text)).toBe(`="${text}"`);
  },
);

test('a workbook escapes only what XML forbids, since LibreOffice shows any other escape as it is', async () => {
  const { path } = await exported((await imported('Title\na\u009bb\u0007c\n')).catalog, 'xlsx');
  expect(strFromU8(unzipSync(readFileSync(path))['xl/worksheets/sheet1.xml'])).toContain('a\u009bb_x0007_c');
});

test('MODS with no records is refused, and leaves no file', async () => {
  const folder = scratchFolder();
  const place = { path: join(folder, 'a.xml'), overwrite: false };
  await expect(exportCatalog(await newCatalog(), place, { format: 'mods' })).rejects.toThrow('at least one');
  expect(readdirSync(folder)).toEqual([]);
});

test('a folder is made with the folders above it', async () => {
  const path = join(scratchFolder(), 'exports', 'june/');
  const { catalog } = await imported('Title,File Name\nMill,a.jpg\n');
  await exportCatalog(catalog, { path, overwrite: false }, { format: 'oai_dc', drafts: true });
  expect(readdirSync(path)).toEqual(['a.xml']);
});
