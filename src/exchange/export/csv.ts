import { stringify } from 'csv-stringify/sync';
import { guardCell } from '../sheet-cells.ts';
import type { ExportFormat } from './format.ts';
import { sheetRows } from './sheet.ts';

/** Without it, Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

export const format: ExportFormat = {
  carries: ['extra', 'parts'],
  *stream(job): Generator<string> {
    let mark = BYTE_ORDER_MARK;
    for (const row of sheetRows(job)) {
      // Where a spreadsheet also splits at semicolons or tabs, what follows one must not start a cell of its own.
      yield mark + stringify([row.map(guardCell)], { record_delimiter: '\r\n', quoted_match: /[\r\n;\t]/ });
      mark = '';
    }
  },
};
