/** Runs the built wizard on a real terminal, and draws what it shows as docs/wizard.svg. */
import { rmSync, writeFileSync } from 'node:fs';
import type { IBufferCell } from '@xterm/headless';
import { html } from '../src/support/html.ts';
import { packagePath } from '../src/support/paths.ts';
import { sandbox } from '../test/support/cli.ts';
import { keys, startTerminal } from '../test/support/terminal.ts';

const [COLUMNS, ROWS] = [80, 24];
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 18, 12];
const [BACKGROUND, INK, QUIET] = ['#1c2028', '#e4e7ec', '#98a0ad'];
const BASIC_COLORS = ['#000000', '#f27878', '#7bd88f', '#e5c07b', '#6cb2f5', '#c792ea', '#6fd3d3', INK];

function colorOf(cell: IBufferCell): string {
  const index = cell.getFgColor();
  if (!cell.isFgPalette()) return cell.isDim() ? QUIET : INK;
  if (index < 16) return BASIC_COLORS[index % 8] ?? INK;
  if (index >= 232) return QUIET;
  const level = (step: number): number => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / step) % 6] ?? 0;
  return `rgb(${level(36)},${level(6)},${level(1)})`;
}

const box = sandbox();
const usual = ['Holding Institution=Canal Museum', 'Collection ID=VTP001', 'Rights=Copyright Not Evaluated'];
const unasked = [
  'Contact Information',
  'Publisher of Digital',
  'Library Council',
  'Digital Collection',
  'Technical Data',
];
box.run([
  'init',
  '--profile',
  'nyheritage',
  ...[...usual, ...unasked.map((name) => `${name}=`)].flatMap((each) => ['--set', each]),
]);
const run = startTerminal(['new'], { env: box.env, columns: COLUMNS, rows: ROWS });
run.type(`Old mill at Fonda\rA stone mill.\r\r\rC. W. Hughes & Co.\r\rabt 1920`);
await run.waitFor((screen) => screen.includes('Will be written as') && screen.includes('draft saved'));

const { active } = run.terminal.buffer;
const place = (count: number, size: number): string => (MARGIN + count * size).toFixed(1);
const shapes: string[] = [];
for (let row = 0; row < ROWS; row++) {
  // Each word is placed by itself, so that the columns line up in any monospaced font.
  const words: { column: number; text: string; look: string }[] = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = active.getLine(active.baseY + row)?.getCell(column);
    if (!cell?.getChars().trim()) continue;
    const look = `fill="${colorOf(cell)}"${cell.isBold() ? ' font-weight="bold"' : ''}`;
    const last = words.at(-1);
    if (last?.look === look && last.column + last.text.length === column) last.text += cell.getChars();
    else words.push({ column, text: cell.getChars(), look });
  }
  const spans = words.map(
    ({ column, text, look }) => `<tspan x="${place(column, CELL_WIDTH)}" ${look}>${html`${text}`.source}</tspan>`,
  );
  if (spans.length > 0) shapes.push(`<text y="${place(row + 0.75, CELL_HEIGHT)}">${spans.join('')}</text>`);
}
const caret = `x="${place(active.cursorX, CELL_WIDTH)}" y="${place(active.cursorY, CELL_HEIGHT)}"`;
const size = `width="${2 * MARGIN + COLUMNS * CELL_WIDTH}" height="${2 * MARGIN + ROWS * CELL_HEIGHT}"`;
writeFileSync(
  packagePath('docs', 'wizard.svg'),
  [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, 'DejaVu Sans Mono', Consolas, monospace" font-size="14">`,
    '<title>The wizard asking for a date, and showing how it will be written</title>',
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    `<rect ${caret} width="2" height="${CELL_HEIGHT}" fill="${INK}"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n'),
);
run.type(keys('ctrl-c'));
await run.exited;
rmSync(box.folder, { recursive: true });
