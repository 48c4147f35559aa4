import { stripVTControlCharacters } from 'node:util';
import { cleanup, render } from 'ink-testing-library';
import type { ReactElement } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { textOf } from '../../src/dialog/lines.ts';
import { itemSource } from '../../src/dialog/prompts.ts';
import { bufferOf } from '../../src/editing/buffer.ts';
import { Frame } from '../../src/tui/components/Frame.tsx';
import { bodySize, hintRows, topLine } from '../../src/tui/components/frame-layout.ts';
import { listWindow } from '../../src/tui/components/list-window.ts';
import { Rows } from '../../src/tui/components/Rows.tsx';
import { ValueEditor } from '../../src/tui/components/ValueEditor.tsx';
import { Menu } from '../../src/tui/prompts/Menu.tsx';
import { Page } from '../../src/tui/prompts/Page.tsx';
import { Search } from '../../src/tui/prompts/Search.tsx';
import { TextBox } from '../../src/tui/prompts/TextBox.tsx';
import { keys, pasted } from '../support/terminal.ts';

afterEach(cleanup);

function draw(element: ReactElement) {
  const { stdin, lastFrame } = render(element);
  const text = () => stripVTControlCharacters(lastFrame() ?? '');
  return {
    type: stdin.write,
    text,
    rows: () =>
      text()
        .split('\n')
        .map((row) => row.trimEnd()),
  };
}

const base = { trail: ['Here'], title: 'A question' };
const numbers = Array.from({ length: 50 }, (_, value) => ({ value, label: `Item ${value}`, detail: [`On ${value}`] }));

test('a frame keeps its top line and hints, however much is put in it', () => {
  const hints = [{ key: 'Enter', label: 'accept' }];
  const rows = draw(
    <Frame trail={['Here']} status="saved" hints={hints}>
      <Rows lines={numbers.map(({ label }) => label)} />
    </Frame>,
  ).rows();
  expect(rows).toHaveLength(24);
  expect(rows[0]).toMatch(/^ Fieldwise · Here +saved$/);
  expect(rows.filter((row) => row.includes('Item'))).toHaveLength(bodySize({ columns: 100, rows: 24 }, hints).rows);
  expect(rows[23]).toBe(' Enter accept');
});

test('hints wrap to two rows, and then the least needed go', () => {
  const hints = [2, 0, 1, 0, 3].map((priority, index) => ({ key: `F${index}`, label: 'does a thing', priority }));
  expect(hintRows({ columns: 40, rows: 24 }, hints).map(textOf)).toEqual([
    'F0 does a thing · F1 does a thing',
    'F2 does a thing · F4 does a thing',
  ]);
});

test('a list window moves only when it must', () => {
  expect(listWindow(50, 7, 5, 4)).toEqual({ start: 4, end: 9 });
  expect(listWindow(50, 9, 5, 4)).toEqual({ start: 5, end: 10 });
  expect(listWindow(3, 2, 5, 4)).toEqual({ start: 0, end: 3 });
});

test('the editor scrolls to the caret and marks what is out of sight', () => {
  const buffer = bufferOf('one two three four five six\x07 seven eight', 20);
  expect(draw(<ValueEditor buffer={buffer} columns={10} maxRows={3} />).rows()).toEqual([
    '↑ four',
    '  five',
    '↓ six\ufffd',
  ]);
});

test('a text box edits, makes a paste one line, and says why it refuses', () => {
  const done = vi.fn();
  const refuse = (text: string) => (text === '' ? 'Say something.' : undefined);
  const box = draw(<TextBox prompt={{ ...base, refuse }} editExternally={vi.fn()} done={done} />);
  box.type(keys('enter'));
  expect(box.text()).toContain('✗ Say something.');
  box.type(`ab${keys('left')}c${keys('end')}${pasted('d\r\ne')}${keys('enter')}`);
  expect(done.mock.calls).toEqual([[{ action: 'enter', text: 'acbd e' }]]);
});

test('a page scrolls, has help, and answers with an action', () => {
  const done = vi.fn();
  const actions = [{ id: 'edit', label: 'edit', key: 'e' }];
  const page = draw(<Page prompt={{ ...base, lines: numbers.map(({ label }) => label), actions }} done={done} />);
  page.type(keys('end'));
  expect(page.text()).toContain('Item 49');
  page.type(keys('ctrl-o'));
  expect(page.text()).toContain('Keys on this screen');
  page.type(`${keys('enter')}e`);
  expect(done.mock.calls).toEqual([['edit']]);
});

test('a menu opens on its initial item, with its detail', () => {
  const done = vi.fn();
  const menu = draw(<Menu prompt={{ ...base, items: numbers, initial: 30 }} done={done} />);
  expect(menu.text()).toMatch(/› +Item 30[\s\S]*On 30/);
  menu.type(keys('escape'));
  expect(done.mock.calls).toEqual([[undefined]]);
});

test('Enter on an empty search does nothing, but an action does', () => {
  const done = vi.fn();
  const actions = [{ id: 'add', label: 'add', key: 'tab' }];
  const search = draw(
    <Search prompt={{ ...base, query: 'x', find: () => itemSource([]), empty: 'None.', actions }} done={done} />,
  );
  expect(search.text()).toContain('None.');
  search.type(keys('enter'));
  search.type(keys('tab'));
  expect(done.mock.calls).toEqual([[{ action: 'add', value: undefined, query: 'x', index: 0 }]]);
});

test('a search box has Delete, word moves and whole characters', async () => {
  const done = vi.fn();
  const actions = [{ id: 'add', key: 'tab', label: 'add' }];
  const prompt = { ...base, query: 'xold mill𠮷', find: () => itemSource([]), empty: 'None.', actions };
  const search = draw(<Search prompt={prompt} done={done} />);
  search.type(`${keys('backspace')}\x1bb${keys('backspace', 'ctrl-a', 'delete')}`);
  await vi.waitFor(() => expect(search.text()).toContain('Search: oldmill'));
  search.type(keys('tab'));
  expect(done.mock.calls[0][0].query).toBe('oldmill');
});

test('the top line leaves off a title that has no room', () => {
  const trail = ['New York Heritage', 'erie001_front.tif, 1 of 12', 'Old mill at Fonda'];
  expect(textOf(topLine({ columns: 80, rows: 24 }, trail, 'draft saved'))).toMatch(/1 of 12 +draft saved$/);
  expect(textOf(topLine({ columns: 120, rows: 24 }, trail, 'draft saved'))).toContain('Old mill at Fonda');
});
