import fc from 'fast-check';
import { expect, test } from 'vitest';
import { charsetOf } from '../../src/terminal/charset.ts';
import { emptyGrid, writeLine } from '../../src/terminal/grid.ts';
import { createPainter } from '../../src/terminal/painter.ts';
import { type Colors, colorsOf, MIDDLE_TONES, styleAfter } from '../../src/terminal/style.ts';
import { emulator } from '../support/terminal.ts';

const size = { columns: 20, rows: 4 };
const CARET = '\x1b[7m \x1b[27m';
const painter = (colors: Colors = 'many', LANG = 'C.UTF-8') => createPainter(colors, charsetOf({ LANG }));

function gridOf(...lines: string[]) {
  const grid = emptyGrid(size);
  for (const [row, line] of lines.entries()) writeLine(grid, { row, column: 0 }, line);
  return grid;
}

test('after any series of frames, a terminal shows the last one, cell for cell', async () => {
  const pieces = [...'aab   漢é›', 'e\u0301', '\x1b[1m', '\x1b[22m', '\x1b[32m', '\x1b[39m', CARET];
  const line = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' });
  const showsLast = async (frames: string[][]) => {
    const { terminal, cursor } = emulator(size.columns, size.rows);
    const paint = painter();
    const grids = frames.map((lines) => gridOf(...lines));
    await new Promise<void>((resolve) => terminal.write(`junk\x1b[?7l${grids.map(paint).join('')}`, resolve));
    const { rows, caret } = grids[grids.length - 1];
    const seen = rows.map((cells, row) =>
      cells.map(({ width }, column) => {
        const cell = terminal.buffer.active.getLine(row)?.getCell(column);
        const codes = `${cell?.isBold() ? 1 : 0};${cell?.getFgColor() === MIDDLE_TONES[32] ? 32 : 39}`;
        return {
          text: cell?.getChars() || (width === 0 ? '' : ' '),
          width: cell?.getWidth(),
          style: styleAfter(0, codes),
        };
      }),
    );
    expect(seen).toEqual(rows);
    if (caret) expect(cursor()).toEqual(caret);
  };
  const frames = fc.array(fc.array(line, { maxLength: size.rows }), { minLength: 1, maxLength: 4 });
  await fc.assert(fc.asyncProperty(frames, showsLast), { seed: 4, numRuns: 300 });
});

test('a typed letter costs that letter, and an unchanged frame nothing', () => {
  const paint = painter();
  paint(gridOf('Title', `› mil${CARET}`, 'Help'));
  expect(paint(gridOf('Title', `› mill${CARET}`, 'Help'))).toBe('l');
  expect(paint(gridOf('Title', `› mill${CARET}`, 'Help'))).toBe('');
});

test('control sequences in text are shown, not sent', () => {
  const sent = painter()(gridOf('\x1b]0;x\x07\x9b2J\u202e\x1b[9A'));
  expect(sent).toContain('\ufffd]0;x\ufffd\ufffd2J\ufffd\ufffd[9A');
});

test('NO_COLOR keeps bold and drops color', () => {
  const colors = colorsOf({ NO_COLOR: '1', TERM: 'xterm-256color' });
  expect(painter(colors)(gridOf('\x1b[31m\x1b[1mbad'))).toContain('\x1b[0;1mbad');
});

test('every color has a contrast of at least 3.5 on white and on black', () => {
  for (const code of Object.values(MIDDLE_TONES)) {
    const [red, green, blue] = [36, 6, 1]
      .map((place) => [0, 95, 135, 175, 215, 255][Math.floor((code - 16) / place) % 6] / 255)
      .map((level) => (level === 0 ? 0 : ((level + 0.055) / 1.055) ** 2.4));
    const light = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    expect(Math.min(1.05 / light, light / 0.05)).toBeGreaterThan(3.5);
  }
});

test('outside UTF-8 locales only ASCII is sent, until the terminal itself sends UTF-8', () => {
  expect(painter('none', 'C')(gridOf('› Café · 漢 ↑'))).toMatch(/^[\0-~]+$/);
  const charset = charsetOf({ LC_ALL: 'C', LANG: 'en_US.UTF-8' });
  expect(charset.text('Café → “x”…')).toBe('Cafe -> "x"...');
  expect(charset.decode(Buffer.from('é'))).toBe('é');
  expect(charset.text('Café •')).toBe('Café *');
});

test('a Latin-1 terminal is read as Latin-1', () => {
  expect(charsetOf({ LANG: 'de_DE.ISO-8859-1' }).decode(Buffer.from([0xe4]))).toBe('ä');
});
