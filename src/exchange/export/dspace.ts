/** DSpace's batch metadata CSV, with only the columns that a stock installation has registered. */
import type { CatalogRecord } from '../../catalog/types.ts';
import type { Meaning } from '../../profile/types.ts';
import { type Cell, columnLines } from './columns.ts';
import { type Entry, entriesOf, hasTerm, termName, thesaurusOf, withRightsApart, withYearsJoined } from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';

const QUALIFIED: Record<string, string> = {
  alternative: 'title.alternative',
  abstract: 'description.abstract',
  tableOfContents: 'description.tableofcontents',
  created: 'date.created',
  issued: 'date.issued',
  spatial: 'coverage.spatial',
  temporal: 'coverage.temporal',
  extent: 'format.extent',
  medium: 'format.medium',
  isPartOf: 'relation.ispartof',
};
const BY_MEANING: Partial<Record<Meaning, string>> = {
  'media-type': 'format.mimetype',
  place: 'coverage.spatial',
  period: 'coverage.temporal',
};
/** Two bars part values, and two colons cut a value short. */
const DOUBLED_MARK = /([|:])(?=\1)/g;

function columnOf(entry: Entry): string {
  const { field, value, isRightsAddress } = entry;
  const term = termName(field);
  const thesaurus = thesaurusOf(entry);
  if (isRightsAddress) return 'dc.rights.uri';
  if (term === 'subject' && (thesaurus === 'lcsh' || thesaurus === 'mesh')) return `dc.subject.${thesaurus}`;
  if (term === 'language' && /^[a-z]{2,3}$/.test(value)) return 'dc.language.iso';
  const qualified = (field.meaning && BY_MEANING[field.meaning]) ?? QUALIFIED[term];
  if (qualified) return `dc.${qualified}`;
  return term === field.map.dc && term !== 'coverage' ? `dc.${term}` : `dcterms.${term}`;
}

function cellsOf(record: CatalogRecord, { fields, options, tally }: ExportJob): Cell[] {
  const entries = withRightsApart(withYearsJoined(entriesOf(record, fields)));
  const marked = entries.filter(({ value }) => value.search(DOUBLED_MARK) >= 0);
  tally.add(
    ...marked.map(({ field }) => `a space was put inside "::" or "||" in ${field.label}, which DSpace would act on`),
  );
  return [
    ['id', '+'],
    ['collection', options.collection ?? ''],
    ...entries.map((entry): Cell => [columnOf(entry), entry.value.replace(DOUBLED_MARK, '$1 ')]),
  ];
}

export const format: ExportFormat = {
  carries: [],
  hasPlaceFor: hasTerm,
  stream(job): Iterable<string> {
    if (!job.options.collection)
      job.advice.add("DSpace needs the collection's handle in the empty collection column. --collection fills it in.");
    return columnLines(job, {
      leading: ['id', 'collection', 'dc.title'],
      // A bar at a value's edge must not join the two that follow or precede it.
      join: (values) => values.map((value) => value.replace(/^\|/, ' |').replace(/\|$/, '| ')).join('||'),
      rowMaker: (reading) => (record) => [cellsOf(record, reading)],
    });
  },
};
