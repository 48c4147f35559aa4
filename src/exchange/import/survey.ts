/** The first reading of a file: which columns it has, what they hold, and which rows are records. */

import { ITEM_KIND } from '../../profile/fields.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import type { Progress } from '../progress.ts';
import { PageFinder, type PagePlan } from './pages.ts';
import { checkColumnCount, MOST_VALUE_CHARACTERS, type Row, type Source } from './source.ts';

export interface Column {
  name: string;
  /** How many records have a value in it. */
  filled: number;
  /** Its first value. */
  sample?: string;
  varies: boolean;
  /** How many of its values are dates from the years of scanning, and the earliest of those. */
  recent: number;
  earliestRecent?: string;
}

export interface Survey {
  columns: Column[];
  rows: number;
  /** How many cells a row has filled, on average. */
  usualWidth: number;
  pages: PagePlan;
}

const RECENT_DATE = /^\s*(?:\d\d?\/\d\d?\/)?(199[5-9]|20\d\d)(-\d\d(-\d\d)?(T\S+)?)?\s*$/;

function addValue(column: Column, value: string): void {
  column.filled += 1;
  column.sample ??= value;
  column.varies ||= value !== column.sample;
  if (value.length > 30 || !RECENT_DATE.test(value)) return;
  column.recent += 1;
  if (column.earliestRecent === undefined || value < column.earliestRecent) column.earliestRecent = value;
}

function checkLengths(row: Row, path: string): void {
  for (const [name, values] of [row, ...(row.pages ?? [])].flatMap(({ cells }) => [...cells])) {
    if (values.every(({ length }) => length <= MOST_VALUE_CHARACTERS)) continue;
    throw new UserError(
      `In ${path}, "${name}" of row ${row.number} is longer than ${counted(MOST_VALUE_CHARACTERS, 'character')}.`,
      'Shorten it, or look for a quotation mark that is never closed.',
    );
  }
}

export async function surveySource(source: Source, path: string, kind: string, progress?: Progress): Promise<Survey> {
  const found = new Map<string, Column>();
  const columnNamed = (name: string): Column => {
    const column = found.get(name) ?? { name, filled: 0, varies: false, recent: 0 };
    found.set(name, column);
    return column;
  };
  const pages = new PageFinder(source, path);
  let rows = 0;
  let cells = 0;
  for await (const row of source.rows()) {
    rows += 1;
    progress?.('Reading', rows);
    checkLengths(row, path);
    if (row.deleted || (row.stored && (row.stored.kind ?? ITEM_KIND) !== kind && source.shape === 'elements')) continue;
    pages.see(row);
    cells += row.cells.size;
    for (const [name, values] of row.cells) addValue(columnNamed(name), values.join('; '));
    checkColumnCount(found.size, path);
  }
  if (rows === 0 && !source.columns && !source.profile) {
    throw new UserError(
      `Fieldwise found no records in ${path}, which it read as ${source.format}.`,
      'It reads spreadsheets with a row of headings, Dublin Core XML, CONTENTdm exports and JSON.',
    );
  }
  const columns = [...new Set([...(source.columns ?? []), ...found.keys()])].map(columnNamed);
  return { columns, rows, usualWidth: cells / Math.max(1, rows), pages: pages.plan() };
}
