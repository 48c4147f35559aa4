import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sampleCatalog, sampleRecord } from '../../bench/sample-catalog.ts';
import { openCatalog } from '../../src/catalog/open.ts';
import { fold } from '../../src/support/text.ts';
import { scratchFolder } from '../support/cli.ts';
import { fileOf, item, newCatalog, titles } from './fixtures.ts';

const holderIds = (catalog, title: string) =>
  catalog
    .facts('item')
    .holders('title', title)
    .map(({ id }) => id);
const rewrite = (path: string, from: string, to: string) =>
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));

describe('the index', () => {
  test('agrees with the files after any run of saves, batches, deletions and lost caches', async () => {
    const word = fc.constantFrom('Mill', 'mill ', 'Café', 'Dam & lock', 'old\tmill');
    const step = fc.record({
      action: fc.constantFrom('save', 'save', 'batch', 'delete', 'remove', 'reopen', 'wipe'),
      n: fc.nat(5),
      word,
    });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
        let catalog = await newCatalog();
        const model = new Map<string, string>();
        const put = (id: string, title: string) => {
          model.delete(id);
          model.set(id, title);
          return { id, revision: catalog.get(id)?.revision, ...item(title) };
        };
        for (const { action, n, word } of steps) {
          const id = `r${n}x`;
          if (action === 'save') catalog.save(put(id, word));
          if (action === 'batch')
            await catalog.saveAll(
              Array.from({ length: n * 14 }, (_, at) => put(`b${at}x`, word)),
              'import',
            );
          if (action === 'delete' && model.delete(id)) catalog.delete(id);
          if (action === 'remove' && model.delete(id)) rmSync(fileOf(catalog, id));
          if (action === 'wipe') rmSync(join(catalog.folder, '.cache'), { recursive: true, force: true });
          if (action === 'reopen') catalog = await openCatalog(catalog.folder);
          const idsWhere = (test) =>
            [...model]
              .filter(([, title]) => test(title))
              .map(([key]) => key)
              .sort();
          for (const query of ['', 'l', 'll', 'mill o', 'CAFE']) {
            const found = catalog.browse({ query }).slice(0, 999);
            expect(found.map((row) => row.id).sort()).toEqual(
              idsWhere((title) =>
                fold(query)
                  .split(' ')
                  .every((part) => fold(title).includes(part)),
              ),
            );
            expect(found.map(({ updated }) => updated.at)).toEqual(
              found
                .map(({ updated }) => updated.at)
                .sort()
                .reverse(),
            );
          }
          expect(holderIds(catalog, 'MILL').sort()).toEqual(idsWhere((title) => fold(title) === 'mill'));
          const cafes = catalog
            .facts('item')
            .usedValues('title')
            .find(({ value }) => value === 'Café');
          expect(cafes?.count ?? 0).toBe(idsWhere((title) => title === 'Café').length);
          expect(catalog.counts().saved).toBe(model.size);
        }
      }),
      { seed: 4, numRuns: 8 },
    );
  });

  test('gives the same holders when asked hundreds of times, and tells long values apart', async () => {
    const catalog = await newCatalog();
    const long = 'A long title '.repeat(40);
    const records = ['Mill', `${long}one`, `${long}two`].map((title) => catalog.save(item(title)));
    for (let round = 0; round < 100; round++) {
      for (const { id, fields } of records) expect(holderIds(catalog, fields.title[0].toUpperCase())).toEqual([id]);
    }
    expect(catalog.facts('item').usedValues('title')).toEqual([{ value: 'Mill', count: 1 }]);
  });

  test.each([
    ['cut short', (path) => truncateSync(path, 200)],
    ['overwritten', (path) => writeFileSync(path, '{}\n')],
  ])('is made again when %s', async (_, spoil) => {
    const catalog = await newCatalog();
    const { id } = catalog.save(item('Mill'));
    catalog.counts();
    for (const name of readdirSync(join(catalog.folder, '.cache'))) spoil(join(catalog.folder, '.cache', name));
    expect(holderIds(await openCatalog(catalog.folder), 'Mill')).toEqual([id]);
  });

  test('notices a file edited in place, in a small catalog and a large one', async () => {
    for (const size of [3, 2100]) {
      const catalog = await sampleCatalog(scratchFolder(), size);
      const [first, second] = catalog.records();
      // Lets the folders' times grow old enough to be trusted, which is the harder case.
      await sleep(60);
      catalog.counts();
      rewrite(fileOf(catalog, first.id), 'view 1', 'by hand');
      expect(holderIds(await openCatalog(catalog.folder), first.fields.title[0])).toEqual([]);
      rewrite(fileOf(catalog, second.id), 'view 2', 'by hand');
      expect([...(await openCatalog(catalog.folder)).records({ query: 'by hand' })]).toHaveLength(2);
    }
  });
});

describe('browsing', () => {
  test('filters by state, cataloger and findings, and follows clashes as they come and go', async () => {
    const ann = await newCatalog();
    const ben = await openCatalog(ann.folder, { cataloger: 'Ben' });
    ann.save(item('Mill', { number: ['1'] }));
    ann.save({ ...item('Draft'), status: 'draft' });
    ann.save(item('Twice', { topic: ['a', 'A'] }));
    ann.save({ ...item('Kept', { topic: ['a', 'A'] }), kept: ['topic:repeated-value:A'] });
    await ann.prepareFilters();
    const twin = ben.save(item('MILL'));
    const shown = (options) => titles(ann.browse(options).slice(0, 9));
    expect(shown({ filter: 'drafts' })).toEqual(['Draft']);
    expect(shown({ cataloger: 'ben' })).toEqual(['MILL']);
    expect(shown({ filter: 'warnings' })).toEqual(['Twice']);
    expect(shown({ filter: 'errors' })).toEqual(['MILL', 'Mill']);
    expect(ann.browse().slice(0, 1)).toMatchObject([{ title: 'MILL', errors: 1, warnings: 0 }]);
    ben.delete(twin.id);
    expect([shown({ filter: 'errors' }), shown({ filter: 'deleted' }), ann.catalogers()]).toEqual([
      [],
      ['MILL'],
      ['Ann'],
    ]);
  });

  test('pages newest first, and counts only as far as asked', async () => {
    const catalog = await sampleCatalog(scratchFolder(), 100);
    const listing = catalog.browse();
    expect(titles(listing.slice(10, 12))).toEqual(titles([sampleRecord(89), sampleRecord(88)]));
    expect([listing.countUpTo(30), listing.countUpTo(500), listing.total, listing.slice(99, 120).length]).toEqual([
      30, 100, 100, 1,
    ]);
    expect([catalog.browse({ filter: 'errors' }).total, catalog.browse({ filter: 'warnings' }).total]).toEqual([5, 0]);
  });
});

describe('damage', () => {
  test.each([
    ['', 'it is empty'],
    ['{"id": "ab", "fie', 'not valid JSON'],
    ['{\n<<<<<<< HEAD\n', 'git conflict'],
    ['null', 'JSON object'],
    [Buffer.from('{"a": "caf\xe9"}', 'latin1'), 'not UTF-8'],
    [(text) => text.replace(/\[\s*"Mill"\s*\]/, '"Mill"'), '"title" in "fields" should be a list'],
  ])('a file holding %j is named, left alone and hides nothing', async (content, fault) => {
    const catalog = await newCatalog();
    const record = catalog.save(item('Mill'));
    catalog.save(item('Dam'));
    catalog.counts();
    const path = fileOf(catalog, record.id);
    writeFileSync(path, typeof content === 'function' ? content(readFileSync(path, 'utf8')) : content);
    const bytes = readFileSync(path);
    expect(titles(catalog.records())).toEqual(['Dam']);
    expect(catalog.counts()).toMatchObject({ saved: 1, damaged: 1 });
    expect(catalog.problems()).toEqual([{ path, message: expect.stringContaining(fault) }]);
    expect(() => catalog.save(record)).toThrow(path);
    await expect(catalog.saveAll([{ id: record.id, ...item('Over') }], 'import')).rejects.toThrow(path);
    expect(readFileSync(path)).toEqual(bytes);
  });

  test('a stray copy and damaged work are named too, and a byte-order mark is no fault', async () => {
    const catalog = await newCatalog();
    const path = fileOf(catalog, catalog.save(item('Mill')).id);
    writeFileSync(path, `\ufeff${readFileSync(path, 'utf8').replaceAll('\n', '\r\n')}`);
    copyFileSync(path, path.replace('.json', ' (copy).json'));
    mkdirSync(join(catalog.folder, 'unfinished'));
    writeFileSync(join(catalog.folder, 'unfinished', 'x.json'), '{}');
    expect([titles(catalog.records()), catalog.unfinished()]).toEqual([['Mill'], []]);
    expect(catalog.problems().map(({ message }) => message)).toEqual([
      expect.stringContaining('stray copy'),
      expect.stringContaining('x.json'),
    ]);
  });

  test('a batch that was confirmed but not yet in place is finished by the next opening', async () => {
    const catalog = await newCatalog();
    await catalog.saveAll([item('One'), { id: 'two', ...item('Two') }], 'import');
    const confirmed = join(catalog.folder, '.pending', 'confirmed');
    mkdirSync(join(confirmed, 'records'), { recursive: true });
    renameSync(fileOf(catalog, 'two'), join(confirmed, 'records', basename(fileOf(catalog, 'two'))));
    expect((await openCatalog(catalog.folder)).get('two')?.fields.title).toEqual(['Two']);
    expect(existsSync(confirmed)).toBe(false);
  });

  test('a newer format is refused untouched, even by a catalog that was already open', async () => {
    const catalog = await newCatalog();
    writeFileSync(join(catalog.folder, 'fieldwise-catalog.json'), '{"format": 2, "profile": {}}');
    const before = readdirSync(catalog.folder, { recursive: true });
    await expect(openCatalog(catalog.folder)).rejects.toThrow('newer Fieldwise');
    expect(() => catalog.save(item('Mill'))).toThrow('newer Fieldwise');
    expect(readdirSync(catalog.folder, { recursive: true })).toEqual(before);
  });
});

describe('unfinished work', () => {
  test('cannot be resumed from a copy that has gone out of date', async () => {
    const catalog = await newCatalog();
    const first = catalog.beginWork();
    first.write({ id: 'new', content: item('Mill') });
    first.release();
    const [old] = catalog.unfinished();
    const second = catalog.resumeWork(old);
    second?.write({ id: 'new', content: item('Old mill') });
    second?.release();
    expect(catalog.resumeWork(old)).toBeUndefined();
    expect(catalog.unfinished()).toMatchObject([{ live: false, content: { fields: { title: ['Old mill'] } } }]);
  });

  test('is not offered once it has been saved as a record', async () => {
    const catalog = await newCatalog();
    catalog.beginWork().write({ id: 'new', content: item('Mill') });
    catalog.save({ id: 'new', ...item('Mill') });
    expect(catalog.unfinished()).toEqual([]);
  });
});
