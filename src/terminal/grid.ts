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
const STYLE_CODE = /\x1b\[([\d;]*)m/;

interface Strip {
  /** One for each column. */
  cells: Cell[];
  caret?: number;
}

// After a key, all but a line or two of a frame are as they were.
const strips = new Map<string, Strip>();
const STRIPS_KEPT = 500;

/** One line of text with color codes, as cells. */
export function stripOf(line: string): Strip {
  const known = strips.get(line);
  if (known) return known;
  const strip: Strip = { cells: [] };
  let style: Style = 0;
  for (const [index, piece] of line.split(STYLE_CODE).entries()) {
    if (index % 2 === 1) style = styleAfter(style, piece);
    else for (const text of graphemesOf(printable(piece).replaceAll('\n', ' '))) extend(strip, text, style);
  }
  if (strips.size >= STRIPS_KEPT) strips.clear();
  strips.set(line, strip);
  return strip;
}

function extend(strip: Strip, text: string, style: Style): void {
  if (style & INVERSE) strip.caret = strip.cells.length;
  const width = graphemeWidth(text);
  const cell = { text, width, style: style & ~INVERSE };
  for (let part = 0; part < width; part++) strip.cells.push(part === 0 ? cell : { ...cell, text: '', width: 0 });
}

/** Leaves out what lies beyond `right` or the grid. */
export function writeLine(grid: Grid, { row, column }: Position, line: string, right: number = Infinity): void {
  const target = grid.rows[row];
  if (!target) return;
  const { cells, caret } = stripOf(line);
  let count = Math.min(cells.length, Math.min(right, target.length) - column);
  // Half of a wide grapheme cannot be drawn.
  while (cells[count]?.width === 0) count -= 1;
  for (let index = 0; index < count; index++) target[column + index] = cells[index] ?? BLANK;
  if (caret !== undefined && caret < count) grid.caret = { row, column: column + caret };
}
