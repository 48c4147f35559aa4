import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { itemSource, Quit } from '../../src/dialog/prompts.ts';
import { openConsole } from '../../src/plain/console.ts';
import { plainPrompts } from '../../src/plain/prompts.ts';

function piped(...chunks: (string | Buffer)[]) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const console = openConsole(input, output);
  for (const chunk of chunks) input.write(chunk);
  input.end();
  return { console, prompts: plainPrompts(console), transcript: () => String(output.read()) };
}

const base = { trail: [], title: 'Which?' };
const items = Array.from({ length: 25 }, (_, value) => ({
  value,
  label: `Box ${1900 + value}`,
  detail: [`Shelf ${value}`],
}));

test('lines end at CR, LF or CRLF, are echoed without escapes, and run out with Quit', async () => {
  const { console, transcript } = piped('\ufeffa\r', '\nb\x1b[D\rc');
  for (const expected of ['a', 'b', 'c']) expect(await console.readLine('>')).toBe(expected);
  await expect(console.readLine('>')).rejects.toThrow(Quit);
  console.say(['\x1b[2J']);
  expect(transcript()).toMatch(/^> a\n> b\n> c\n> \n[?\ufffd]\[2J\n$/);
});

test('a menu takes a number, a name or Enter, and explains itself', async () => {
  const { prompts, transcript } = piped('99\n/help\n2\nbox 1907\n\n/back\n/quit\n');
  for (const expected of [1, 7, 3, undefined])
    expect(await prompts.menu({ ...base, items, initial: 3 })).toBe(expected);
  await expect(prompts.menu({ ...base, items })).rejects.toThrow(Quit);
  expect(transcript()).toMatch(/not one of the choices[\s\S]*Shelf 0[\s\S]*\/quit/);
});

test('text may be a path, a refused answer, a kept one, several lines or a command', async () => {
  const { prompts } = piped('/srv/scans\n//back\nno\n\na\nb\n\n/skip\n');
  const textOf = async (more = {}) => (await prompts.text({ ...base, ...more }))?.text;
  expect(await textOf()).toBe('/srv/scans');
  expect(await textOf()).toBe('/back');
  expect(await textOf({ initial: 'kept', refuse: (text: string) => (text === 'no' ? 'Not that.' : undefined) })).toBe(
    'kept',
  );
  expect(await textOf({ long: true })).toBe('a\nb');
  expect(await prompts.text({ ...base, actions: [{ id: 'skip', label: 'skip', key: 'tab' }] })).toEqual({
    action: 'skip',
    text: '',
  });
});

test('a search pages, takes a year as words, and applies an action to a number', async () => {
  const { prompts, transcript } = piped('\n12\n1921\n/delete 7\n/delete 1\n');
  const find = (query: string) => itemSource(items.filter(({ label }) => label.includes(query)));
  const prompt = { ...base, find, empty: 'None.', actions: [{ id: 'delete', label: 'delete', key: 'ctrl-d' }] };
  expect(await prompts.search(prompt)).toEqual({ action: 'enter', value: 11, query: '', index: 11 });
  expect(await prompts.search(prompt)).toEqual({ action: 'delete', value: 21, query: '1921', index: 0 });
  expect(transcript()).toContain('There is no number 7');
});

test('a page waits for Enter or a command', async () => {
  const { prompts } = piped('what\n\n/edit\n');
  const prompt = { ...base, lines: ['Text'], actions: [{ id: 'edit', label: 'edit', key: 'e' }] };
  expect([await prompts.page(prompt), await prompts.page(prompt)]).toEqual(['enter', 'edit']);
});

test.each([
  ['UTF-16', Buffer.from('\ufeffCafé\r\nMüller', 'utf16le'), false],
  ['Windows-1252', Buffer.from('Café\nMüller', 'latin1'), true],
])('piped answers in %s keep their accents', async (_, bytes, isGuess) => {
  const { console, transcript } = piped(bytes);
  expect([await console.readLine('>'), await console.readLine('>')]).toEqual(['Café', 'Müller']);
  expect(transcript().includes('Check their accents')).toBe(isGuess);
});

test('a piped file that is not text is refused', async () => {
  await expect(piped(Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 8, 0, 0, 10])).console.readLine('>')).rejects.toThrow(
    'not a text file',
  );
});
