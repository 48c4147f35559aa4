import SelectInput from 'ink-select-input';
import { createContext, type ReactElement, useContext, useMemo, useState } from 'react';
import { type Line, toned } from '../../dialog/lines.ts';
import type { MenuPrompt } from '../../dialog/prompts.ts';
import type { Key } from '../../terminal/keys.ts';
import { indexAfter } from '../components/list-window.ts';
import { Row, Rows } from '../components/Rows.tsx';
import { useListWindow } from '../components/use-list-window.ts';
import { useScreenSize } from '../hooks.ts';
import { PromptFrame } from './PromptFrame.tsx';
import {
  asideColumn,
  firstRows,
  itemLine,
  listRows,
  moreLine,
  pointer,
  promptHints,
  promptLayout,
  wrapProse,
} from './prompt-layout.ts';

/** ink-select-input takes the digits 1 to 9 as choices. */
const NUMBERED = 9;
const MARKS_WIDTH = '› 1  '.length;

// SelectInput's own `limit` turns the list like a wheel, so it is given every item and those out of sight draw nothing.
const RowsInSight = createContext(new Map<string, Line>());

function MenuRow({ label }: { label: string }): ReactElement | null {
  const line = useContext(RowsInSight).get(label);
  return line ? <Row line={line} /> : null;
}

const NoIndicator = (): null => null;

interface MenuProps<T> {
  prompt: MenuPrompt<T>;
  giveBack?(key: Key): void;
  done(answer: T | undefined): void;
}

export function Menu<T>({ prompt, giveBack, done }: MenuProps<T>): ReactElement {
  const { items } = prompt;
  const [index, setIndex] = useState(Math.max(0, Math.min(prompt.initial ?? 0, items.length - 1)));
  const [jumps, setJumps] = useState(0);
  const choices = useMemo(() => items.map((_, value) => ({ value, label: String(value) })), [items]);
  const digits =
    items.length > 1 ? [{ key: `1-${Math.min(items.length, NUMBERED)}`, label: 'choose by number', priority: -1 }] : [];
  const layout = promptLayout(
    useScreenSize(),
    prompt,
    promptHints(prompt, 'choose', { key: '↑↓', label: 'move' }, ...digits),
  );
  const { columns, rows } = layout;
  const details = useMemo(() => items.map(({ detail = [] }) => wrapProse(detail, columns)), [items, columns]);
  const count = listRows(rows, items.length, Math.max(0, ...details.map(({ length }) => length)));
  const { start, end } = useListWindow(items.length, index, count);

  const asideAt = asideColumn(items, columns - MARKS_WIDTH);
  const inSight = new Map<string, Line>();
  for (const [offset, item] of items.slice(start, end).entries()) {
    const at = start + offset;
    const number = toned('quiet', at < NUMBERED ? `${at + 1}  ` : '   ');
    inSight.set(String(at), [
      ...pointer(at === index),
      ...number,
      ...itemLine(item, at === index, asideAt, columns - MARKS_WIDTH),
    ]);
  }

  function onKey(key: Key): void {
    if (prompt.typedAhead !== undefined && 'text' in key && !choices[Number(key.text) - 1]) {
      done(prompt.typedAhead);
      giveBack?.(key);
      return;
    }
    const { name } = key;
    // SelectInput knows only Up and Down; for a longer move it starts afresh at the new place.
    const target = name === 'up' || name === 'down' ? undefined : indexAfter(name, index, items.length, count);
    if (target === undefined) return;
    setIndex(target);
    setJumps(jumps + 1);
  }

  return (
    <PromptFrame prompt={prompt} layout={layout} onKey={onKey} onBack={() => done(undefined)}>
      <RowsInSight value={inSight}>
        <SelectInput
          key={jumps}
          items={choices}
          initialIndex={index}
          isFocused={items.length > 0}
          indicatorComponent={NoIndicator}
          itemComponent={MenuRow}
          onHighlight={({ value }) => setIndex(value)}
          onSelect={({ value }) => done(items[value]?.value)}
        />
      </RowsInSight>
      <Rows
        lines={[moreLine(start, items.length - end), ...firstRows(details[index] ?? [], rows - count - 1, columns)]}
      />
    </PromptFrame>
  );
}
