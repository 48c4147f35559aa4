/** Where text breaks into rows of a given width, and where the cursor falls among them. */
import { graphemeEnd, graphemeWidth, widthOf } from './graphemes.ts';

/** A stretch of the text, without its line break. */
export interface Row {
  start: number;
  end: number;
}

export interface Layout {
  /** Never empty. */
  rows: Row[];
  /** The column may equal the width, so leave one column spare for the caret. */
  cursor: { row: number; column: number };
}

/** Where each row of one line starts. Rows break after spaces; one space may hang past the edge. */
export function rowStarts(line: string, width: number, laterWidth: number = width): number[] {
  const starts = [0];
  let room = width;
  let used = 0;
  let wordStart = 0;
  let wordWidth = 0;
  for (let index = 0, next = 0; index < line.length; index = next) {
    next = graphemeEnd(line, index);
    const grapheme = line.slice(index, next);
    const columns = graphemeWidth(grapheme);
    if (grapheme === ' ') {
      [used, wordStart, wordWidth] = [used + 1, next, 0];
      if (used <= room) continue;
      starts.push(next);
      [used, room] = [0, laterWidth];
      continue;
    }
    if (used + columns > room && used > 0) {
      const wordMoves = wordWidth < used && wordWidth + columns <= laterWidth;
      if (!wordMoves) [wordStart, wordWidth] = [index, 0];
      starts.push(wordStart);
      [used, room] = [wordWidth, laterWidth];
    }
    used += columns;
    wordWidth += columns;
  }
  return starts;
}

// A keystroke changes one line of a long transcript, so the others keep their breaks from the last call.
let last = { width: 0, startsByLine: new Map<string, number[]>() };

export function rowsOf(text: string, width: number): Row[] {
  const known = last.width === width ? last.startsByLine : undefined;
  const startsByLine = new Map<string, number[]>();
  const rows: Row[] = [];
  let offset = 0;
  for (const line of text.split('\n')) {
    const starts = known?.get(line) ?? rowStarts(line, width);
    startsByLine.set(line, starts);
    for (const [index, start] of starts.entries()) {
      rows.push({ start: offset + start, end: offset + (starts[index + 1] ?? line.length) });
    }
    offset += line.length + 1;
  }
  last = { width, startsByLine };
  return rows;
}

export function layoutOf({ text, cursor }: { text: string; cursor: number }, width: number): Layout {
  const rows = rowsOf(text, width);
  const row = rows.findLastIndex(({ start }) => start <= cursor);
  return { rows, cursor: { row, column: widthOf(text.slice(rows[row]?.start, cursor)) } };
}
