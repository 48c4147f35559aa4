/** CSV, tab-separated text and Excel workbooks. */
import { type Dialect, readDelimited, sniffDelimiter } from '../../support/delimited.ts';
import { messageOf, UserError } from '../../support/errors.ts';
import { type Draft, LONGEST_LABEL } from './collector.ts';
import { type Column, columnsByContent, columnsByHeading, isHeading, toDraft } from './columns.ts';
import { gnisRowReader, isGnisHeading } from './gazetteers.ts';
import { firstLines, type Input, malformed, type Sink } from './input.ts';

const SAMPLE_ROWS = 30;
const MOST_TITLE_ROWS = 10;

type Rows = AsyncIterable<string[]> | Iterable<string[]>;

function filled(row: readonly string[]): number {
  return row.filter((cell) => cell.trim()).length;
}

interface Layout {
  /** How many rows come before the terms: the headings, and any title above them. */
  skipped: number;
  width: number;
  /** Nothing for a row that ends too soon. */
  read(row: string[]): Draft | undefined;
}

function isKnownHeading(cell: string): boolean {
  return isHeading(cell) || isGnisHeading(cell);
}

function isHeadingRow(row: readonly string[]): boolean {
  return row.filter(isKnownHeading).length > 1;
}

function layoutOf(sample: string[][], name: string, { uriFor }: Sink): Layout {
  const byColumns = (columns: Column[], skipped: number): Layout => ({
    skipped,
    width: columns.length,
    read: (row) => (row.length > columns.indexOf('label') ? toDraft(columns, row, uriFor) : undefined),
  });
  const widest = Math.max(...sample.map(filled));
  const headed = sample.slice(0, MOST_TITLE_ROWS).findIndex(isHeadingRow);
  const top = headed >= 0 ? headed : sample.findIndex((row) => filled(row) >= Math.min(2, widest));
  const topRow = sample[top] ?? [];
  const readGnis = gnisRowReader(topRow);
  if (readGnis) return { skipped: top + 1, width: topRow.length, read: readGnis };
  const named = columnsByHeading(topRow);
  if (named) return byColumns(named, top + 1);
  if (widest < 2)
    return byColumns(
      topRow.map((cell) => (cell.trim() ? 'label' : undefined)),
      0,
    );
  const rows = sample.slice(top).filter(filled);
  // The first row may be headings that mean nothing here.
  for (const first of headed < 0 ? [0, 1] : []) {
    const columns = columnsByContent(rows.slice(first));
    if (columns) return byColumns(columns, top + first);
  }
  throw new UserError(
    `Could not tell which column of ${name} holds the terms.`,
    'Put headings in the first row: label, and any of uri, variants, definition, broader, narrower and related.',
  );
}

async function readRows(rows: Rows, name: string, sink: Sink): Promise<void> {
  const sample: string[][] = [];
  let layout: Layout | undefined;
  let number = 0;
  function take(row: string[]): void {
    layout ??= layoutOf(sample, name, sink);
    const { skipped, width, read } = layout;
    if (++number <= skipped || filled(row) === 0) return;
    // Two exports pasted together repeat their headings.
    if (skipped > 0 && row.length > 1 && row.every((cell, place) => cell === sample[skipped - 1]?.[place])) return;
    const draft = read(row);
    if (!draft) throw malformed(name, number, 'this row ends too soon');
    if (filled(row.slice(width)) > 0) {
      throw malformed(
        name,
        number,
        'this row has more cells than the headings; a term that holds the separator needs quotation marks',
      );
    }
    if (draft.label.length > LONGEST_LABEL)
      throw malformed(name, number, 'its term is too long; look for a quotation mark that is not closed');
    sink.terms.add(draft);
  }
  for await (const row of rows) {
    if (layout) take(row);
    else if (sample.push(row) === SAMPLE_ROWS) sample.forEach(take);
  }
  if (!layout) sample.forEach(take);
}

/** Nothing for a plain list, whose terms may hold commas: "Smith, Mary". */
export function tableDialect(input: Input): Dialect | undefined {
  const lines = firstLines(input);
  const delimiter = sniffDelimiter(lines.join('\n'), isKnownHeading);
  const cellsOf = (line: string): string[] =>
    line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(delimiter, ' ')).split(delimiter);
  const rows = lines.map(cellsOf);
  const hasHeadings =
    rows.slice(0, MOST_TITLE_ROWS).some(isHeadingRow) ||
    (rows[0]?.some(isHeading) && rows.every(({ length }) => length > 1));
  const split = rows.filter((row) => row.slice(1).some((cell) => !cell.startsWith(' ')));
  const isReferences = lines.some((line) => /\tUSE\t/.test(line));
  if (!hasHeadings && (split.length < rows.length * 0.8 || isReferences)) return undefined;
  // Between tabs or bars a quotation mark is an ordinary character, unless it wraps whole cells.
  const opened = rows.flat().filter((cell) => cell.startsWith('"'));
  const wrapsCells = opened.every((cell) => cell.trimEnd().endsWith('"'));
  const quoted = delimiter === '|' ? wrapsCells && opened.length > 0 : delimiter !== '\t' || wrapsCells;
  return { delimiter, quoted };
}

export function readTable(input: Input, dialect: Dialect, sink: Sink): Promise<void> {
  return readRows(readDelimited(input.text, input.name, dialect), input.name, sink);
}

/** Reads the first sheet. */
export async function readWorkbook(path: string, name: string, sink: Sink): Promise<void> {
  const { readSheet } = await import('read-excel-file/node');
  const rows = await readSheet(path).catch((cause: unknown) => {
    throw new UserError(`Could not read the workbook ${name} (${messageOf(cause)}).`, 'Save it as CSV and add that.', {
      cause,
    });
  });
  await readRows(
    rows.map((row) => row.map((cell) => String(cell ?? ''))),
    name,
    sink,
  );
}
