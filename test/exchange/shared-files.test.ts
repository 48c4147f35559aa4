import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { importInto, newCatalog } from './helpers.ts';

const FILES = [
  ['scdl-clemson-textile-mills.json', 'scdl', { records: 243 }],
  ['scdl-one-record.qdc.xml', 'scdl', { records: 1 }],
  ['indiana-memory-one-record.qdc.xml', 'wabash', { records: 1 }],
  ['illinois-french-posters.contentdm.tsv', 'nyheritage', { records: 105 }],
  ['illinois-ala-posters.contentdm.tsv', 'nyheritage', { records: 5, pages: 4, rows: 9 }],
  ['iowa-calvin-photographs.contentdm.xml', 'bigsky', { records: 748 }],
  ['country-music-hall-of-fame.oai_qdc.xml', 'binghamton', { records: 500 }],
  ['knox-county-mcclung.oai_dc.xml', 'nyheritage', { records: 913, deleted: 5 }],
  ['tennessee-state-library.oai_dc.xml', 'wabash', { records: 264, deleted: 50 }],
  ['mtsu-shades.oai_dc.xml', 'dublin-core', { records: 299, deleted: 10 }],
  ['memphis-public-library.oai_dc.xml', 'scdl', { records: 232, deleted: 401 }],
  ['idaho-cities.collectionbuilder.csv', 'bigsky', { records: 1083 }],
  ['tennessee-egypt-photographs.xlsx', 'binghamton', { records: 231, stray: 5 }],
  ['tennessee-galston.xlsx', 'wabash', { records: 37 }],
  ['tennessee-cities.xlsx', 'nyheritage', { records: 495 }],
] as const;

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescaped = (text: string) =>
  text.replace(/&(#x?)?(\w+);/g, (_, mark, name) =>
    mark ? String.fromCodePoint(Number.parseInt(name, mark === '#' ? 10 : 16)) : ENTITIES[name],
  );

/** Each record's cells, read without any of the product's code. A date cell gives its year and month. */
async function cellsIn(path: string): Promise<string[][]> {
  if (path.endsWith('.xlsx')) {
    const shown = (cell) => (cell instanceof Date ? cell.toISOString().slice(0, 7) : String(cell ?? ''));
    const rows = (await readSheet(path)).slice(1).map((row) => row.map(shown).filter((cell) => cell.trim()));
    return rows.filter((row) => row.length > 1);
  }
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.csv')) return parse(text, { from: 2 });
  if (path.endsWith('.json')) return JSON.parse(text).map((record) => Object.values(record).flat());
  if (path.endsWith('.tsv')) {
    const rows = text.trimEnd().split('\n').slice(1);
    // Pages come before their parent, and have no rights.
    const isPage = (row: string) => /\tala0001388[ab]\t|\tSide \d\t/.test(row);
    return rows.reduce((all, row, at) => {
      if (at > 0 && isPage(rows[at - 1])) all.at(-1).push(...row.split('\t'));
      else all.push(row.split('\t'));
      return all;
    }, []);
  }
  return (
    text
      .replaceAll('\r\n', '\n')
      .replace(/<about>.*?<\/about>/gs, '')
      .match(/<record[ >].*?<\/record>/gs) ?? []
  )
    .filter((record) => !record.includes('status="deleted"'))
    .map((record) => [...record.matchAll(/>([^<]+)<\//g)].map(([, cell]) => unescaped(cell)));
}

const stringsIn = (value): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

describe.skipIf(lacksShared())('real files', () => {
  test.each(FILES)(
    '%s goes into %s with no cell lost',
    async (name, profile, counts) => {
      const path = sharedPath('records', name);
      const catalog = await newCatalog(profile);
      expect(await importInto(catalog, path)).toMatchObject({
        pages: 0,
        stray: 0,
        deleted: 0,
        added: counts.records,
        ...counts,
      });
      const kept = [...catalog.records()].map(({ fields, extra, parts }) =>
        stringsIn([fields, extra, parts]).join('\n'),
      );
      const rows = await cellsIn(path);
      expect(rows).toHaveLength(kept.length);
      const lost = rows.flatMap((cells, at) =>
        cells.flatMap((cell) => cell.normalize().split(';')).filter((piece) => !kept[at].includes(piece.trim())),
      );
      expect(lost).toEqual([]);
    },
    120_000,
  );

  test('date cells are as precise as their format, and years have no decimals', async () => {
    const catalog = await newCatalog();
    await importInto(catalog, sharedPath('records', 'tennessee-galston.xlsx'));
    const dates = [...catalog.records()].map(({ fields }) => fields.date_of_original?.[0]);
    expect([dates[0], dates[20], dates[31]]).toEqual(['1905', '1900-01', '1908-05-30']);
  });
});
