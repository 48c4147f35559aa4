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
  return [0, ...breaksIn(line, width, laterWidth)];
}

function* breaksIn(line: string, width: number, laterWidth: number): Generator<number> {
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
      yield next;
      [used, room] = [0, laterWidth];
      continue;
    }
    if (used + columns > room && used > 0) {
      const wordMoves = wordWidth < used && wordWidth + columns <= laterWidth;
      if (!wordMoves) [wordStart, wordWidth] = [index, 0];
      yield wordStart;
      [used, room] = [wordWidth, laterWidth];
    }
    used += columns;
    wordWidth += columns;
  }
}

/** The rows from one that starts at `from` to the end of the text. */
function* rowsFrom(text: string, from: number, width: number): Generator<Row> {
  for (let offset = from; offset <= text.length; ) {
    const lineBreak = text.indexOf('\n', offset);
    const end = lineBreak < 0 ? text.length : lineBreak;
    let start = offset;
    for (const index of breaksIn(text.slice(offset, end), width, width)) {
      yield { start, end: offset + index };
      start = offset + index;
    }
    yield { start, end };
    offset = end + 1;
  }
}

/** The greatest length, up to `most`, that passes a test which every shorter one passes too. */
function longest(most: number, passes: (length: number) => boolean): number {
  let least = 0;
  for (let step = 2 ** Math.floor(Math.log2(most + 1)); step >= 1; step /= 2) {
    if (least + step <= most && passes(least + step)) least += step;
  }
  return least;
}

// A keystroke changes a few rows of a long transcript, so the others keep their breaks from the last call.
let last = { width: 0, text: '', rows: [] as Row[] };

export function rowsOf(text: string, width: number): Row[] {
  if (last.width === width && last.text === text) return last.rows;
  const [old, oldRows] = last.width === width ? [last.text, last.rows] : ['', []];
  const most = Math.min(old.length, text.length);
  const sameStart = longest(most, (length) => old.slice(0, length) === text.slice(0, length));
  const sameEnd = longest(most - sameStart, (length) => old.slice(-length) === text.slice(-length));
  const shift = text.length - old.length;
  // A word that grows or shrinks can move the break before it.
  let index = Math.max(0, oldRows.findLastIndex(({ start }) => start <= sameStart) - 2);
  let rows = oldRows.slice(0, index);
  for (const row of rowsFrom(text, oldRows[index]?.start ?? 0, width)) {
    while ((oldRows[index]?.start ?? Infinity) + shift < row.start) index += 1;
    if (row.start >= text.length - sameEnd && oldRows[index]?.start === row.start - shift) {
      rows = rows.concat(oldRows.slice(index).map(({ start, end }) => ({ start: start + shift, end: end + shift })));
      break;
    }
    rows.push(row);
  }
  last = { width, text, rows };
  return rows;
}

export function layoutOf({ text, cursor }: { text: string; cursor: number }, width: number): Layout {
  const rows = rowsOf(text, width);
  const row = rows.findLastIndex(({ start }) => start <= cursor);
  return { rows, cursor: { row, column: widthOf(text.slice(rows[row]?.start, cursor)) } };
}
