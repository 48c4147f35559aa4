import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { saveFile } from '../../src/flows/save-file.ts';
import { chooseGuideline } from '../../src/flows/set-up.ts';
import { openConsole } from '../../src/plain/console.ts';
import { plainPrompts } from '../../src/plain/prompts.ts';
import { writeAtomic } from '../../src/support/atomic-write.ts';
import { smallProfile } from '../catalog/fixtures.ts';
import { scratchFolder } from '../support/cli.ts';

async function answering(lines: string[], flow) {
  const console = openConsole(Readable.from([Buffer.from(`${lines.join('\n')}\n`)]), new PassThrough().resume());
  return flow(plainPrompts(console)).finally(console.close);
}

function withTakenName() {
  const folder = scratchFolder();
  const name = join(folder, 'taken');
  writeFileSync(name, 'old');
  const write = (path, overwrite) => writeAtomic(path, 'new', { overwrite });
  const save = (...lines: string[]) => answering(lines, (prompts) => saveFile(prompts, [], { name, write }));
  return { folder, name, save };
}

test('a file is replaced only if the person agrees', async () => {
  const { name, save } = withTakenName();
  expect(await save('', 'no', '/back')).toBeUndefined();
  expect(readFileSync(name, 'utf8')).toBe('old');
  expect(await save('', 'yes')).toMatchObject({ path: name });
  expect(readFileSync(name, 'utf8')).toBe('new');
});

test('a place that cannot be written to leads back to the question', async () => {
  const { folder, save } = withTakenName();
  const path = join(folder, 'free');
  expect(await save(join(folder, 'no', 'such'), '', path)).toMatchObject({ path });
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('a profile file may be dragged into the window, which quotes its path', async () => {
  const path = smallProfile();
  expect(await answering(['another', `'${path}' `], (prompts) => chooseGuideline(prompts, [], []))).toBe(path);
});
