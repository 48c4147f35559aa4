import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { extendingStarter } from '../../src/profile/starter.ts';
import { checkProfile } from '../../src/rules/check-profile.ts';
import { packagePath } from '../../src/support/paths.ts';
import { written } from '../profile/files.ts';
import { sandbox } from '../support/cli.ts';

const ids = shippedProfiles().map(({ id }) => id);

test('list names the shipped profiles', () => {
  expect(sandbox().json(['profile', 'list'])).toContainEqual(expect.objectContaining({ id: 'nyheritage' }));
});

test("show gives a profile's fields, or the catalog's", () => {
  const { run, json } = sandbox();
  expect(json(['profile', 'show', 'nyheritage']).fields[0]).toMatchObject({
    id: 'title',
    label: 'Title',
    obligation: 'required',
    repeatable: false,
  });
  expect(run(['profile', 'show'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no catalog') });
  run(['init', '--profile', 'nyheritage']);
  expect(run(['profile', 'show', '--kind', 'collection']).stdout).toMatch(/Abstract +abstract +required/);
});

test('new writes a starter that passes, and replaces a file only when told to', () => {
  const { run, folder } = sandbox();
  writeFileSync(join(folder, 'ours.yaml'), 'mine');
  expect(run(['profile', 'new', 'ours.yaml'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(readFileSync(join(folder, 'ours.yaml'), 'utf8')).toBe('mine');
  expect(run(['profile', 'new', 'ours.yaml', '--force']).status).toBe(0);
  expect(run(['profile', 'check', 'ours.yaml'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no problems'),
  });
});

test('new names an extended file from the folder of the new one', () => {
  const { run, json, folder } = sandbox();
  mkdirSync(join(folder, 'branch'));
  writeFileSync(join(folder, 'base.yaml'), run(['profile', 'new']).stdout);
  run(['profile', 'new', 'branch/2nd Branch.yaml', '--extends', 'base.yaml']);
  expect(json(['profile', 'show', 'branch/2nd Branch.yaml'])).toMatchObject({
    id: 'profile-2nd-branch',
    target: 'csv',
  });
});

test.each(ids)('a starter that extends %s passes, and so do the changes that it suggests', async (id) => {
  const text = extendingStarter('ours', await loadProfile(id), id);
  const tried = text.replace(/(?<=To try one[\s\S]*)^# /gm, '');
  expect(checkProfile(written({ 'ours.yaml': text })).problems).toEqual([]);
  expect(checkProfile(written({ 'ours.yaml': tried })).profile?.fields.map(({ label }) => label)).toContain('Given By');
});

test('check exits 1 for problems, and 2 where it cannot read the file', () => {
  const { run, folder } = sandbox();
  writeFileSync(join(folder, 'ours.yaml'), 'id: ours\nname: Ours\nextends: nyheritge\n');
  const { status, stdout } = run(['profile', 'check', 'ours.yaml', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { file: 'ours.yaml', line: 3, remedy: 'Did you mean "nyheritage"?' },
  ]);
  expect(run(['profile', 'check', 'other.yaml']).status).toBe(2);
});

test('the JSON Schema accepts the shipped profiles and a change, and refuses a misspelling', () => {
  const schema = z.fromJSONSchema(sandbox().json(['profile', 'schema']));
  for (const id of ids) {
    const settings = parse(readFileSync(packagePath('profiles', `${id}.yaml`), 'utf8'), {
      merge: true,
      maxAliasCount: -1,
    });
    expect(schema.safeParse(settings).error?.issues).toBeUndefined();
  }
  const change = (field: object) => schema.safeParse({ id: 'a', name: 'A', extends: 'b', fields: [field] }).success;
  expect(change({ id: 'title', after: 'date', addRules: [{ kind: 'capitals' }] })).toBe(true);
  expect(change({ id: 'title', obligaton: 'required' })).toBe(false);
});
