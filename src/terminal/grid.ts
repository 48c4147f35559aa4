/** A frame as rows of cells. Nothing but a grapheme and a known style gets into a cell, so no control gets out. */
import { graphemesOf, graphemeWidth } from '../editing/graphemes.ts';
import { printable } from '../support/text.ts';
import { INVERSE, type Style, styleAfter } from './style.ts';

export interface Size {
  columns: number;
  rows: number;
}

export interface Cell {
  /** Empty in the second column of a wide grapheme. */
  text: string;
  width: number;
  style: Style;
}

export interface Position {
  row: number;
  column: number;
}

export interface Grid {
  rows: Cell[][];
  /** Text inputs draw their caret in inverse video; the terminal's own cursor is put there instead. */
  caret?: Position;
}

export const BLANK: Cell = { text: ' ', width: 1, style: 0 };

export function emptyGrid({ columns, rows }: Size): Grid {
  return { rows: Array.from({ length: rows }, () => new Array<Cell>(columns).fill(BLANK)) };
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds the color codes in styled text
export const STYLE_CODE = /\x1b\[([\d;]*)m/;

/** Writes one line of text with color codes, leaving out what lies beyond `right` or the grid. */
export function writeLine(grid: Grid, { row, column }: Position, line: string, right: number = Infinity): void {
  const cells = grid.rows[row];
  if (!cells) return;
  let style: Style = 0;
  let next = column;
  for (const [index, piece] of line.split(STYLE_CODE).entries()) {
    if (index % 2 === 1) {
      style = styleAfter(style, piece);
      continue;
    }
    for (const text of graphemesOf(printable(piece).replaceAll('\n', ' '))) {
      const width = graphemeWidth(text);
      if (next + width > Math.min(right, cells.length)) return;
      if (style & INVERSE) grid.caret = { row, column: next };
      if (next >= 0 && width > 0) put(cells, next, { text, width, style: style & ~INVERSE });
      next += width;
    }
  }
}

function put(cells: Cell[], column: number, cell: Cell): void {
  cells[column] = cell;
  for (let extra = 1; extra < cell.width; extra++) cells[column + extra] = { text: '', width: 0, style: cell.style };
}
