import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { contentOf } from '../../src/catalog/document.ts';
import { exportCatalog } from '../../src/exchange/export/run.ts';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { readValues } from '../../src/rules/values.ts';
import { exported, fileWith, importInto, newCatalog } from './helpers.ts';

const AWKWARD = [
  ...['=1+1', '0012', '1924-05', '+1', '-5', '@home', "'=x", "'tis", '="a"', 'TRUE', '1e5', '3/4', 'May 1920', '43.10'],
  ...[
    '"',
    '""',
    '"Hey, you!"',
    ',',
    ';',
    '; ',
    '|',
    '\t',
    '\n',
    '\r\n',
    '\r',
    ' ',
    '\\',
    '<b>',
    '&amp;',
    ']]>',
    '_x000D_',
  ],
  ...[
    '\u0001',
    '\u001b[2J',
    '\u0085',
    '\u2028',
    '\ufffd',
    '\uffff',
    '𠮷',
    'Zoë',
    'שלום',
    'Title',
    'sep=;',
    'Smith, J.',
    'mill',
  ],
  `=${'long '.repeat(60)}`,
];
const text = fc
  .array(
    fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...AWKWARD) }, fc.string({ unit: 'grapheme', maxLength: 6 })),
    {
      minLength: 1,
      maxLength: 4,
    },
  )
  .map((pieces) => pieces.join('').normalize().trim())
  .filter((value) => /[^\s\u200b]/.test(value));
const few = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 3 });

function recordsOf(profile) {
  const values = (field) =>
    (field.repeatable ? few(text) : fc.tuple(text)).map((all) => all.flatMap((one) => readValues(one, field, profile)));
  const heading = fc.constantFrom(
    'Donor',
    'Title',
    'date (2)',
    'Date created',
    'Extra: x',
    'Fieldwise ID',
    '=A1',
    'cdmfile',
  );
  return few(
    fc.record(
      {
        kind: fc.constant('item'),
        status: fc.constant('draft'),
        fields: fc.record(Object.fromEntries(profile.fields.map((field) => [field.id, values(field)])), {
          requiredKeys: [],
        }),
        extra: fc.dictionary(heading, few(text), { maxKeys: 3 }),
        parts: few(fc.record({ file: text, label: text, transcript: text })),
        uris: fc.constant({ subject: { Mills: 'http://example.org/mills' } }),
        kept: few(text),
        file: text,
      },
      { requiredKeys: ['kind', 'status', 'fields'] },
    ),
  );
}

const essentials = (catalog) =>
  [...catalog.records()].map((each) => ({ id: each.id, status: each.status, ...contentOf(each) }));
const flattened = (value: string) => value.replace(/[\s\p{Cc};]+/gu, ' ').trim();

describe.each(shippedProfiles().map(({ id }) => id))('%s', (id) => {
  async function sample() {
    const catalog = await newCatalog(id);
    const inputs = fc.sample(recordsOf(await loadProfile(id)), { seed: 20_24, numRuns: 12 }).flat();
    await catalog.saveAll(inputs, 'test');
    return catalog;
  }

  test.each(['csv', 'xlsx', 'json'])(
    '%s gives back the same records, and adds nothing to their own catalog',
    async (format) => {
      const [from, to] = [await sample(), await newCatalog(id)];
      const { path, records } = await exported(from, format);
      expect((await importInto(to, path)).added).toBe(records);
      expect(essentials(to)).toEqual(essentials(from));
      expect(await importInto(from, path)).toMatchObject({ present: records, batch: undefined });
    },
    60_000,
  );

  test('contentdm gives back every field, on one line', async () => {
    const [from, to] = [await sample(), await newCatalog(id)];
    // As on standard output, where a compound object has one row like any other record.
    const lines = [];
    const send = async (chunks) => {
      for await (const chunk of chunks) lines.push(chunk);
    };
    await exportCatalog(from, { send }, { format: 'contentdm', drafts: true });
    await importInto(to, fileWith(lines.join(''), 'out.txt'));
    const filled = [...from.records()].filter(({ fields }) => Object.keys(fields).length > 1);
    const back = [...to.records()];
    expect(back).toHaveLength(filled.length);
    filled.forEach(({ fields }, place) => {
      for (const [field, values] of Object.entries(fields)) {
        if (flattened(values.join(';')))
          expect(flattened(back[place].fields[field].join(';'))).toBe(flattened(values.join(';')));
      }
    });
  }, 60_000);
});

describe('in a spreadsheet', () => {
  const titles = ['=1+1', '0012', '1924-05', '1924', 'Old mill'];
  async function catalogOf(fields) {
    const catalog = await newCatalog();
    await catalog.saveAll(
      fields.map((each) => ({ kind: 'item', status: 'draft', fields: each })),
      'test',
    );
    return catalog;
  }
  const titled = () => catalogOf(titles.map((title) => ({ title: [title] })));

  test('csv cells that would be converted are written as text formulas', async () => {
    const rows = parse(readFileSync((await exported(await titled(), 'csv')).path), { bom: true, from: 2 });
    expect(rows.map(([title]) => title)).toEqual(['="=1+1"', '="0012"', '="1924-05"', '1924', 'Old mill']);
  });

  test('another library reads every xlsx cell as the same text', async () => {
    const rows = await readSheet((await exported(await titled(), 'xlsx')).path);
    expect(rows.map(([title]) => title)).toEqual(['Title', ...titles]);
  });

  test('a transcript longer than an Excel cell continues in further columns', async () => {
    const from = await catalogOf([{ title: ['Diary'], transcript: [`x${'𠮷 a'.repeat(20_000)}`] }]);
    const { path } = await exported(from, 'xlsx');
    const lengths = (await readSheet(path)).flat().map((cell) => String(cell).length);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(32_767);
    const to = await newCatalog();
    await importInto(to, path);
    expect(essentials(to)).toEqual(essentials(from));
  });
});
