import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { startingFields } from '../../src/catalog/blank.ts';
import { initialsOf } from '../../src/catalog/cataloger.ts';
import { contentOf } from '../../src/catalog/document.ts';
import { StaleRecordError } from '../../src/catalog/errors.ts';
import { mergeContent } from '../../src/catalog/merge.ts';
import { openCatalog } from '../../src/catalog/open.ts';
import { fileOf, item, newCatalog, titles } from './fixtures.ts';

describe('saving', () => {
  test('records come back oldest first, from another opening too', async () => {
    const catalog = await newCatalog();
    const names = Array.from({ length: 20 }, (_, n) => `Mill ${n}`);
    for (const name of names) catalog.save(item(name));
    expect(titles((await openCatalog(catalog.folder)).records())).toEqual(names);
  });

  test('a save from an old revision is refused and carries the present record', async () => {
    const catalog = await newCatalog();
    const first = catalog.save(item('Mill'));
    const second = catalog.save({ ...first, ...item('Old mill') });
    expect(() => catalog.save({ ...first, ...item('Lost') })).toThrow(expect.objectContaining({ current: second }));
    expect(() => catalog.save({ id: first.id, ...item('Lost') })).toThrow(StaleRecordError);
    expect(catalog.get(first.id)).toEqual(second);
  });

  test('any id stays inside the catalog and apart from every other', async () => {
    const catalog = await newCatalog();
    const ids = [
      '../../up',
      'a/b',
      'CON',
      'con',
      'Abc',
      'abc',
      '.',
      'a',
      'x'.repeat(500),
      'oai:x:1/2',
      '𠮷\n\0',
      '__proto__',
    ];
    await catalog.saveAll(
      ids.map((id) => ({ id, ...item(id) })),
      'import',
    );
    expect([...catalog.records()].map(({ id }) => id)).toEqual(ids);
    const names = readdirSync(join(catalog.folder, 'records'), { recursive: true, encoding: 'utf8' });
    expect(names.filter((name) => /^\w\/[a-z0-9_-]{2,64}\.json$/.test(name))).toHaveLength(ids.length);
  });

  test('keys from a later version survive a save', async () => {
    const catalog = await newCatalog();
    const record = catalog.save(item('Mill'));
    const paths = [fileOf(catalog, record.id), join(catalog.folder, 'fieldwise-catalog.json')];
    for (const path of paths)
      writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), later: [1] }));
    catalog.save({ ...record, ...item('Old mill') });
    catalog.changeSettings((settings) => ({ ...settings, hostSupplied: ['number'] }));
    for (const path of paths) expect(JSON.parse(readFileSync(path, 'utf8')).later).toEqual([1]);
  });

  test("the last saved record is this person's, or else anyone's", async () => {
    const ann = await newCatalog();
    const ben = await openCatalog(ann.folder, { cataloger: 'Ben' });
    ann.save(item('First'));
    expect(ben.lastSaved('item')?.fields.title).toEqual(['First']);
    ben.save(item('Second'));
    ann.save({ ...item('Draft'), status: 'draft' });
    expect(ann.lastSaved('item')?.fields.title).toEqual(['First']);
  });
});

describe('history', () => {
  test('every version can be read back exactly', async () => {
    const catalog = await newCatalog();
    const fields = fc.dictionary(
      fc.constantFrom('title', 'topic', 'constructor'),
      fc.array(fc.string(), { maxLength: 2 }),
    );
    const content = fc.record(
      {
        kind: fc.constant('item'),
        fields,
        extra: fields,
        file: fc.string(),
        kept: fc.array(fc.string(), { maxLength: 1 }),
      },
      { requiredKeys: ['kind', 'fields'] },
    );
    fc.assert(
      fc.property(fc.array(content, { minLength: 1, maxLength: 5 }), (contents) => {
        const id = catalog.newId();
        for (const [at, each] of contents.entries())
          catalog.save({ ...each, id, status: 'saved', revision: at || undefined });
        expect(
          catalog
            .history(id)
            .map((version) => version.content)
            .reverse(),
        ).toEqual(contents.map(contentOf));
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  test('deleting is undone, and an earlier version restored, each as a save of its own', async () => {
    const catalog = await newCatalog();
    const first = catalog.save(item('Mill'));
    catalog.save({ ...first, ...item('Old mill', { note: ['torn'] }) });
    catalog.delete(first.id);
    expect([
      catalog.get(first.id),
      catalog.counts().deleted,
      catalog.facts('item').holders('title', 'Old mill'),
    ]).toEqual([undefined, 1, []]);
    expect(catalog.restore(first.id).fields.note).toEqual(['torn']);
    expect(catalog.restore(first.id, 1).fields).toEqual({ title: ['Mill'] });
    expect(catalog.recentChanges(9).map(({ action }) => action)).toEqual([
      'restored',
      'restored',
      'deleted',
      'changed',
      'created',
    ]);
    expect(catalog.history(first.id)[3]).toMatchObject({
      by: 'Ann',
      changes: [
        { field: 'title', before: ['Mill'], after: ['Old mill'] },
        { field: 'note', before: [], after: ['torn'] },
      ],
    });
    expect(() => catalog.restore(first.id, 9)).toThrow('no revision 9');
  });
});

describe('batches', () => {
  test('an error part way saves nothing and leaves nothing', async () => {
    const catalog = await newCatalog();
    function* rows() {
      yield item('One');
      throw new Error('bad row');
    }
    await expect(catalog.saveAll(rows(), 'import')).rejects.toThrow('bad row');
    expect([[...catalog.records()], catalog.batches(), readdirSync(join(catalog.folder, '.pending'))]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test("a colleague's save during a batch stops the whole batch", async () => {
    const catalog = await newCatalog();
    const record = catalog.save(item('Mill'));
    function* rows() {
      yield { ...record, ...item('Fixed') };
      catalog.save({ ...record, ...item('Theirs') });
      yield item('New');
    }
    await expect(catalog.saveAll(rows(), 'fix')).rejects.toThrow(StaleRecordError);
    expect(titles(catalog.records())).toEqual(['Theirs']);
  });

  test("stamps from another catalog are kept, a record's own old stamp is not, and an id may come twice", async () => {
    const catalog = await newCatalog();
    const stamp = { at: '2020-01-01T00:00:00.000Z', by: 'Ben' };
    const twice = [
      { id: 'ab', ...item('Lost'), created: stamp },
      { id: 'ab', revision: 1, ...item('Won'), updated: stamp },
    ];
    expect(await catalog.saveAll(twice, 'merge')).toBe(1);
    expect(catalog.get('ab')).toMatchObject({ created: stamp, updated: stamp, revision: 2 });
    await catalog.saveAll([{ ...catalog.get('ab'), ...item('Fixed') }], 'fix');
    expect(catalog.get('ab')?.updated.by).toBe('Ann');
    expect(titles(catalog.history('ab').map(({ content }) => content))).toEqual(['Fixed', 'Won', 'Lost']);
  });

  test('undoing keeps later work, and can itself be undone', async () => {
    const catalog = await newCatalog();
    const [a, b, c] = ['A', 'B', 'C'].map((title) => catalog.save(item(title, { note: ['jpg'] })));
    const fixed = [a, b, c].map((record) => ({ ...record, fields: { ...record.fields, note: ['jpeg'] } }));
    await catalog.saveAll([...fixed, item('D')], 'fix', 'the-fix');
    catalog.save({ ...catalog.get(b.id), ...item('B2', { note: ['jpeg'] }) });
    catalog.save({ ...catalog.get(c.id), ...item('C', { note: ['tiff'] }) });
    const state = () => [...catalog.records()].map(({ fields }) => `${fields.title} ${fields.note ?? '-'}`);

    expect(await catalog.undoBatch('the-fix')).toEqual({ undone: 3, skipped: [c.id] });
    expect(state()).toEqual(['A jpg', 'B2 jpg', 'C tiff']);
    await expect(catalog.undoBatch('the-fix')).rejects.toThrow('already been undone');
    await catalog.undoBatch(catalog.batches()[0].id);
    expect(state()).toEqual(['A jpeg', 'B2 jpeg', 'C tiff', 'D -']);
    expect(catalog.batches().map(({ undone }) => undone)).toEqual([false, true, false]);
  });
});

describe('merging', () => {
  const content = (fields, more = {}) => ({ kind: 'item', fields, ...more });

  test('changes to different fields are both kept, and to one field are a conflict', () => {
    const base = content({ title: ['Mill'], note: ['a'], owner: ['x'] });
    const merge = mergeContent(
      base,
      content({ title: ['Old mill'], note: ['b'], owner: ['x'] }),
      content({ title: ['Mill'], note: ['c'] }),
    );
    expect(merge.content.fields).toEqual({ title: ['Old mill'], note: ['b'] });
    expect(merge.conflicts).toEqual([{ field: 'note', base: ['a'], mine: ['b'], theirs: ['c'] }]);
  });

  test('additions to a list are joined with their addresses, but two corrections of one value conflict', async () => {
    const { profile } = await newCatalog();
    const base = content({ topic: ['Mils'] });
    const theirs = content({ topic: ['Mils', 'Dams'] }, { uris: { topic: { Dams: 'urn:dams' } } });
    expect(mergeContent(base, content({ topic: ['Mills'] }), theirs, profile)).toEqual({
      content: content({ topic: ['Mills', 'Dams'] }, { uris: theirs.uris }),
      conflicts: [],
    });
    expect(
      mergeContent(base, content({ topic: ['Mills'] }), content({ topic: ['Miles'] }), profile).conflicts,
    ).toHaveLength(1);
  });
});

test("a new record takes the profile's defaults, then the catalog's, then a template's", async () => {
  const catalog = await newCatalog();
  expect(startingFields(catalog)).toEqual({ owner: ['The town'] });
  catalog.changeSettings((settings) => ({
    ...settings,
    defaults: { owner: [], note: ['a'] },
    templates: { Cards: { note: ['b'] } },
  }));
  expect(startingFields(catalog)).toEqual({ note: ['a'] });
  expect(startingFields(catalog, 'item', 'cards')).toEqual({ note: ['b'] });
  expect(() => startingFields(catalog, 'item', 'constructor')).toThrow('no template');
});

test('a catalog is never set up over another', async () => {
  const catalog = await newCatalog();
  await expect(newCatalog(catalog.folder)).rejects.toThrow('already a catalog');
  expect(existsSync(join(catalog.folder, '.gitignore'))).toBe(true);
});

test.each([
  ['Ada M. Byron', 'AMB'],
  ['Byron, Ada', 'AB'],
  ['Sam Cole, Jr.', 'SC'],
  ['Émile O’Neil', 'ÉO'],
  ['jkb', 'JKB'],
  ['volunteer', 'VO'],
])('the initials of %s are %s', (name, initials) => {
  expect(initialsOf(name)).toBe(initials);
});
