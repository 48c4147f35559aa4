/** Turns each frame into the bytes that change the last one into it. */
import type { Charset } from './charset.ts';
import { BLANK, type Cell, type Grid, type Position } from './grid.ts';
import { type Colors, type Style, styleCode } from './style.ts';

const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';
const CLEAR = '\x1b[m\x1b[H\x1b[2J';
const ERASE_TO_END = '\x1b[K';
/** Writing this many unchanged cells again costs no more than jumping over them. */
const SHORT_GAP = 4;
/** In a change longer than this, the cursor would be seen darting about. */
const SMALL_CHANGE = 80;

function same(one: Cell = BLANK, other: Cell = BLANK): boolean {
  return one.text === other.text && one.style === other.style;
}

/** Lines that have not changed are made of the very same cells. */
function isUnchanged(cells: Cell[], before: Cell[]): boolean {
  for (let column = 0; column < cells.length; column++) if (cells[column] !== before[column]) return false;
  return true;
}

/** A painter starts from a screen that it knows nothing about, so make a new one after a resize. */
export function createPainter(colors: Colors, charset: Charset): (grid: Grid) => string {
  let shown: Grid | undefined;
  let cursor: Position | undefined;
  let cursorVisible = true;
  let style: Style = 0;
  let output = '';

  function moveTo({ row, column }: Position): void {
    const distance = cursor?.row === row ? column - cursor.column : undefined;
    if (distance === undefined) output += `\x1b[${row + 1};${column + 1}H`;
    else if (distance === -1) output += '\b';
    else if (distance !== 0) output += `\x1b[${Math.abs(distance)}${distance > 0 ? 'C' : 'D'}`;
    cursor = { row, column };
  }

  function switchStyle(wanted: Style): void {
    if (wanted !== style) output += styleCode(wanted, colors);
    style = wanted;
  }

  function paintRow(row: number, cells: Cell[], before: Cell[]): void {
    if (isUnchanged(cells, before)) return;
    const end = cells.findLastIndex((cell) => !same(cell)) + 1;
    const changes = (column: number): boolean => column < end && !same(cells[column], before[column]);
    const changesSoon = (column: number): boolean => {
      for (let ahead = 1; ahead <= SHORT_GAP; ahead++) if (changes(column + ahead)) return true;
      return false;
    };
    for (let column = 0; column < end; column++) {
      const cell = cells[column] ?? BLANK;
      const bridges = cursor?.row === row && cursor.column === column && cell.style === style && changesSoon(column);
      if (cell.width === 0 || !(changes(column) || bridges)) continue;
      moveTo({ row, column });
      switchStyle(cell.style);
      const text = charset.cell(cell.text, cell.width);
      // Terminals disagree on the width of emoji and joined letters, so wipe their place and trust nothing after.
      const uncertain = cell.text.length > 1 || cell.width > 1;
      output += uncertain ? `\x1b[${cell.width}X${text}` : text;
      cursor = uncertain || column + 1 === cells.length ? undefined : { row, column: column + 1 };
    }
    if (before.some((cell, column) => column >= end && !same(cell))) {
      moveTo({ row, column: end });
      switchStyle(0);
      output += ERASE_TO_END;
    }
  }

  return (grid: Grid): string => {
    output = shown ? '' : CLEAR;
    for (const [row, cells] of grid.rows.entries()) paintRow(row, cells, shown?.rows[row] ?? []);
    shown = grid;
    const hides = cursorVisible && (!grid.caret || output.length > SMALL_CHANGE);
    if (grid.caret) moveTo(grid.caret);
    const shows = grid.caret && (hides || !cursorVisible);
    cursorVisible = grid.caret !== undefined;
    return `${hides ? HIDE_CURSOR : ''}${output}${shows ? SHOW_CURSOR : ''}`;
  };
}
