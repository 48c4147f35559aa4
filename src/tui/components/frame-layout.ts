/** How a screen's rows are shared between the top line, the body and the key hints. */
import type { Line, Span } from '../../dialog/lines.ts';
import { lineWidth, spread } from '../../dialog/wrap.ts';
import type { Size } from '../../terminal/grid.ts';

export interface Hint {
  /** As people write it: "Enter", "Ctrl-G", "↑". */
  key: string;
  label: string;
  /** When they do not all fit, the lowest goes first, and the last among equals. 0 unless given. */
  priority?: number;
}

export const MARGIN = 1;
const DOT: Span = { text: ' · ', tone: 'quiet' };
/** With fewer rows than this, there is no blank row above the hints. */
const ROOMY_ROWS = 20;
/** With fewer rows than this, the hints get only one. */
const CRAMPED_ROWS = 14;
const NARROW_COLUMNS = 80;
/** The program's name and a few words. With less, the last of a long trail would be a stump, and is left off. */
const ROOM_FOR_LAST_STEP = 26;

/** The rows and columns that Frame leaves for its children. One more column on the right is free for a caret. */
export function bodySize(size: Size, hints: readonly Hint[]): Size {
  const gap = size.rows >= ROOMY_ROWS ? 1 : 0;
  return { columns: innerWidth(size), rows: Math.max(1, size.rows - 1 - gap - hintRows(size, hints).length) };
}

function innerWidth({ columns }: Size): number {
  return Math.max(1, columns - 2 * MARGIN);
}

export function hintRows(size: Size, hints: readonly Hint[]): Line[] {
  const rows: Span[][] = [];
  for (const { key, label } of hints) {
    const hint: Span[] = [{ text: key }, { text: ` ${label}`, tone: 'quiet' }];
    const row = rows.at(-1);
    if (row && lineWidth([...row, DOT, ...hint]) <= innerWidth(size)) row.push(DOT, ...hint);
    else rows.push(hint);
  }
  if (rows.length <= (size.rows < CRAMPED_ROWS ? 1 : 2)) return rows;
  const lowest = Math.min(...hints.map(({ priority = 0 }) => priority));
  const dropped = hints.findLastIndex(({ priority = 0 }) => priority === lowest);
  return hintRows(size, hints.toSpliced(dropped, 1));
}

/** On a narrow screen, the program's name gives way when the trail needs the room. */
export function topLine(size: Size, trail: readonly string[], status: Line = ''): Line {
  const right: Line = typeof status === 'string' ? [{ text: status, tone: 'quiet' }] : status;
  const given = trail.filter(Boolean);
  const roomForLast = innerWidth(size) - lineWidth(right) - lineWidth([...given.slice(0, -1), ''].join(DOT.text));
  const shown = given.length > 2 && roomForLast < ROOM_FOR_LAST_STEP ? given.slice(0, -1) : given;
  const steps = shown.flatMap((text): Span[] => [DOT, { text }]);
  const named: Span[] = [{ text: 'Fieldwise', tone: 'accent' }, ...steps];
  const crowded = size.columns < NARROW_COLUMNS && lineWidth(named) + lineWidth(right) + 2 > innerWidth(size);
  return spread(crowded && steps.length > 0 ? steps.slice(1) : named, right, innerWidth(size));
}
