import { truncateSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { examineFile } from '../../src/exchange/import/examine.ts';
import { jsonItems } from '../../src/exchange/import/readers/json-items.ts';
import { loadProfile } from '../../src/profile/load.ts';
import { fileWith, imported } from './helpers.ts';

const profile = await loadProfile('nyheritage');

async function read(content, options = {}) {
  const { source } = await examineFile(fileWith(content, options.name), profile, options);
  const rows = [];
  for await (const { cells } of source.rows()) rows.push([...cells.values()].flat());
  return { rows, notes: [...source.notes].join('\n') };
}

describe('delimited text', () => {
  const ROWS = [
    ['Mill; and dam', 'Müller, Anna', '1924'],
    ['The "Oaks"', 'Long, Fred', '1925'],
  ];
  const CSV = 'Title,Creator,Date\nMill; and dam,"Müller, Anna",1924\n"The ""Oaks""","Long, Fred",1925\n';
  test.each([
    ['clean', CSV],
    ['UTF-16', iconv.encode(CSV, 'utf16le', { addBOM: true })],
    ['Windows-1252', iconv.encode(CSV, 'win1252')],
    ['old Mac line endings', CSV.replaceAll('\n', '\r')],
    ['a title and blank rows', `Postcards, box 3\n,,\n${CSV.replace('1924\n', '1924\n,,\n\n')}`],
    ['semicolons', 'sep=;\nTITLE ; creator;Date\n"Mill; and dam";Müller, Anna;1924\n"The ""Oaks""";Long, Fred;1925'],
    [
      'literal quotes in tabs',
      'Title\tCreator\tDate\nMill; and dam\tMüller, Anna\t1924\nThe "Oaks"\tLong, Fred\t1925\n',
    ],
    [
      'CSV quotes in tabs',
      'Title\tCreator\tDate\nMill; and dam\t"Müller, Anna"\t1924\n"The ""Oaks"""\t"Long, Fred"\t1925\n',
    ],
  ])('%s', async (_, content) => expect((await read(content)).rows).toEqual(ROWS));

  test('quotation marks that nothing needs are kept, and the doubt is named', async () => {
    const content = 'Title\tDate\n"Hey!"\t1918\n';
    expect(await read(content)).toEqual({ rows: [['"Hey!"', '1918']], notes: expect.stringContaining('--quotes csv') });
    expect((await read(content, { quotes: 'csv' })).rows).toEqual([['Hey!', '1918']]);
  });

  test('ditto marks in a tab file do not swallow rows', async () => {
    expect((await read('Title\tCreator\nA\t"\nB\t"\n')).rows).toHaveLength(2);
  });

  test('a padding zero byte does not make a file binary', async () => {
    expect((await read('Title,Date\nMill\0,1924\n')).rows).toEqual([['Mill\0', '1924']]);
  });

  test('one column is never split', async () => {
    expect((await read('Title\nMill, dam\nBarn, silo\n')).rows).toEqual([['Mill, dam'], ['Barn, silo']]);
  });

  test('a row wider than the headings is pointed out', async () => {
    expect((await read('Title,Creator\nMill,Long, Fred\n')).notes).toMatch(/Row 2 has more cells/);
  });
});

function workbook(sheets: Record<string, string>, extra = {}) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<R>${names.map((_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`).join('')}</R>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/s${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
    ...extra,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const textRow = (...cells: string[]) =>
  `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('')}</row>`;

describe('workbooks', () => {
  test('numbers are read as their format shows them', async () => {
    const styles = `<s><numFmts><numFmt numFmtId="164" formatCode="mmmm\\ yyyy"/><numFmt numFmtId="165" formatCode="0000"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>`;
    const numbers = [
      ['1905.0', 0],
      ['3073', 1],
      ['2', 2],
      ['12', 3],
      ['43.100000000000001', 0],
    ];
    const row = `<row>${numbers.map(([value, style]) => `<c s="${style}"><v>${value}</v></c>`).join('')}</row>`;
    const book = workbook({ A: textRow('Title', 'Date', 'c', 'd', 'e') + row }, { 'xl/styles.xml': styles });
    expect((await read(book)).rows).toEqual([['1905', '1908-05-30', '1900-01', '0012', '43.1']]);
  });

  test('a cover sheet is passed over, and any sheet can be named', async () => {
    const book = workbook({
      Cover: textRow('Read this first'),
      Cards: textRow('Title', 'Date') + textRow('Mill', '1924'),
      Maps: textRow('Title', 'Date') + textRow('Fonda', '1890'),
    });
    expect(await read(book)).toEqual({ rows: [['Mill', '1924']], notes: expect.stringContaining('"Maps"') });
    expect((await read(book, { sheet: 'maps' })).rows).toEqual([['Fonda', '1890']]);
    await expect(read(book, { sheet: 'Films' })).rejects.toThrow(/no sheet called "Films"/);
  });
});

describe('XML and JSON', () => {
  test('CONTENTdm pages become parts', async () => {
    const { records, result } = await imported(`<metadata><record><title>Diary</title><structure><node>
      <page><pagetitle>Cover</pagetitle><pageptr>7</pageptr><pagetext>Mine</pagetext></page></node></structure></record></metadata>`);
    expect(result).toMatchObject({ rows: 2, records: 1, pages: 1 });
    expect(records[0].parts).toEqual([{ file: '', label: 'Cover', transcript: 'Mine', extra: { pageptr: ['7'] } }]);
  });

  const RECORDS = [{ title: 'a "],{\\' }, { title: ['b', '\\"'] }];
  test.each([
    JSON.stringify(RECORDS),
    JSON.stringify({ tags: ['x'], records: RECORDS, after: { a: [1] } }, null, 2),
    RECORDS.map((record) => JSON.stringify(record)).join('\n'),
  ])('records are found wherever the text is cut: %#', async (json) => {
    const found = [];
    for await (const item of jsonItems([...json], 'f')) if ('record' in item) found.push(item.record);
    expect(found).toEqual(RECORDS);
  });
});

describe('refusals', () => {
  const secret = fileWith('secret');
  test.each([
    ['an empty file', '', /is empty/],
    ['an open quotation mark', 'Title,Date\nA,1\n"B,2\nC,3\n', /Row 3 .* never closed/],
    ['no headings', 'Mill,1924-05-01,mill.jpg\nDam,1925-01-01,dam.jpg\n', /no headings/],
    ['a huge value', `Title,Date\n${'x'.repeat(2_000_001)},1\n`, /longer than 2,000,000/],
    ['XML cut short', '<a><record><title>A</title></record><record>', /cut short/],
    ['deep XML', '<a>'.repeat(5000), /nested more than 100/],
    [
      'an outside entity',
      `<!DOCTYPE a [<!ENTITY x SYSTEM "file://${secret}">]><record><title>&x;</title></record>`,
      /entity/,
    ],
    [
      'entities of entities',
      '<!DOCTYPE a [<!ENTITY x "ha"><!ENTITY y "&x;&x;">]><record><title>&y;</title></record>',
      /entity/,
    ],
    ['MARC', '<collection><record><datafield/></record></collection>', /holds MARC/],
    ['JSON cut short', '[{"title":"A"},{"title":', /record 2: the file is cut short/],
    ['deep JSON', '['.repeat(5000), /nested more than 100/],
    ['a newer export', '{"fieldwise":99,"records":[]}', /newer Fieldwise/],
    ['a damaged record', '[{"id":"a","fields":{},"parts":3}]', /damaged "parts"/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old or password-protected/],
    ['a cut workbook', workbook({ A: textRow('Title') }).subarray(0, 200), /damaged workbook/],
    ['another zip', zipSync({ 'a.txt': strToU8('a') }), /not an Excel workbook/],
  ])('%s', (_, content, message) => expect(read(content)).rejects.toThrow(message), 30_000);

  test('a workbook that unpacks without end', async () => {
    await expect(read(workbook({ A: ' '.repeat(21_000_000) }))).rejects.toThrow(/unpacks to 21 MB/);
  }, 30_000);

  test('a file over the limit', async () => {
    const path = fileWith('Title\n');
    truncateSync(path, 1_000_000_001);
    await expect(examineFile(path, profile)).rejects.toThrow(/limit of 1 GB/);
  });
});
