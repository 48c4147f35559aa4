/** Reads the shared records without Fieldwise's own importers, so that a fault in them cannot hide one in the rules. */
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { SaxesParser } from 'saxes';
import { sharedPath } from '../../support/needs.ts';

const text = (name) => readFileSync(sharedPath('records', name), 'utf8');

function xmlRecords(name) {
  const records = [];
  const parser = new SaxesParser();
  let content = '';
  parser.on('opentag', (tag) => {
    if (tag.name === 'record') records.push({});
    content = '';
  });
  parser.on('text', (more) => {
    content += more;
  });
  parser.on('closetag', (tag) => {
    const [record, key] = [records.at(-1), tag.name.replace(/.*:/, '')];
    if (record) record[key] = [...(record[key] ?? []), content];
  });
  parser.write(text(name)).close();
  return records;
}

async function sheetRecords(name) {
  const [headers, ...rows] = await readSheet(sharedPath('records', name));
  const cellText = (cell) => (cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? ''));
  return rows.map((row) => Object.fromEntries(row.map((cell, at) => [String(headers[at]).trim(), cellText(cell)])));
}

const tabbed = (name) => parse(text(name), { columns: true, delimiter: '\t', quote: false });
const column = (records, ...keys) =>
  records
    .flatMap((record) => keys.flatMap((key) => record[key] ?? []))
    .map((value) => value.trim())
    .filter(Boolean);
const distinct = (values) =>
  [...new Set(values.flatMap((value) => value.split(';')).map((value) => value.trim()))].filter(Boolean);

export async function realValues() {
  const oneDate = [
    'country-music-hall-of-fame.oai_qdc',
    'tennessee-state-library.oai_dc',
    'mtsu-shades.oai_dc',
    'memphis-public-library.oai_dc',
  ]
    .flatMap((name) => xmlRecords(`${name}.xml`))
    .concat(
      JSON.parse(text('scdl-clemson-textile-mills.json')),
      parse(text('idaho-cities.collectionbuilder.csv'), { columns: true }),
    );
  // In these the last date of a record is the scan's.
  const twoDates = ['iowa-calvin-photographs.contentdm.xml', 'knox-county-mcclung.oai_dc.xml']
    .flatMap(xmlRecords)
    .map((record) => ({ ...record, date: record.date?.slice(0, -1) }));
  const posters = ['french', 'ala'].flatMap((name) => tabbed(`illinois-${name}-posters.contentdm.tsv`));
  const sheets = await Promise.all(
    ['cities', 'egypt-photographs', 'galston'].map((name) => sheetRecords(`tennessee-${name}.xlsx`)),
  );
  const all = [...oneDate, ...twoDates, ...posters, ...sheets.flat()];
  return {
    dates: column(
      all,
      'date',
      'Date',
      'DATE',
      'dateCreated',
      'date_approximate',
      'metadata.mods.originInfo.dateCreated.0',
    ),
    names: distinct(
      column(all, 'creator', 'contributor', 'Artist', 'CREATOR', 'photographer', 'metadata.mods.namenamePart'),
    ),
    places: distinct(column(all, 'coverage', 'spatial', 'location', 'SUBJECT_GEOGRAPHIC')),
  };
}
