/** Omeka S's CSV Import. Each value has a column of its own, so that no separator needs setting or can split a name. */
import type { CatalogRecord } from '../../catalog/types.ts';
import { fileAddress } from './addresses.ts';
import { type Cell, columnLines } from './columns.ts';
import { entriesOf, hasTerm, termName, withRightsApart, withYearsJoined } from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { isCompound, partsOf } from './record-files.ts';

/** Its reader takes a backslash before a quotation mark for an escape, and would swallow the cells after it. */
const TAKEN_FOR_ESCAPE = /\\(?="|$)/g;

function cellsOf(record: CatalogRecord, job: ExportJob): Cell[] {
  const entries = withRightsApart(withYearsJoined(entriesOf(record, job.fields.filter(hasTerm))));
  const parts = partsOf(record, job.profile);
  const cells = [
    ...entries.map(({ field, value }): Cell => [`dcterms:${termName(field)}`, value]),
    ...parts.map(({ file }): Cell => ['media', fileAddress(file, record, job) ?? file]),
  ];
  const source = job.options.fileUrl ? 'URL' : 'Sideload';
  if (parts.length > 0) job.advice.add(`In Omeka, map the columns headed "media" to the media source ${source}.`);
  if (isCompound(record))
    job.tally.add("the pages' files are listed in order, but their labels and transcripts were left out");
  if (cells.some(([, text]) => text.search(TAKEN_FOR_ESCAPE) >= 0))
    job.tally.add('a space was put after a backslash that Omeka would misread');
  return cells.map(([heading, text]) => [heading, text.replace(TAKEN_FOR_ESCAPE, '\\ ')]);
}

export const format: ExportFormat = {
  carries: ['parts'],
  hasPlaceFor: (field) => hasTerm(field) || field.meaning === 'file-name',
  stream: (job) =>
    columnLines(job, { leading: ['dcterms:title'], rowMaker: (reading) => (record) => [cellsOf(record, reading)] }),
};
