import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS, formatFor } from '../../src/exchange/export/formats.ts';
import { exportCatalog } from '../../src/exchange/export/run.ts';
import { TARGETS } from '../../src/profile/targets.ts';
import { scratchFolder } from '../support/cli.ts';
import { catalogWith, exportedFolder, exportedText, filesIn, SIDES } from './export-helpers.ts';
import { exported, importInto, newCatalog } from './helpers.ts';

const MILL = { title: 'Mill', file_name: 'mill.jpg' };
const CARD = { title: 'Card', file_name: 'card 1a.tif', _: { parts: SIDES } };
const filledCells = (text: string) =>
  text
    .split('\r\n')
    .slice(1)
    .map((line) => line.split('\t').filter(Boolean));

describe("CONTENTdm's compound objects", () => {
  test('go to a folder beside the file, and so are not uploaded twice', async () => {
    const { text, folder, said } = await exportedText(await catalogWith('nyheritage', MILL, CARD), 'contentdm');
    expect(filledCells(text)).toEqual([['Mill', 'mill.jpg']]);
    const object = readFileSync(join(folder, 'postcards/card-1a/card-1a.txt'), 'utf8');
    expect(object.split('\r\n')[0]).toBe(text.split('\r\n')[0]);
    expect(filledCells(object)).toEqual([
      ['Card'],
      ['Front', 'card 1a.tif'],
      ['Back', 'Dear Ann, wish you were here', 'card 1b.tif'],
    ]);
    expect(existsSync(join(folder, 'postcards/card-1a/Scans'))).toBe(true);
    expect(said).toContain(folder);
  });

  test('get their scans, a file name column and transcript files where the guideline has no such fields', async () => {
    const scans = scratchFolder();
    writeFileSync(join(scans, 'card 1b.tif'), 'scan');
    const diary = { title: 'Diary', _: { parts: [...SIDES, { file: '../x.tif', label: 'Page 3', transcript: 'x' }] } };
    const catalog = await catalogWith('scdl', { title: 'Mill', _: { file: 'mill.jpg' } }, diary);
    const { names, read, said } = await exportedFolder(catalog, 'contentdm', { scans, bom: true });
    expect(names).toEqual([
      ...['Scans/card 1b.tif', 'card-1a.txt', 'transcripts/_._x.txt', 'transcripts/card 1b.txt'].map(
        (name) => `documents/card-1a/${name}`,
      ),
      'items.txt',
    ]);
    expect(read('items.txt')).toMatch(/^\ufeff.*\tFile Name\r\n.*\tmill\.jpg$/);
    expect(read('documents/card-1a/transcripts/card 1b.txt')).toBe(SIDES[1].transcript);
    expect(said).toContain('was not copied');
  });

  test('come back through import as one record', async () => {
    const { paths } = await exportedFolder(await catalogWith('nyheritage', CARD), 'contentdm');
    const catalog = await newCatalog();
    await importInto(catalog, paths[0]);
    const parts = [SIDES[0], { ...SIDES[1], transcript: 'Dear Ann, wish you were here' }];
    expect([...catalog.records()]).toMatchObject([{ fields: { title: ['Card'], file_name: ['card 1a.tif'] }, parts }]);
  });

  test('are reported where there is only a stream', async () => {
    const send = async (chunks) => {
      for await (const _ of chunks);
    };
    const { notes } = await exportCatalog(await catalogWith('nyheritage', CARD), { send });
    expect(notes).toEqual([expect.stringMatching(/pages of 1 compound object.*--out/)]);
  });
});

describe('a folder', () => {
  const write = (catalog, path, overwrite = false, options = {}) =>
    exportCatalog(catalog, { path, overwrite }, { format: 'oai_dc', ...options });

  test('has safe and distinct names, whatever the records call their files', async () => {
    const records = ['../../a.jpg', 'A.tif', 'CON.jpg', 'é'.repeat(300)].map((file_name) => ({ file_name }));
    const { names } = await exportedFolder(await catalogWith('nyheritage', ...records), 'oai_dc');
    expect(names).toEqual(['a-2.xml', 'a.xml', 'con_.xml', `${'e'.repeat(60)}.xml`]);
  });

  test('is never overwritten unasked, and keeps what else it holds', async () => {
    const catalog = await catalogWith('nyheritage', CARD, MILL);
    const folder = scratchFolder();
    for (const name of ['mill.xml', 'notes.txt']) writeFileSync(join(folder, name), 'mine');
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    await expect(write(catalog, folder)).rejects.toThrow('mill.xml already exists');
    expect([readdirSync(folder), read('mill.xml')]).toEqual([['mill.xml', 'notes.txt'], 'mine']);
    expect((await write(catalog, folder, true)).notes.join()).toContain('1 other file');
    expect(readdirSync(folder)).toEqual(['card-1a.xml', 'mill.xml', 'notes.txt']);
    expect([read('mill.xml'), read('notes.txt')]).toEqual([expect.stringContaining('>Mill<'), 'mine']);
  });

  test('is not left half written', async () => {
    const folder = scratchFolder();
    const progress = (_, done) => {
      if (done === 2) throw new Error('stopped');
    };
    const catalog = await catalogWith('nyheritage', CARD, MILL);
    await expect(write(catalog, join(folder, 'out/'), false, { progress })).rejects.toThrow('stopped');
    expect(readdirSync(folder)).toEqual([]);
  });

  test('that is in the way keeps the file beside it from being written too', async () => {
    const folder = scratchFolder();
    const taken = 'up-compound/postcards/card-1a/card-1a.txt';
    mkdirSync(dirname(join(folder, taken)), { recursive: true });
    writeFileSync(join(folder, taken), 'mine');
    const catalog = await catalogWith('nyheritage', CARD, MILL);
    await expect(write(catalog, join(folder, 'up.txt'), false, { format: 'contentdm' })).rejects.toThrow(
      'already exists',
    );
    expect(filesIn(folder)).toEqual([taken]);
  });

  test('is refused for a format that is one file', async () => {
    await expect(exportedFolder(await catalogWith('nyheritage', MILL), 'csv')).rejects.toThrow(
      'this format is one file',
    );
  });
});

test('a profile may name any format as its target', () => {
  expect(EXPORT_FORMATS.map(({ name }) => name)).toEqual(TARGETS);
});

test.each([
  ['contentdm', 'a', 'contentdm'],
  ['contentdm', 'a.tsv', 'contentdm'],
  ['contentdm', 'a.CSV', 'csv'],
  ['omeka', 'a.csv', 'omeka'],
  ['rosetta', 'a.xml', 'rosetta'],
  ['contentdm', 'a.xml', undefined],
  ['rosetta', 'a.txt', undefined],
])('with the target %s, %s is written as %s', (target, path, name) => {
  const guess = () => formatFor({ name: 'It', target }, path).name;
  if (name) expect(guess()).toBe(name);
  else expect(guess).toThrow('does not fit');
});

test.each([
  [{ itemUrl: 'example.org/{id}' }, 'not a web address'],
  [{ itemUrl: 'https://example.org/' }, 'the same address'],
  [{ fileUrl: 'https://example.org/{colour}' }, 'no field called "colour"'],
  [{ repository: 'my library' }, 'not a domain name'],
  [{ collection: 'Postcards' }, 'handle'],
  [{ scans: 'no-such-folder' }, 'no folder'],
  [{ kind: 'collection' }, 'maps none of its fields'],
])('%j is refused', async (options, message) => {
  await expect(exported(await catalogWith('nyheritage'), 'mods', options)).rejects.toThrow(message);
});

test("a collection's record is brought up to date from its items", async () => {
  const collection = { collection_title: 'Cards', subjects: 'Stale', _: { kind: 'collection' } };
  const catalog = await catalogWith('nyheritage', collection, { ...MILL, subject: 'Mills' });
  const { text, records } = await exportedText(catalog, undefined, { kind: 'collection' });
  expect([records, text.includes('Mills'), text.includes('Stale')]).toEqual([1, true, false]);
});
