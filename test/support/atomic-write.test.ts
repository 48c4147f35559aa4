import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FileExistsError, makeFolder, writeAtomic, writeAtomicStream } from '../../src/support/atomic-write.ts';
import { scratchFolder } from './cli.ts';

test('text and bytes are written in order', async () => {
  const path = join(scratchFolder(), 'out');
  await writeAtomicStream(path, ['é', Buffer.from('b'), 'c'.repeat(70_000), 'd']);
  expect(readFileSync(path, 'utf8')).toBe(`éb${'c'.repeat(70_000)}d`);
});

test('a source that fails leaves the old file and nothing else', async () => {
  const folder = scratchFolder();
  writeAtomic(join(folder, 'out'), 'old');
  function* chunks() {
    yield 'x'.repeat(100_000);
    throw new Error('broken');
  }
  await expect(writeAtomicStream(join(folder, 'out'), chunks())).rejects.toThrow('broken');
  expect(readdirSync(folder)).toEqual(['out']);
  expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('old');
});

test('a file that appears meanwhile is not overwritten unasked', async () => {
  const path = join(scratchFolder(), 'out');
  function* chunks() {
    writeAtomic(path, 'theirs');
    yield 'mine';
  }
  await expect(writeAtomicStream(path, chunks(), { overwrite: false })).rejects.toThrow(FileExistsError);
  expect(readFileSync(path, 'utf8')).toBe('theirs');
});

test('a link is written through, and a private file stays private', () => {
  const folder = scratchFolder();
  writeAtomic(join(folder, 'real'), 'old');
  chmodSync(join(folder, 'real'), 0o600);
  symlinkSync('real', join(folder, 'link'));
  writeAtomic(join(folder, 'link'), 'new');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
  expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o600);
});

test("what is made in a group's folder can be changed by the group", () => {
  const folder = scratchFolder();
  chmodSync(folder, 0o770);
  makeFolder(join(folder, 'a', 'b'));
  writeAtomic(join(folder, 'a', 'b', 'out'), '');
  expect(statSync(join(folder, 'a', 'b', 'out')).mode & 0o060).toBe(0o060);
});

test('a failure names the file and the cause', () => {
  const folder = scratchFolder();
  expect(() => writeAtomic(folder, '')).toThrow('it is a folder');
  expect(() => writeAtomic(join(folder, 'no', 'out'), '')).toThrow(/no\/out: there is no such/);
});
