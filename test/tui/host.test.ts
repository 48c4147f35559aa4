import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { bundleProgram } from '../../scripts/bundle.ts';
import { packagePath } from '../../src/support/paths.ts';
import { scratchFolder } from '../support/cli.ts';
import {
  isRestored,
  keys,
  pasted,
  startTerminal,
  type TerminalOptions,
  type TestTerminal,
} from '../support/terminal.ts';

const DEMO = join(scratchFolder(), 'demo.js');
const started: TestTerminal[] = [];

beforeAll(async () => {
  await bundleProgram(packagePath('test/tui/support/demo.ts'), DEMO);
});
afterEach(() => Promise.all(started.splice(0).map(({ close }) => close())));

function start(options: TerminalOptions = {}, args: string[] = [DEMO]) {
  const LOG = join(scratchFolder(), 'log');
  writeFileSync(LOG, '');
  const session = startTerminal(args, { command: process.execPath, ...options, env: { LOG, ...options.env } });
  started.push(session);
  const log = () =>
    readFileSync(LOG, 'utf8')
      .split('\n')
      // What follows the last line break may still be being written.
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { ...session, log };
}

async function writing(options: TerminalOptions = {}, args?: string[]) {
  const session = start(options, args);
  await session.waitFor('What next?');
  session.type('1so far');
  await session.waitFor('› so far');
  return session;
}

test('keys in one chunk take effect one at a time, across screens, even under CI=true', async () => {
  const session = start({ env: { CI: 'true' } });
  await session.waitFor('What next?');
  session.type(`1ab${keys('left')}cxx${keys('backspace', 'backspace')}${pasted('1\r2')}\r`);
  session.type(
    `${keys('down', 'enter')}12𠮷${keys('backspace', 'down', 'enter')}4${keys('end', 'up', 'enter', 'ctrl-c')}`,
  );
  expect(await session.exited).toMatchObject({ exitCode: 0 });
  expect(session.log()).toEqual([
    { action: 'enter', text: 'ac1\n2b' },
    { action: 'enter', value: 112, query: '12', index: 1 },
    38,
  ]);
  expect(isRestored(session)).toBe(true);
});

test('a letter is one byte, a burst is one frame, and the cursor is at the caret', async () => {
  const session = await writing();
  const before = session.output().length;
  session.type('x');
  await session.waitFor('so farx');
  session.type(`qq${keys('backspace', 'backspace')}yz`);
  await session.waitFor('so farxyz');
  expect(session.output().slice(before)).toBe('xyz');
  expect(session.cursor()).toEqual({ row: 4, column: ' › so farxyz'.length });
});

test('a resize lays the screen out again', async () => {
  const session = await writing();
  for (const [columns, rows] of [
    [60, 16],
    [10, 3],
    [132, 50],
  ]) {
    session.resize(columns, rows);
    await session.waitFor(
      () => columns < 60 || (session.lines()[rows - 1].includes('F1 help') && session.screen().includes('› so far')),
    );
  }
  expect(session.screen().match(/F1 help/g)).toHaveLength(1);
});

test('in the C locale with NO_COLOR, hostile text arrives as harmless ASCII', async () => {
  const session = start({ env: { LANG: 'C', NO_COLOR: '1' } });
  session.type('3');
  await session.waitFor('Cafe ?]0;owned?');
  await session.waitFor('* Town 3 ?[31m?2J');
  expect(session.output()).toMatch(/^[\0-~]*$/);
  expect(session.output()).not.toMatch(/;3\d[;m]/);
});

describe('the end', () => {
  test.each([
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['SIGINT', 130],
  ] as const)('%s applies every key, flushes once, and restores the terminal', async (signal, exitCode) => {
    const session = await writing();
    session.type('\r1the last word');
    await vi.waitUntil(() => session.log().length > 0, { timeout: 60_000, interval: 1 });
    session.kill(signal);
    session.kill(signal);
    expect(await session.exited).toMatchObject({ exitCode });
    expect(session.log().slice(1)).toEqual([{ flushed: 'the last word' }]);
    expect(isRestored(session)).toBe(true);
  });

  test.each(['screen', 'plain'])('the %s program ends when its terminal does', async (mode) => {
    const session = mode === 'screen' ? await writing() : start({}, [DEMO, '--plain']);
    await session.waitFor(/so far|Number/);
    session.hangUp();
    const { exitCode, signal } = await session.exited;
    expect(mode === 'screen' ? [129] : [0, 129]).toContain(signal ? 128 + signal : exitCode);
    if (mode === 'screen') expect(session.log()).toEqual([{ flushed: 'so far' }]);
  });

  test.each([
    [' timer-crash and on', 'so far timer-crash and on'],
    [' render-crash', 'so far render-cras'],
  ])('a crash at%s flushes, restores the terminal, and says so plainly', async (typed, flushed) => {
    const session = await writing();
    session.type(typed);
    expect(await session.exited).toMatchObject({ exitCode: 2 });
    expect(session.log()).toEqual([{ flushed }]);
    expect(isRestored(session)).toBe(true);
    expect(session.screen().trim()).toMatch(/^Fieldwise stopped unexpectedly/);
  });

  test('Ctrl-C gets out of a task that never ends', async () => {
    const session = start();
    session.type('5');
    await session.waitFor('Stalled');
    session.press('ctrl-c');
    expect(await session.exited).toMatchObject({ exitCode: 130 });
    expect(isRestored(session)).toBe(true);
  });

  test('plain mode sends no escape codes, and keeps a half-typed line', async () => {
    const session = start({ env: { TERM: 'dumb' } }, [DEMO, '--plain']);
    session.type('1\rhalf a li');
    await session.waitFor('Your words');
    session.kill('SIGTERM');
    await session.exited;
    expect(session.log()).toEqual([{ flushed: 'half a li' }]);
    expect(session.output()).not.toContain('\x1b');
  });
});

test('a stalled line holds up no keys, and gets the last frame when it clears', async () => {
  const session = await writing({ columns: 200, rows: 100 });
  session.child.pause();
  for (let round = 1; round <= 30; round++) {
    session.type(pasted(`${round % 10}`.repeat(20_000)));
    session.type('\r1');
    await vi.waitUntil(() => session.log().length === round, { timeout: 60_000, interval: 5 });
    session.type(pasted('x'.repeat(20_000)));
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
  session.type(`${keys('ctrl-u')}caught up`);
  session.child.resume();
  await session.waitFor((screen) => screen.includes('› caught up') && !screen.includes('xxx'));
});

test('Ctrl-Z gives the shell a sane terminal, and fg brings the screen back', async () => {
  const session = start({ command: 'bash', env: { PS1: 'shell> ' } }, ['--norc', '--noediting']);
  session.type(`"${process.execPath}" "${DEMO}"\r`);
  await session.waitFor('What next?');
  session.type(`1so far${keys('ctrl-z')}`);
  await session.waitFor('Stopped');
  expect(isRestored(session)).toBe(true);
  session.resize(70, 20);
  session.type('stty -a | grep -o " icanon"; fg\r');
  await session.waitFor(() => session.lines()[19].includes('F1 help'));
  session.type(' and on');
  await session.waitFor('› so far and on');
  expect(session.output()).toContain('\n icanon');
});

describe('the external editor', () => {
  const EDITOR = `sh -c 'echo editing; read line; echo "$line" >> "$1"; echo saved; read line' editor`;

  async function editing() {
    const session = await writing({ env: { EDITOR } });
    session.press('ctrl-x');
    await session.waitFor('editing');
    expect(isRestored(session)).toBe(true);
    session.type('more\r');
    await session.waitFor('saved');
    return session;
  }

  test('has the keyboard to itself, and hands the text back', async () => {
    const session = await editing();
    session.press('enter');
    await session.waitFor(/› so far\n +more/);
  });

  test('keeps what it had saved when the line drops', async () => {
    const session = await editing();
    session.hangUp();
    await session.exited;
    expect(session.log()).toEqual([{ flushed: 'so far\nmore' }]);
  });
});
