import { type ReactElement, useMemo, useState } from 'react';
import { toned } from '../../dialog/lines.ts';
import type { SearchAnswer, SearchPrompt } from '../../dialog/prompts.ts';
import { type Buffer, bufferOf } from '../../editing/buffer.ts';
import { printable } from '../../support/text.ts';
import type { Key } from '../../terminal/keys.ts';
import { indexAfter } from '../components/list-window.ts';
import { Rows } from '../components/Rows.tsx';
import { SearchBox } from '../components/SearchBox.tsx';
import { useListWindow } from '../components/use-list-window.ts';
import { useScreenSize } from '../hooks.ts';
import { EDITING_KEYS } from './key-help.ts';
import { PromptFrame } from './PromptFrame.tsx';
import {
  actionFor,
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
import { useMatches } from './use-matches.ts';

const MORE_KEYS = [
  { key: 'PgUp, PgDn', label: 'move a page' },
  { key: 'Home, End', label: 'go to the first or the last in the list' },
  ...EDITING_KEYS.filter(({ key }) => !/Home|End/.test(key)),
];
const BOX_ROWS = 2;
/** The same room for every item's detail, so that the list keeps its height. */
const DETAIL_ROWS = 6;
const POINTER_WIDTH = 2;

interface SearchProps<T> {
  prompt: SearchPrompt<T>;
  done(answer: SearchAnswer<T> | undefined): void;
}

export function Search<T>({ prompt, done }: SearchProps<T>): ReactElement {
  const [buffer, setBuffer] = useState(() => bufferOf(printable(prompt.query ?? '')));
  const query = buffer.text;
  const [wanted, setWanted] = useState(prompt.initial ?? 0);
  const { shown, current } = useMatches(prompt.find, query);
  const hints = promptHints(prompt, prompt.enterLabel ?? 'choose', { key: '↑↓', label: 'move' });
  const layout = promptLayout(useScreenSize(), prompt, hints);
  const { columns } = layout;
  const rows = layout.rows - BOX_ROWS;
  const within = (total: number): number => Math.max(0, Math.min(wanted, total - 1));
  const index = within(shown.total);
  const hasDetails = useMemo(() => shown.slice(0, 1).some(({ detail }) => detail), [shown]);
  const count = listRows(rows, shown.total, hasDetails ? DETAIL_ROWS : 0);
  const { start, end } = useListWindow(shown.total, index, count);
  const items = useMemo(() => shown.slice(start, end), [shown, start, end]);

  function changeQuery(next: Buffer): void {
    setBuffer(next);
    if (next.text !== query) setWanted(0);
  }

  function answer(action: string): void {
    const source = current();
    const at = within(source.total);
    const [item] = source.slice(at, at + 1);
    if (item || action !== 'enter') done({ action, value: item?.value, query, index: at });
  }

  function onKey(key: Key): void {
    const action = key.name === 'enter' ? 'enter' : actionFor(key, prompt.actions)?.id;
    if (action) answer(action);
    else if (indexAfter(key.name, 0, 1, 1) !== undefined) {
      const { total } = current();
      setWanted(indexAfter(key.name, within(total), total, count) ?? 0);
    }
  }

  const asideAt = asideColumn(items, columns - POINTER_WIDTH);
  const list = items.map((item, offset) => {
    const highlighted = start + offset === index;
    return [...pointer(highlighted), ...itemLine(item, highlighted, asideAt, columns - POINTER_WIDTH)];
  });
  const detail = firstRows(wrapProse(items[index - start]?.detail ?? [], columns), rows - count - 1, columns);
  const lines =
    shown.total === 0
      ? wrapProse([toned('quiet', `  ${prompt.empty}`)], columns)
      : [...list, moreLine(start, shown.total - end), ...detail];

  return (
    <PromptFrame prompt={prompt} layout={layout} moreKeys={MORE_KEYS} onKey={onKey} onBack={() => done(undefined)}>
      <SearchBox buffer={buffer} onChange={changeQuery} />
      <Rows lines={['', ...lines]} />
    </PromptFrame>
  );
}
