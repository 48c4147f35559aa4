/** CollectionBuilder's metadata sheet. A compound object's pages are child rows. */
import { extname } from 'node:path';
import type { CatalogRecord } from '../../catalog/types.ts';
import type { Meaning } from '../../profile/types.ts';
import { mediaTypesOfExtension } from '../../rules/codes/media-types.ts';
import { isoText } from '../../rules/dates/calendar.ts';
import { readDate } from '../../rules/dates/read.ts';
import { fileAddress, percentEncoded } from './addresses.ts';
import { type Cell, columnLines } from './columns.ts';
import { type Entry, entriesOf, hasTerm, mainDate, termName, withRightsApart, withYearsJoined } from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { fileOf, isCompound, recordNamer, uniqueNames } from './record-files.ts';

const BY_MEANING: Partial<Record<Meaning, string>> = {
  place: 'location',
  latitude: 'latitude',
  longitude: 'longitude',
  'media-type': 'format',
  transcript: 'object_transcript',
  collection: 'collection',
  genre: 'genre',
  'date-digitized': 'date_digitized',
  'date-issued': 'date_text',
  date: 'date_text',
};
/** Its own columns of these names hold one title, one exact date and one media type. */
const OVERFLOW: Record<string, string> = { date: 'date_text', format: 'format_original', title: 'alternative' };

function cellOf(entry: Entry, entries: Entry[]): Cell {
  const { field, value } = entry;
  if (entry.isRightsAddress) {
    const isFirst = entry === entries.find(({ isRightsAddress }) => isRightsAddress);
    return [isFirst ? 'rightsstatement' : 'rights', value];
  }
  if (entry === entries.find((each) => each.field.meaning === 'title')) return ['title', value];
  if (entry === mainDate(entries) && field.meaning !== 'approximate-date') {
    const reading = readDate(value, new Date());
    if (reading.kind === 'date' && isoText(reading.date.start) === value) return ['date', value];
  }
  const term = termName(field).toLowerCase();
  return [(field.meaning && BY_MEANING[field.meaning]) ?? OVERFLOW[term] ?? term, value];
}

function fileCells(file: string | undefined, record: CatalogRecord, job: ExportJob, givenType?: string): Cell[] {
  if (!file) return [['display_template', 'record']];
  const type = givenType ?? mediaTypesOfExtension(extname(file).slice(1).toLowerCase())[0]?.label ?? '';
  return [
    ['display_template', /^(?:image|audio|video)(?=\/)|pdf$/.exec(type)?.[0] ?? 'record'],
    ['object_location', fileAddress(file, record, job) ?? `/objects/${percentEncoded(file)}`],
    ['format', givenType ? '' : type],
  ];
}

function rowMaker(job: ExportJob): (record: CatalogRecord) => Cell[][] {
  const nameOf = recordNamer(job.profile);
  const unique = uniqueNames();
  const described = job.fields.filter(hasTerm);
  return (record) => {
    const id = unique(nameOf(record));
    const entries = withRightsApart(withYearsJoined(entriesOf(record, described)));
    const cells = entries.map((entry) => cellOf(entry, entries));
    const type = cells.find(([heading]) => heading === 'format')?.[1];
    const display: Cell[] = isCompound(record)
      ? [['display_template', 'compound_object']]
      : fileCells(fileOf(record, job.profile), record, job, type);
    const children = (record.parts ?? []).map(({ file, label, transcript = '' }, at): Cell[] => [
      ['objectid', unique(`${id}_${at + 1}`)],
      ['parentid', id],
      ['title', label],
      ['object_transcript', transcript],
      ...fileCells(file, record, job),
    ]);
    return [[['objectid', id], ...cells, ...display], ...children];
  };
}

export const format: ExportFormat = {
  carries: ['parts'],
  hasPlaceFor: (field) => hasTerm(field) || field.meaning === 'file-name',
  stream: (job) =>
    columnLines(job, { leading: ['objectid', 'parentid', 'title'], join: (values) => values.join('; '), rowMaker }),
};
