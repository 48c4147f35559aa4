/** Reading CSV and tab-separated text, however it was saved. */
import { pipeline, Readable } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import { UserError } from './errors.ts';
import { counted } from './text.ts';

export interface Dialect {
  delimiter: string;
  /** Whether quotation marks wrap cells, as in CSV, or are ordinary characters. */
  quoted: boolean;
}

const DELIMITERS = ['\t', ',', ';', '|'];
/** A character that no text holds, so that a list of one column is never split. */
const ONE_COLUMN = '\ufdd0';
const SEPARATOR_LINE = /^"?sep=(.)"?[ \t,;]*(?=[\r\n])/i;
const SAMPLE_ROWS = 40;
const MOST_ROW_BYTES = 20_000_000;

function parserOptions({ delimiter, quoted }: Dialect): Options {
  return {
    delimiter,
    quote: quoted,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MOST_ROW_BYTES,
  };
}

function sampleRows(sample: string, delimiter: string): string[][] {
  const options = parserOptions({ delimiter, quoted: true });
  const read = (quote: boolean): string[][] =>
    parseWhole(sample, { ...options, quote, to: SAMPLE_ROWS, skip_empty_lines: true, skip_records_with_error: true });
  const rows = read(true);
  return rows.length > 0 ? rows : read(false);
}

/** How many rows share the commonest width above one, with a little for that width. */
function evenness(rows: string[][]): number {
  const widths = rows.map(({ length }) => length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length + 1 - 1 / width));
}

/** Picks the delimiter that uncovers the most known headings in a file's start, or else the most even rows. */
export function sniffDelimiter(sample: string, isHeading: (cell: string) => boolean = () => false): string {
  const declared = SEPARATOR_LINE.exec(sample)?.[1];
  if (declared) return declared;
  const [best] = DELIMITERS.map((delimiter) => {
    const rows = sampleRows(sample, delimiter);
    const known = rows.map((row) => (row.length > 1 ? row.filter(isHeading).length : 0));
    return { delimiter, rows, known: Math.max(0, ...known), even: evenness(rows) };
  }).sort((a, b) => b.known - a.known || b.even - a.even);
  if (!best || best.even === 0) return ONE_COLUMN;
  const [first = []] = best.rows;
  return first.length === 1 && best.known < 2 && first.every(isHeading) ? ONE_COLUMN : best.delimiter;
}

/** Gives every row, blank ones too, so that counting them gives a spreadsheet's row numbers. */
export async function* readDelimited(
  text: AsyncIterable<string> | Iterable<string>,
  name: string,
  dialect: Dialect,
): AsyncGenerator<string[]> {
  const parser = parse(parserOptions(dialect));
  // A failure of either stream reaches the loop below.
  pipeline(Readable.from(text), parser, () => {});
  let first = true;
  try {
    for await (const row of parser as AsyncIterable<string[]>) {
      if (!first || !/^sep=.?$/i.test(row[0] ?? '')) yield row;
      first = false;
    }
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const problem =
      cause.code === 'CSV_MAX_RECORD_SIZE'
        ? `is longer than ${counted(MOST_ROW_BYTES, 'byte')}, or opens a quotation mark that is never closed`
        : 'opens a quotation mark that is never closed';
    throw new UserError(
      `Row ${parser.info.records + 1} of ${name} ${problem}.`,
      'Mend that row. If the file was cut short, save or copy it again.',
      { cause },
    );
  }
}
