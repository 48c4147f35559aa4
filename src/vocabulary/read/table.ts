/** CSV, tab-separated text and Excel workbooks. */
import { type Dialect, readDelimited, sniffDelimiter } from '../../support/delimited.ts';
import { messageOf, UserError } from '../../support/errors.ts';
import { LONGEST_LABEL } from './collector.ts';
import { type Column, columnsByContent, columnsByHeading, isHeading, toDraft } from './columns.ts';
import { firstLines, type Input, malformed, type Sink } from './input.ts';

const SAMPLE_ROWS = 30;

type Rows = AsyncIterable<string[]> | Iterable<string[]>;

function filled(row: readonly string[]): number {
  return row.filter((cell) => cell.trim()).length;
}

/** The columns, and how many rows come before the terms: the headings, and any title above them. */
function layoutOf(sample: string[][], name: string): { columns: Column[]; skipped: number } {
  const widest = Math.max(...sample.map(filled));
  const headed = sample.findIndex((row) => filled(row) >= Math.min(2, widest));
  const named = columnsByHeading(sample[headed] ?? []);
  if (named) return { columns: named, skipped: headed + 1 };
  if (widest < 2)
    return { columns: sample[headed]?.map((cell) => (cell.trim() ? 'label' : undefined)) ?? [], skipped: 0 };
  const rows = sample.slice(headed).filter(filled);
  for (const first of [0, 1]) {
    const columns = columnsByContent(rows.slice(first));
    if (columns) return { columns, skipped: headed + first };
  }
  throw new UserError(
    `Could not tell which column of ${name} holds the terms.`,
    'Put headings in the first row: label, and any of uri, variants, definition, broader, narrower and related.',
  );
}

async function readRows(rows: Rows, name: string, { terms, uriFor }: Sink): Promise<void> {
  const sample: string[][] = [];
  let layout: ReturnType<typeof layoutOf> | undefined;
  let number = 0;
  function take(row: string[]): void {
    layout ??= layoutOf(sample, name);
    const { columns, skipped } = layout;
    if (++number <= skipped || filled(row) === 0) return;
    // Two exports pasted together repeat their headings.
    if (skipped > 0 && row.length > 1 && row.every((cell, place) => cell === sample[skipped - 1]?.[place])) return;
    const draft = toDraft(columns, row, uriFor);
    if (filled(row.slice(columns.length)) > 0) {
      throw malformed(
        name,
        number,
        'this row has more cells than the headings; a term that holds the separator needs quotation marks',
      );
    }
    if (draft.label.length > LONGEST_LABEL)
      throw malformed(name, number, 'its term is too long; look for a quotation mark that is not closed');
    if (!draft.label && columns.indexOf('label') >= row.length)
      throw malformed(name, number, 'this row ends before its term');
    terms.add(draft);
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
  const delimiter = sniffDelimiter(lines.join('\n'), isHeading);
  const cellsOf = (line: string): string[] =>
    line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(delimiter, ' ')).split(delimiter);
  const rows = lines.map(cellsOf);
  const hasHeadings =
    rows.slice(0, 5).some((row) => row.filter(isHeading).length > 1) ||
    (rows[0]?.some(isHeading) && rows.every(({ length }) => length > 1));
  const split = rows.filter((row) => row.slice(1).some((cell) => !cell.startsWith(' ')));
  const isReferences = lines.some((line) => /\tUSE\t/.test(line));
  if (!hasHeadings && (split.length < rows.length * 0.8 || isReferences)) return undefined;
  // In tab-separated text a quotation mark is an ordinary character, unless it wraps whole cells.
  const quoted =
    delimiter !== '\t' || rows.flat().every((cell) => !cell.startsWith('"') || cell.trimEnd().endsWith('"'));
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
