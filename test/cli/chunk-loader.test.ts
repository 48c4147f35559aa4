import { readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, sandbox } from '../support/cli.ts';

const codeIn = (cache: string) =>
  readdirSync(cache, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes(process.version));

test('the code that the build compiled is used, so none is kept for the person', () => {
  const { folder, run } = sandbox();
  expect(run(['--help']).status).toBe(0);
  expect(codeIn(folder)).toEqual([]);
});

test('under other V8 settings code is kept in the cache folder, used again, and replaced if damaged', () => {
  const { folder, run } = sandbox();
  const help = () => run(['--help'], { env: { NODE_OPTIONS: '--max-old-space-size=300' } });
  const expected = help();
  const file = join(folder, codeIn(folder)[0]);
  const { ino } = statSync(file);
  expect(help()).toEqual(expected);
  expect(statSync(file).ino).toBe(ino);
  truncateSync(file, 100);
  expect(help()).toEqual(expected);
  expect(statSync(file).size).toBeGreaterThan(100);
});

test('a cache folder that cannot be made stops nothing', () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=300', XDG_CACHE_HOME: BIN };
  expect(sandbox().run(['--help'], { env })).toMatchObject({ status: 0, stderr: '' });
});
