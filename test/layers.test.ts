import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { shippedProfiles } from '../src/profile/load.ts';
import { packagePath } from '../src/support/paths.ts';

// Top to bottom, as in docs/architecture.md.
const LAYERS =
  'cli flows tui plain terminal wizard training dialog editing mending scans exchange catalog rules vocabulary profile support'.split(
    ' ',
  );

const source = packagePath('src');
const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => ({ name, text: readFileSync(join(source, name), 'utf8') }));
const depthOf = (name: string) => LAYERS.indexOf(name.split(sep)[0]);

test('every source file is in a known layer', () => {
  expect(files.filter(({ name }) => depthOf(name) < 0).map(({ name }) => name)).toEqual([]);
});

test('imports point down the layers', () => {
  const upward = files.flatMap(({ name, text }) =>
    [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, path]) => relative(source, join(source, dirname(name), path)))
      .filter((target) => depthOf(target) < depthOf(name))
      .map((target) => `${name} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

test('only tui uses React and Ink', () => {
  const users = files.filter(({ text }) => /from '(react|ink)[-'/]/.test(text));
  expect(users.filter(({ name }) => !name.startsWith('tui')).map(({ name }) => name)).toEqual([]);
});

test('no profile is named in the source', () => {
  const ids = shippedProfiles().map(({ id }) => id);
  const named = files.flatMap(({ name, text }) =>
    ids.filter((id) => text.toLowerCase().includes(id)).map((id) => `${name}: ${id}`),
  );
  expect(named).toEqual([]);
});
