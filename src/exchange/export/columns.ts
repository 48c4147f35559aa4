/** CSV for a repository to read: the text as it is, with no byte-order mark and no guards for spreadsheets. */
import { stringify } from 'csv-stringify/sync';
import type { CatalogRecord } from '../../catalog/types.ts';
import { Tally } from '../tally.ts';
import type { ExportJob } from './format.ts';

export type Cell = [heading: string, text: string];

export interface Layout {
  /** Columns that come first, even when empty. */
  leading: string[];
  /** How values share a cell. Without it, the heading is repeated and each value has a column. */
  join?(values: string[]): string;
  /** Called afresh for each reading of the records. A record may have several rows. */
  rowMaker(job: ExportJob): (record: CatalogRecord) => Cell[][];
}

const csvLine = (cells: string[]): string => stringify([cells], { quoted_match: /[\r\n]/ });

function* rowsOf(job: ExportJob, { rowMaker, join }: Layout): Generator<Map<string, string[]>> {
  const make = rowMaker(job);
  for (const record of job.records()) {
    for (const cells of make(record)) {
      const row = new Map<string, string[]>();
      for (const [heading, text] of cells) if (text) row.set(heading, [...(row.get(heading) ?? []), text]);
      if (join) for (const [heading, values] of row) row.set(heading, [join(values)]);
      yield row;
    }
  }
}

/** Reads the records twice: first to learn which columns they need. */
export function* columnLines(job: ExportJob, layout: Layout): Generator<string> {
  const widths = new Map(layout.leading.map((heading) => [heading, 1]));
  for (const row of rowsOf({ ...job, tally: new Tally() }, layout)) {
    for (const [heading, values] of row) widths.set(heading, Math.max(widths.get(heading) ?? 0, values.length));
    // Nothing to write yet, but progress is drawn between chunks.
    yield '';
  }
  const columns = [...widths].flatMap(([heading, width]) =>
    Array.from({ length: width }, (_, at) => ({ heading, at })),
  );
  yield csvLine(columns.map(({ heading }) => heading));
  for (const row of rowsOf(job, layout)) yield csvLine(columns.map(({ heading, at }) => row.get(heading)?.[at] ?? ''));
}
