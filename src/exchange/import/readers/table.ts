/** Turning a grid of cells into rows under headings, for delimited text and workbooks alike. */

import { UserError } from '../../../support/errors.ts';
import { fold, oneLine } from '../../../support/text.ts';
import { CONTINUED, columnLetters, DETAILS_HEADING, ID_HEADING } from '../../sheet-cells.ts';
import { checkColumnCount, columnNamer, isBlank, type Row, type Source } from '../source.ts';
import { storedInSheet } from './stored.ts';

export interface GridRow {
  number: number;
  cells: string[];
}

/** Whether a cell reads like the name of a field. */
export type IsHeading = (cell: string) => boolean;

const HEADER_WITHIN = 25;

const OBLIGATION =
  /^\(?((highly |strongly )?recommended|(not )?(required|repeatable)|mandatory|optional|best practice|leave blank)( (if|when|where) \w+)?\)?[.*]?$/i;
const DITTO = /^(ditto|["”〃]|''|same as above)$/i;

const filledIn = ({ cells }: GridRow): string[] => cells.filter((cell) => !isBlank(cell));

function tidyHeading(cell: string): string {
  return [ID_HEADING, DETAILS_HEADING].find((ours) => fold(ours) === fold(cell)) ?? oneLine(cell).normalize();
}

/** The header is the row with the most known names. Only a title or a few notes can stand above it. */
function headerIndex(top: GridRow[], isHeading: IsHeading): number {
  const widths = top.map((row) => filledIn(row).length);
  const known = top.map((row) => filledIn(row).filter(isHeading).length);
  const best = known.indexOf(Math.max(...known));
  const isClear = (known[best] ?? 0) > 1 && (known[best] ?? 0) * 4 >= (widths[best] ?? 0);
  const firstWide = widths.findIndex((width) => width * 2 > Math.max(...widths));
  return isClear || (known[best] === 1 && best < firstWide && widths[best] === 1) ? best : firstWide;
}

function checkHeader(header: GridRow, path: string, isHeading: IsHeading): void {
  const headings = filledIn(header);
  checkColumnCount(headings.length, path);
  const values = headings.filter((cell) => cell.length > 150 || /^(https?:\/\/|\d{4}-\d\d|\S+\.\w{3}$)/.test(cell));
  if (values.length > headings.filter(isHeading).length) {
    throw new UserError(
      `${path} seems to have no headings: row ${header.number} holds values such as "${values[0]?.slice(0, 60)}".`,
      'Add a first row that names each column.',
    );
  }
}

function toRow({ number, cells: texts }: GridRow, names: string[], path: string): Row {
  const cells: Row['cells'] = new Map();
  texts.forEach((text, index) => {
    const name = names[index] ?? `Column ${columnLetters(index)}`;
    const start = name.endsWith(')') ? cells.get(CONTINUED.exec(name)?.[1] ?? '') : undefined;
    if (start) start[0] += text;
    else if (!isBlank(text)) cells.set(name, [text]);
  });
  const [id] = cells.get(ID_HEADING) ?? [];
  const [details] = cells.get(DETAILS_HEADING) ?? [];
  if (id === undefined && details === undefined) return { number, cells };
  cells.delete(ID_HEADING);
  cells.delete(DETAILS_HEADING);
  return { number, cells, stored: storedInSheet(id, details, `Row ${number} of ${path}`) };
}

export function tableSource(
  file: Pick<Source, 'format' | 'notes'> & { path: string; grid: () => AsyncIterable<GridRow> },
  isHeading: IsHeading,
): Source {
  const { path, notes } = file;
  const source: Source = { format: file.format, shape: 'table', notes, rows };

  function readHeader(top: GridRow[]): { below: GridRow[]; read: (row: GridRow) => Row[] } {
    const at = headerIndex(top, isHeading);
    const header = top[at] as GridRow;
    checkHeader(header, path, isHeading);
    for (const row of top.slice(0, at)) {
      notes.add(`Row ${row.number} is above the headings, so it is not a record: ${oneLine(filledIn(row).join(' '))}`);
    }
    const nameOf = columnNamer();
    const names = Array.from(header.cells, (cell = '', index) =>
      nameOf(tidyHeading(cell) || `Column ${columnLetters(index)}`),
    );
    source.columns = names.filter(
      (name, index) =>
        !isBlank(header.cells[index] ?? '') && !CONTINUED.test(name) && name !== ID_HEADING && name !== DETAILS_HEADING,
    );
    const repeatsHeader = ({ cells }: GridRow): boolean =>
      names.length > 1 && header.cells.every((heading, index) => heading === (cells[index] ?? ''));
    let overflowed = false;
    let dittoed = false;
    const read = (row: GridRow): Row[] => {
      if (repeatsHeader(row)) {
        notes.add(`Row ${row.number} repeats the headings, so it is not a record.`);
        return [];
      }
      const filled = filledIn(row).map((cell) => cell.trim());
      if (row === top[at + 1] && filled.length > 1 && filled.every((cell) => OBLIGATION.test(cell))) {
        notes.add(`Row ${row.number} says which columns are required, so it is not a record.`);
        return [];
      }
      if (!dittoed && filled.some((cell) => DITTO.test(cell))) {
        dittoed = true;
        notes.add(
          `Row ${row.number} has a ditto mark. Dittos are read as typed, so put the real values in their place.`,
        );
      }
      if (!overflowed && row.cells.some((cell, index) => index >= names.length && !isBlank(cell))) {
        overflowed = true;
        notes.add(
          `Row ${row.number} has more cells than there are headings. See that its values are in the right columns.`,
        );
      }
      return [toRow(row, names, path)];
    };
    return { below: top.slice(at + 1), read };
  }

  async function* rows(): AsyncGenerator<Row> {
    const top: GridRow[] = [];
    let table: ReturnType<typeof readHeader> | undefined;
    for await (const row of file.grid()) {
      if (row.cells.every(isBlank)) continue;
      if (table) yield* table.read(row);
      else if (top.push(row) === HEADER_WITHIN) {
        table = readHeader(top);
        yield* table.below.flatMap(table.read);
      }
    }
    if (table || top.length === 0) return;
    table = readHeader(top);
    yield* table.below.flatMap(table.read);
  }

  return source;
}
