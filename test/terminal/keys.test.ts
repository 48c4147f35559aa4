import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { charsetOf } from '../../src/terminal/charset.ts';
import { listenForKeys } from '../../src/terminal/keyboard.ts';
import { createDecoder, type Key } from '../../src/terminal/keys.ts';
import { cutAt, pasted } from '../support/terminal.ts';

const spelled = (keys: Key[]) => keys.map((key) => (key.name === 'text' ? key.text : key.name)).join(' ');

function keysOf(chunks: Buffer[]) {
  const charset = charsetOf({ LANG: 'C.UTF-8' });
  const decoder = createDecoder();
  return [...chunks.flatMap((chunk) => decoder.push(charset.decode(chunk))), ...decoder.flush()];
}

const SAMPLES = [
  ['a\rb\nc\r\nd\r\0', 'a enter b enter c enter d enter'],
  ['é𠮷', 'é 𠮷'],
  ['\x7f\b\x1b[3~', 'backspace backspace delete'],
  ['\x1b[A\x1bOB\x1b[1;2C\x1bOD', 'up down right left'],
  ['\x1b[H\x1bOH\x1b[1~\x1b[7~', 'home home home home'],
  ['\x1b[F\x1bOF\x1b[4~\x1b[8~', 'end end end end'],
  ['\x1bOP\x1b[11~\x1b[[A', 'f1 f1 f1'],
  ['\x1b[1;5D\x1bOd\x1b[1;3D\x1b\x1b[D\x1b[1;9D\x1bb', 'ctrl-left ctrl-left alt-left alt-left alt-left alt-b'],
  ['\x1b[3;5~\x1b[3^\x1b[3$', 'ctrl-delete ctrl-delete delete'],
  ['\t\x1b[Z\x1b[5~\x1b[6~\x1bOM', 'tab shift-tab page-up page-down enter'],
  ['\x07\x13\x1f\x1b\x7f\x1b\r', 'ctrl-g ctrl-s ctrl-_ alt-backspace alt-enter'],
  ['\x1b[1;5I\x1b[?1;2c\x1b[<0;3;4M\x1b[201~\x1b]11;rgb:0/0/0\x07\x1b]10;x\x1b\\\u009bx', 'x'],
  ['\x1bq\x1b\x1b[A\x1bOl', 'escape q escape up escape O l'],
  [pasted('one\r\ntwo\x1b[A\x03'), 'paste'],
];

test.each(SAMPLES)('%j is %s', (input, expected) => {
  expect(spelled(keysOf([Buffer.from(input)]))).toBe(expected);
});

test('the keys are the same however the bytes are cut', () => {
  const piece = fc.oneof(
    fc.constantFrom(...SAMPLES.map(([input]) => input)),
    fc.constantFrom(...'\x1b\x1b\x1b[[O]0;1~$\r\nADb\x07\\'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const sameWhenCut = (pieces: string[], cuts: number[]) => {
    const bytes = Buffer.from(pieces.join(''));
    const whole = keysOf([bytes]);
    expect(keysOf(cutAt(bytes, cuts))).toEqual(whole);
    expect(keysOf(cutAt(bytes, [...bytes.keys()]))).toEqual(whole);
  };
  fc.assert(fc.property(fc.array(piece), fc.array(fc.nat()), sameWhenCut), { seed: 4, numRuns: 2000 });
});

afterEach(() => vi.useRealTimers());

function keyboard() {
  vi.useFakeTimers();
  const input = new PassThrough();
  const keys: Key[] = [];
  listenForKeys(input, charsetOf({ LANG: 'C.UTF-8' }), (more) => keys.push(...more));
  function send(text: string, thenWait: number) {
    input.emit('data', Buffer.from(text));
    vi.advanceTimersByTime(thenWait);
  }
  return { keys, send };
}

test('an Esc waits a moment for the rest of an arrow, and then counts alone', () => {
  const { keys, send } = keyboard();
  send('\x1b', 30);
  send('[', 500);
  send('D\x1b', 200);
  send('b', 0);
  expect(spelled(keys)).toBe('left escape b');
});

test('a paste may stall, and Ctrl-C gets out of one that never ends', () => {
  const { keys, send } = keyboard();
  send('\x1b[200~one\r', 60_000);
  send('two\x1b[201~\x1b[200~three', 0);
  expect(keys).toEqual([{ name: 'paste', text: 'one\rtwo' }]);
  send('\x03', 2000);
  expect(spelled(keys)).toBe('paste paste ctrl-c');
});
