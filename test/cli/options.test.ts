import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';

function withCatalog() {
  const person = sandbox();
  person.run(['init', '--profile', 'nyheritage']);
  return person;
}

test.each([
  ['explain --crib', '<!doctype html>'],
  ['report --html', '<!doctype html>'],
  ['train --csv', 'Learner,'],
  ['profile new', 'fields:'],
  ['export --format csv --out', 'Title,'],
])('%s takes - for standard output, and replaces a file only with --force', (command, expected) => {
  const { run, folder } = withCatalog();
  const args = command.split(' ');
  expect(run([...args, '-']).stdout).toContain(expected);
  expect(existsSync(join(folder, '-'))).toBe(false);

  const path = join(folder, 'taken');
  writeFileSync(path, 'mine');
  expect(run([...args, path])).toMatchObject({ status: 2, stderr: expect.stringContaining('add --force') });
  expect(readFileSync(path, 'utf8')).toBe('mine');
  expect(run([...args, path, '--force']).status).toBe(0);
  expect(readFileSync(path, 'utf8')).toContain(expected);
});

test('check refuses a kind of record that the guideline lacks, and does not call it free of errors', () => {
  expect(withCatalog().run(['check', '--kind', 'itme'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no "itme" records'),
  });
});
