import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { guessField } from '../../src/exchange/import/guess-field.ts';
import { fieldsMeaning } from '../../src/profile/fields.ts';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { exported, fileWith, imported, importInto, newCatalog } from './helpers.ts';

const defaults = { collection_id: ['ABC_001'], rights: ['In Copyright; http://rightsstatements.org/vocab/InC/1.0/'] };
const SHEET =
  'Title,Date,Format of Digital,Donor,File Name\nOld mill,1924,image/jpg,Ann,a.jpg\nDam,1925-02-30,,,b.jpg\n';
const all = (catalog) => [...catalog.records()];

describe('matching', () => {
  test.each(shippedProfiles().map(({ id }) => id))('%s: each label, and dc:date, finds its field', async (id) => {
    const profile = await loadProfile(id);
    expect(profile.fields.map(({ label }) => guessField(profile, ` ${label.toUpperCase()} `)?.field)).toEqual(
      profile.fields,
    );
    expect(guessField(profile, 'dc:date')?.field).toBe(fieldsMeaning(profile, 'date')[0]);
  });

  test.each([
    ['dcterms:spatial', 'place'],
    ['dc.coverage.temporal', 'period'],
    ['dc:type', 'type'],
    ['Subject 2', 'subject'],
    ['Photographer', 'creator'],
    ['Scope and Content/Abstract', 'description'],
    ['Rights type', undefined],
  ])('%s', async (heading, meaning) =>
    expect(guessField(await loadProfile('bigsky'), heading)?.field.meaning).toBe(meaning),
  );

  test('--map sends a column to a field, or to none', async () => {
    const { records } = await imported(SHEET, { map: ['donor=Contributors', 'Date='] });
    expect(records[0]).toMatchObject({ fields: { contributors: ['Ann'] }, extra: { Date: ['1924'] } });
    await expect(imported(SHEET, { map: ['Giver=Title'] })).rejects.toThrow(/no column called "Giver"/);
  });

  test("a second, recent date is the scan's", async () => {
    const { records } = await imported('<record><dc:date>1931</dc:date><dc:date>2008-08-25</dc:date></record>');
    expect(records[0].fields).toMatchObject({ date_of_original: ['1931'], date_of_digital: ['2008-08-25'] });
  });

  test('lists gather their columns, and a second value for a single field is kept and reported', async () => {
    const { records, result } = await imported(
      'Title,Subject,Subject,Identifier,Identifier\nA; b,Mills; Dams;,Rivers,1,2\n',
    );
    expect(records[0].fields).toMatchObject({
      title: ['A; b'],
      subject: ['Mills', 'Dams', 'Rivers'],
      identifier: ['1'],
    });
    expect(records[0].extra).toEqual({ 'Identifier (2)': ['2'] });
    expect(result.changes).toContainEqual({ what: expect.stringContaining('Identifier takes one value'), records: 1 });
  });

  test.each(shippedProfiles().map(({ id }) => id))('%s: a semicolon does not split a title', async (profile) => {
    const { records } = await imported('Title,Creator\nMill; or dam,"Long, Fred"\n', { profile });
    expect(Object.values(records[0].fields)).toEqual(expect.arrayContaining([['Mill; or dam'], ['Long, Fred']]));
  });

  test('rows that name a parent become its parts', async () => {
    const { records } = await imported('objectid,parentid,title,filename\nb,a,Back,b.jpg\na,,Card,\nc,,Map,c.jpg\n');
    expect(records.map(({ parts }) => parts?.map(({ label, file }) => [label, file]))).toEqual([
      [['Back', 'b.jpg']],
      undefined,
    ]);
  });
});

describe('importing', () => {
  test('keeps cells as they are, fills only empty fields, and makes drafts of rows with errors', async () => {
    const catalog = await newCatalog('nyheritage', { defaults: { ...defaults, format_of_digital: ['image/tiff'] } });
    const sheet = 'Title,Date,Format of Digital,File Name\nOld mill,1924,image/jpeg,a.jpg\nDam,1925-02-30,,b.jpg\n';
    const result = await importInto(catalog, fileWith(sheet));
    expect(
      all(catalog).map(({ status, fields }) => [status, ...fields.date_of_original, ...fields.format_of_digital]),
    ).toEqual([
      ['saved', '1924', 'image/jpeg'],
      ['draft', '1925-02-30', 'image/tiff'],
    ]);
    expect(result.changes).toContainEqual({
      what: 'Format of Digital was empty, and took its default value',
      records: 1,
    });
  });

  test('a total and a lone word are stray rows, reported with their cells', async () => {
    const { result } = await imported(
      `${SHEET},,,Bob,\nTotal,2,,,\nBarn,1926,image/tiff,Cy,c.jpg\nSilo,1927,image/tiff,Di,d.jpg\n`,
    );
    expect(result).toMatchObject({ rows: 6, records: 4, stray: 2 });
    expect(result.strayCells[0]).toEqual({ row: 4, column: 'Donor', value: 'Bob' });
  });

  test('fixes only when asked, and says so', async () => {
    expect((await imported(SHEET)).records[0].fields.format_of_digital).toEqual(['image/jpg']);
    const { records, result } = await imported(SHEET, { fix: true });
    expect(records[0].fields.format_of_digital).toEqual(['image/jpeg']);
    expect(result.changes).toContainEqual({
      what: expect.stringContaining('Format of Digital was rewritten'),
      records: 1,
    });
  });

  test('a dry run writes nothing, and reports what the real run does', async () => {
    const [catalog, path] = [await newCatalog('nyheritage', { defaults }), fileWith(`${SHEET}Dam,1926,,,b.jpg\n`)];
    const trial = await importInto(catalog, path, { dryRun: true });
    expect(all(catalog)).toEqual([]);
    expect({ ...(await importInto(catalog, path)), dryRun: true, batch: undefined }).toEqual(trial);
  });

  test('rows alike stay apart, and repeating adds nothing, even after an edit or a deletion', async () => {
    const sheet = 'Title,Date\nMill,1924\nMill,1924\nDam,1925\n';
    const { catalog, records } = await imported(sheet);
    expect(records).toHaveLength(3);
    catalog.save({ ...records[0], fields: { title: ['Grist mill'] } });
    catalog.delete(records[2].id);
    const again = await importInto(catalog, fileWith(`${sheet}Barn,1926\n`.replaceAll(',', '\t')));
    expect(again).toMatchObject({ present: 2, removed: 1, added: 1 });
  });

  test('an undone import can be made again', async () => {
    const { catalog, result } = await imported(SHEET);
    await catalog.undoBatch(result.batch);
    expect((await importInto(catalog, result.file)).added).toBe(2);
    expect(all(catalog)).toHaveLength(2);
  });

  test("a catalog's own CONTENTdm export adds nothing to it", async () => {
    const catalog = await newCatalog();
    catalog.save({ kind: 'item', status: 'saved', fields: { title: ['Mill'], notes: ['a\nb'], subject: ['X', 'Y'] } });
    expect(await importInto(catalog, (await exported(catalog, 'contentdm')).path)).toMatchObject({
      added: 0,
      present: 1,
    });
  });

  test('an edited sheet updates its records, and leaves alone those edited since', async () => {
    const { catalog, records } = await imported(SHEET);
    const { path } = await exported(catalog, 'csv');
    catalog.save({ ...records[1], fields: { title: ['Big dam'] } });
    writeFileSync(path, readFileSync(path, 'utf8').replace('1924', '1930').replace('Fieldwise ID', 'FIELDWISE ID'));
    expect(await importInto(catalog, path)).toMatchObject({ added: 0, updated: 1, older: 1 });
    expect(all(catalog)).toMatchObject([
      { fields: { date_of_original: ['1930'], hidden_date: ['1930'] }, extra: { Donor: ['Ann'] } },
      { fields: { title: ['Big dam'] } },
    ]);
  });
});

describe('JSON', () => {
  const version = (title: string, day: number) =>
    fileWith(
      JSON.stringify([
        { id: 'one', fields: { title: [title] }, updated: { at: `2024-01-0${day}T00:00:00.000Z`, by: title } },
      ]),
    );

  test.each([[['Old', 'New']], [['New', 'Old']]])(
    'the newer version wins and history keeps the other: %s',
    async (order) => {
      const catalog = await newCatalog();
      const files = order.map((title) => version(title, title === 'New' ? 2 : 1));
      for (const path of files) await importInto(catalog, path);
      expect(all(catalog)).toMatchObject([{ id: 'one', fields: { title: ['New'] }, updated: { by: 'New' } }]);
      expect(catalog.history('one').map(({ content }) => content.fields.title[0])).toContain('Old');
      for (const path of files) expect((await importInto(catalog, path)).batch).toBeUndefined();
    },
  );

  test('another profile is carried over by meaning, with its forms rewritten', async () => {
    const [from, to] = [await newCatalog(), await newCatalog('scdl')];
    const fields = { title: ['Mill'], date_of_original: ['1920?'], language: ['ger'], local_location: ['Box 3'] };
    from.save({ kind: 'item', status: 'saved', fields });
    const result = await importInto(to, (await exported(from, 'json')).path);
    const [record] = all(to);
    const valuesOf = (meaning) => record.fields[fieldsMeaning(to.profile, meaning)[0].id];
    expect(['approximate-date', 'date', 'language'].map(valuesOf)).toEqual([['circa 1920'], undefined, ['German']]);
    expect(JSON.stringify(record)).toContain('Box 3');
    expect(record.status).toBe('draft');
    expect(result.missing.map(({ label }) => label)).toContain('Rights');
  });
});
