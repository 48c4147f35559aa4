import { Text } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactElement, useMemo, useState } from 'react';
import { toned } from '../../dialog/lines.ts';
import type { SearchAnswer, SearchPrompt } from '../../dialog/prompts.ts';
import { applyEdit, bufferOf } from '../../editing/buffer.ts';
import { printable } from '../../support/text.ts';
import type { Key } from '../../terminal/keys.ts';
import { indexAfter } from '../components/list-window.ts';
import { Rows } from '../components/Rows.tsx';
import { useListWindow } from '../components/use-list-window.ts';
import { editForKey } from '../edit-keys.ts';
import { useScreenSize } from '../hooks.ts';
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
  { key: 'Ctrl-W, Ctrl-U', label: 'delete the last word, or all, of the search' },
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
  const [query, setQuery] = useState(printable(prompt.query ?? ''));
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

  function changeQuery(text: string): void {
    // TextInput's Backspace takes half of a character such as 𠮷.
    setQuery(text.replace(/\p{Surrogate}/gu, ''));
    setWanted(0);
  }

  function answer(action: string): void {
    const source = current();
    const at = within(source.total);
    const [item] = source.slice(at, at + 1);
    if (item || action !== 'enter') done({ action, value: item?.value, query, index: at });
  }

  function onKey(key: Key): void {
    const action = key.name === 'enter' ? 'enter' : actionFor(key, prompt.actions)?.id;
    const edit = editForKey(key);
    if (action) answer(action);
    else if (edit?.kind === 'kill-word' || edit?.kind === 'kill-to-start')
      changeQuery(applyEdit(bufferOf(query), edit).text);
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
      <Text wrap="truncate-start">
        <Text color="blue">Search: </Text>
        <TextInput value={query} onChange={changeQuery} />
        {query === '' && <Text dimColor>type to narrow the list</Text>}
      </Text>
      <Rows lines={['', ...lines]} />
    </PromptFrame>
  );
}
