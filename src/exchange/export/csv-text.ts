import { stringify } from 'csv-stringify/sync';
import { guardCell } from '../sheet-cells.ts';
import { BYTE_ORDER_MARK } from './format.ts';

/** CSV for a spreadsheet, a row at a time, in which every cell stays text. */
export function* csvText(rows: Iterable<string[]>): Generator<string> {
  let mark = BYTE_ORDER_MARK;
  for (const row of rows) {
    // Where a spreadsheet also splits at semicolons or tabs, what follows one must not start a cell of its own.
    yield mark + stringify([row.map(guardCell)], { record_delimiter: '\r\n', quoted_match: /[\r\n;\t]/ });
    mark = '';
  }
}
