/** What every prompt's screen has in common: its heading, its hints, and the room that they leave. */
import { type Line, type Span, spansOf, toned } from '../../dialog/lines.ts';
import type { Action, Item, PromptBase } from '../../dialog/prompts.ts';
import { lineWidth, truncateLine, wrapLines } from '../../dialog/wrap.ts';
import { counted } from '../../support/text.ts';
import type { Size } from '../../terminal/grid.ts';
import { type Key, keyLabel } from '../../terminal/keys.ts';
import { bodySize, type Hint } from '../components/frame-layout.ts';

export interface PromptLayout extends Size {
  heading: Line[];
  hints: Hint[];
}

/** Sentences are hard to follow on longer rows. */
const READING_WIDTH = 100;
const LEAST_CONTENT_ROWS = 5;
const ROOMY_BODY_ROWS = 16;

export function wrapProse(lines: readonly Line[], columns: number): Line[] {
  return wrapLines(lines, Math.min(columns, READING_WIDTH));
}

/** Cuts rows to a count, and shows that there were more. */
export function firstRows(rows: Line[], count: number, columns: number): Line[] {
  if (rows.length <= count) return rows;
  if (count < 1) return [];
  return [...rows.slice(0, count - 1), truncateLine([...spansOf(rows[count - 1] ?? ''), { text: ' …' }], columns)];
}

export function promptLayout(size: Size, prompt: PromptBase, hints: Hint[]): PromptLayout {
  const { columns, rows } = bodySize(size, hints);
  const above = rows >= ROOMY_BODY_ROWS ? [''] : [];
  const text = wrapProse([toned('strong', prompt.title), ...(prompt.intro ?? [])], columns);
  const heading = [
    ...above,
    ...firstRows(text, Math.max(1, rows - above.length - 1 - LEAST_CONTENT_ROWS), columns),
    '',
  ];
  return { heading, hints, columns, rows: Math.max(1, rows - heading.length) };
}

export function promptHints(
  prompt: PromptBase & { actions?: Action[] },
  enterLabel: string,
  ...others: Hint[]
): Hint[] {
  return [
    { key: 'Enter', label: enterLabel, priority: 3 },
    ...others,
    ...(prompt.actions ?? []).map(({ key, label }) => ({ key: keyLabel(key), label, priority: 1 })),
    { key: 'Esc', label: prompt.backLabel ?? 'back', priority: 3 },
    { key: 'F1', label: 'help', priority: 2 },
  ];
}

export function actionFor(key: Key, actions: readonly Action[] = []): Action | undefined {
  const pressed = key.name === 'text' ? key.text.toLowerCase() : key.name;
  return actions.find((action) => action.key.toLowerCase() === pressed);
}

/** Where the asides of these items start, so that they line up. */
export function asideColumn(items: readonly Item<unknown>[], columns: number): number {
  const withAside = items.filter(({ aside }) => aside);
  const widest = Math.max(0, ...withAside.map(({ label }) => lineWidth(label)));
  const widestAside = Math.max(0, ...withAside.map(({ aside = '' }) => lineWidth(aside)));
  return Math.min(widest + 2, Math.max(Math.ceil(columns * 0.6), columns - widestAside));
}

export function itemLine(
  { label, aside }: Item<unknown>,
  highlighted: boolean,
  asideAt: number,
  columns: number,
): Span[] {
  const spans = truncateLine(label, aside ? asideAt - 2 : columns).map(
    (span): Span => (highlighted && !span.tone ? { ...span, tone: 'strong' } : span),
  );
  if (!aside) return spans;
  return truncateLine([...spans, { text: ' '.repeat(asideAt - lineWidth(spans)) }, ...toned('quiet', aside)], columns);
}

export function pointer(highlighted: boolean): Span[] {
  return toned('accent', highlighted ? '› ' : '  ');
}

/** "↑ 3 more · ↓ 12 more", or nothing when all is in sight. */
export function moreLine(above: number, below: number): Line {
  const parts = [
    above > 0 && `↑ ${counted(above, 'more', 'more')}`,
    below > 0 && `↓ ${counted(below, 'more', 'more')}`,
  ];
  return toned('quiet', `  ${parts.filter(Boolean).join(' · ')}`);
}

/** How many rows a list gets when it shares them with one "more" row and a detail of this many rows. */
export function listRows(rows: number, total: number, detailRows: number): number {
  const spare = Math.min(detailRows, Math.floor(rows / 3));
  return Math.max(1, Math.min(total, rows - 1 - spare));
}
