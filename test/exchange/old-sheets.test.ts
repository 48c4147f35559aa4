import { describe, expect, test } from 'vitest';
import { ruleContext } from '../../src/catalog/rule-context.ts';
import { examineFile } from '../../src/exchange/import/examine.ts';
import { matchLines, resultLines } from '../../src/exchange/import/wording.ts';
import { loadProfile } from '../../src/profile/load.ts';
import { checkRecord } from '../../src/rules/engine.ts';
import { exported, fileWith, imported, importInto, newCatalog } from './helpers.ts';

const only = async (text, profile) => (await imported(text, { profile })).records[0];

describe('rows that are not records', () => {
  test.each(['Total: 2', 'TOTAL = 1,200 items'])('%s', async (total) => {
    const { result } = await imported(
      `Title,Creator\nMill,Ann\nTotal eclipse,\nTotal 9,\n${total.replace(/.*,.*/, '"$&"')}\n`,
    );
    expect(result).toMatchObject({ records: 3, stray: 1 });
  });

  test("a template's row of obligations, only straight under the headings", async () => {
    const { result } = await imported('Title,Creator\nRequired,Required if known\nMill,Ann\nOptional,Optional\n');
    expect(result.records).toBe(2);
    expect(result.notes).toEqual(['Row 2 says which columns are required, so it is not a record.']);
  });
});

test('ditto marks are reported once, and kept', async () => {
  const { result, records } = await imported('Title,Creator\nMill,Ann\nDam,Ditto\nLock,""""\n');
  expect(result.notes).toEqual([expect.stringContaining('Row 3 has a ditto mark')]);
  expect(records.map(({ fields }) => fields.creator[0]).sort()).toEqual(['"', 'Ann', 'Ditto']);
});

test('a guessed encoding is shown by a word with an accent', async () => {
  const { result } = await imported(Buffer.from('Title\n\x93Old\x94 caf\xe9\n', 'latin1'));
  expect(result.notes.join()).toContain('"café"');
});

test('a repeated value names the row that had it first', async () => {
  const { result } = await imported('Title,Creator\nMill,Ann\nMill,Bob\n');
  expect(result.errors[0].message).toContain('Row 2 of this file already has this Title');
});

describe('which field', () => {
  test('a rights address wins over the prose beside it', async () => {
    const address = 'http://rightsstatements.org/vocab/NoC-US/1.0/';
    const { fields, extra } = await only(`Title,Rights,Standardized rights\nMill,Ask us,${address}\n`, 'nyheritage');
    expect([fields.rights, extra]).toEqual([[address], { Rights: ['Ask us'] }]);
  });

  test('a field for a web address takes the column that has one', async () => {
    const { fields } = await only('Title,Identifier,Handle\nMill,m1,https://example.org/1\n', 'scdl');
    expect(Object.values(fields)).toContainEqual(['https://example.org/1']);
  });

  test('subjects of no known thesaurus are keywords', async () => {
    const { fields } = await only('Title,dc:subject\nMill,Old things\n', 'bigsky');
    expect(fields.subject_keyword).toEqual(['Old things']);
  });

  test('a mixed list is taken apart', async () => {
    const { fields } = await only('Title,dc:format\nMill,image/tiff; 400 dpi\n', 'bigsky');
    expect(Object.values(fields)).toEqual(expect.arrayContaining([['image/tiff'], ['400 dpi']]));
  });

  test('the match says where values go instead', async () => {
    const file = await examineFile(fileWith('title,format\nMill,image/jpeg\n'), await loadProfile('nyheritage'));
    expect(matchLines(file).join('\n')).toContain('(but a media type to Format of Digital)');
  });
});

test('a corrected file is known by its name, and can replace the first import', async () => {
  const catalog = await newCatalog();
  const first = await importInto(catalog, fileWith('Title\nMil\nDam\n'));
  const corrected = fileWith('Title\nMill\nDam\n');
  const trial = await importInto(catalog, corrected, { dryRun: true });
  expect(resultLines(trial)).toContain(`  fieldwise restore --batch ${first.batch}`);
  await catalog.undoBatch(first.batch);
  expect((await importInto(catalog, corrected)).earlierBatch).toBeUndefined();
  expect([...catalog.records()].map(({ fields }) => fields.title[0]).sort()).toEqual(['Dam', 'Mill']);
  expect((await importInto(catalog, corrected)).earlierBatch).toBeUndefined();
});

describe('between catalogs', () => {
  async function carried(from, profile) {
    const catalog = await newCatalog(profile);
    const result = await importInto(catalog, (await exported(from, 'json')).path);
    return { catalog, result, record: [...catalog.records()][0] };
  }
  const SHEET =
    'Title,Date of Original,Format of Digital,Technical Data,File Name\nMill,1920?,image/jpeg,600 dpi,a.jpg\n';

  test('what one guideline had no field for finds its field again', async () => {
    const there = await carried((await imported(SHEET)).catalog, 'scdl');
    expect(there.record.extra['File Name']).toEqual(['a.jpg']);
    expect(resultLines(there.result).join('\n')).toContain('Date was moved to another field');
    const { record } = await carried(there.catalog, 'nyheritage');
    expect(record.fields.file_name).toEqual(['a.jpg']);
    expect(record.extra?.['File Name']).toBeUndefined();
  });

  test('technical details are joined where one field holds them all', async () => {
    const { record } = await carried((await imported(SHEET)).catalog, 'wabash');
    expect(Object.values(record.fields)).toContainEqual(['image/jpeg; 600 dpi']);
  });

  test('a column headed __proto__ survives json', async () => {
    const { record } = await carried((await imported('Title,__proto__\nMill,x\n')).catalog, 'nyheritage');
    expect(Object.entries(record.extra)).toEqual([['__proto__', ['x']]]);
  });
});

test('a role that differs only in its capitals is not called abbreviated', async () => {
  const { catalog, records } = await imported('Title,Creator\nMill,"Long, Fred (photographer)"\n', { profile: 'scdl' });
  const finding = checkRecord(records[0].fields, ruleContext(catalog, 'item')).find(({ rule }) => rule === 'name-role');
  expect(finding?.message).toContain('capitals');
});
