import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BIN, sandbox } from '../support/cli.ts';

let person: ReturnType<typeof sandbox>;
let importing: { stderr: string };
const shell = (line: string) =>
  spawnSync('sh', ['-c', `"$0" "$1" ${line}`, process.execPath, BIN], { env: person.env, encoding: 'utf8' });

beforeAll(() => {
  person = sandbox();
  const long = 'word '.repeat(60_000);
  writeFileSync(join(person.folder, 'a.csv'), `Title,Transcript,Date\nMill,${long},3/4/1922\nDam,${long},\n`);
  person.run(['init', '--profile', 'nyheritage']);
  importing = person.run(['import', 'a.csv']);
});

test('a reader that stops early is no failure', () => {
  const { stdout, stderr } = shell('export --format json --drafts | head -c 5');
  expect([stdout, stderr]).toEqual(['{"fie', '']);
});

test.skipIf(!existsSync('/dev/full'))('a full disk behind standard output is named', () => {
  const { status, stderr } = shell('list --drafts > /dev/full');
  expect(status).toBe(2);
  expect(stderr).toContain('the disk is full');
});

test('an import says how to fill a field that is the same for a whole collection', () => {
  expect(importing.stderr).toContain('fieldwise replace collection_id "" "VALUE"');
});

test('check gives each choice of fix a line', () => {
  expect(person.run(['check']).stdout).toMatch(/^ {4}Fix: 1922-03-04.*\n {5}or: 1922-04-03/m);
});
