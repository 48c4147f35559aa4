import { type Dialect, readDelimited, sniffDelimiter } from '../../../support/delimited.ts';
import { unguardCell } from '../../sheet-cells.ts';
import type { ReadOptions, Source } from '../source.ts';
import { judgeTabQuotes } from './tab-quotes.ts';
import { type GridRow, type IsHeading, tableSource } from './table.ts';

export interface TextFile {
  path: string;
  /** Its first few thousand characters. */
  start: string;
  text: () => AsyncIterable<string>;
  notes: Set<string>;
}

async function dialectOf(file: TextFile, options: ReadOptions, isHeading: IsHeading): Promise<Dialect> {
  const delimiter = sniffDelimiter(file.start, isHeading);
  if (options.quotes || delimiter !== '\t') return { delimiter, quoted: options.quotes !== 'literal' };
  const { quoted, doubtful } = await judgeTabQuotes(file.text());
  if (doubtful) {
    const done = quoted ? 'taken off. To keep them, add --quotes literal' : 'kept. To take them off, add --quotes csv';
    file.notes.add(`The quotation marks around cells such as ${doubtful.slice(0, 60)} were ${done}.`);
  }
  return { delimiter, quoted };
}

export async function readTextTable(file: TextFile, options: ReadOptions, isHeading: IsHeading): Promise<Source> {
  const dialect = await dialectOf(file, options, isHeading);
  async function* grid(): AsyncGenerator<GridRow> {
    let number = 0;
    for await (const cells of readDelimited(file.text(), file.path, dialect)) {
      number += 1;
      yield { number, cells: dialect.quoted ? cells.map(unguardCell) : cells };
    }
  }
  const format = dialect.delimiter === '\t' ? 'tab-separated text' : 'CSV';
  return tableSource({ ...file, format, grid }, isHeading);
}
