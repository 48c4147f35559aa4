import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOf, item, newCatalog, smallProfile, titles } from '../catalog/fixtures.ts';
import { sandbox } from '../support/cli.ts';

const sets = (...values: string[]) => values.flatMap((value) => ['--set', value]);
const DEFAULTS = sets('Collection ID=SCRLC001', 'rights=http://rightsstatements.org/vocab/NoC-US/1.0/');

async function withCatalog() {
  const person = sandbox();
  return { ...person, store: await newCatalog(person.catalog) };
}

test('add rewrites, derives and says so; a failed add leaves a draft that does not block the corrected one', () => {
  const { run, json } = sandbox();
  expect(run(['init', '--profile', 'nyheritage', ...DEFAULTS]).status).toBe(0);
  const values = sets(
    'Title=Mill = home',
    'date of original=1920',
    'Format of Digital=IMAGE/JPEG',
    'Subject=Mills; Dams',
    'Subject=Rivers',
  );
  const failed = run(['add', ...values]);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('File Name is required') });
  const added = run(['add', ...values, ...sets('File Name=mill.jpg')]);
  expect(added).toMatchObject({ status: 0, stderr: expect.stringContaining('Format of Digital is now "image/jpeg"') });
  const fields = {
    title: ['Mill = home'],
    hidden_date: ['1920'],
    subject: ['Mills', 'Dams', 'Rivers'],
    collection_id: ['SCRLC001'],
  };
  expect(json(['list'])).toMatchObject([{ id: added.stdout.trim(), fields }]);
  expect(json(['list', '--drafts'])).toMatchObject([{ id: failed.stdout.trim() }]);
  expect(run(['add', ...values, ...sets('File Name=other.jpg')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already has this Title'),
  });
});

test('init makes nothing when a value or a field is wrong, and never replaces a catalog', () => {
  const { run, catalog } = sandbox();
  const init = (...more: string[]) => run(['init', '--profile', 'nyheritage', ...more]).status;
  expect([init(...sets('Type=Xyzzy')), init(...sets('Titel=x')), init('--host-supplies', 'Title')]).toEqual([1, 2, 2]);
  expect(existsSync(catalog)).toBe(false);
  expect([init(), init()]).toEqual([0, 2]);
});

test("a person's own profile travels with the catalog, which is found from the working folder", () => {
  const { run } = sandbox();
  const env = { FIELDWISE_CATALOG: undefined };
  const profile = smallProfile();
  run(['init', '--profile', profile, '--catalog', '.', '--host-supplies', 'number'], { env });
  rmSync(profile);
  expect(JSON.parse(run(['defaults', '--json'], { env }).stdout)).toMatchObject({
    profile: 'small',
    hostSupplied: ['number'],
  });
});

test('defaults and templates are set, used and removed', async () => {
  const { run, json } = await withCatalog();
  run(['defaults', ...sets('Owner=', 'Note=Gift')]);
  run(['defaults', '--template', 'Post cards', ...sets('Topic=Views; Mail')]);
  expect(json(['add', '--template', 'post cards', ...sets('Title=Mill')]).fields).toEqual({
    title: ['Mill'],
    topic: ['Views', 'Mail'],
    note: ['Gift'],
  });
  expect(json(['defaults', '--template', 'POST CARDS', '--unset', 'topic']).templates).toEqual({});
  expect(json(['defaults', '--unset', 'Owner']).starting).toEqual({ note: ['Gift'], owner: ['The town'] });
});

test('a record is found by id, the start of one, title or identifier, and never by a guess', async () => {
  const { run, json, store } = await withCatalog();
  store.save({ id: 'abc1', ...item('Old mill', { number: ['N-1'] }) });
  store.save({ id: 'abd2', ...item('Dam\u001b[2J') });
  for (const name of ['ABC', 'old  MILL', 'n-1']) expect(json(['show', name]).id).toBe('abc1');
  expect(run(['delete', 'ab'])).toMatchObject({ status: 2, stderr: expect.stringContaining('could mean 2 records') });
  expect(run(['delete', '']).status).toBe(2);
  expect(run(['list', 'dam']).stdout).toBe('abd2  Dam\ufffd[2J\n');
});

test('deleting, going back a version and undoing a batch all show in the history', async () => {
  const { run, json, store } = await withCatalog();
  const first = store.save(item('Mill'));
  store.save({ ...first, ...item('Old mill') });
  await store.saveAll([item('Imported')], 'Import of cards.csv');
  run(['delete', 'Old mill', '--cataloger', 'Ben']);
  expect(run(['show', first.id]).stderr).toContain(`fieldwise restore ${first.id}`);
  expect(json(['restore', 'old mill']).revision).toBe(4);
  expect(json(['restore', first.id, '--revision', '1']).fields.title).toEqual(['Mill']);
  expect(json(['restore', '--batch', 'last', '--cataloger', 'Ann']).undone).toBe(1);
  expect(titles(store.records())).toEqual(['Mill']);
  expect(run(['history', 'Mill']).stdout).toMatch(
    /Revision 3: deleted .* by Ben\n\nRevision 2.*\n {2}Title {2}was: Mill\n +now: Old mill/,
  );
  expect(json(['history']).map(({ action }) => action)).toEqual([
    'batch',
    'restored',
    'restored',
    'deleted',
    'batch',
    'changed',
    'created',
  ]);
});

test("the wizard's unfinished work is a draft with the text still in the box, and deleting it can be undone", async () => {
  const { run, json, store } = await withCatalog();
  const handle = store.beginWork();
  const position = { field: 'topic', text: 'Riv', cursor: 3, slot: 1, onReview: false };
  handle.write({ id: 'half', content: item('Mill', { topic: ['Dams'] }), position });
  const fields = { title: ['Mill'], topic: ['Dams', 'Riv'] };
  expect(json(['list', '--drafts', 'riv'])).toMatchObject([{ id: 'half', fields, live: true }]);
  expect(run(['delete', 'half'])).toMatchObject({ status: 2, stderr: expect.stringContaining('open now') });
  handle.release();
  run(['delete', 'Mill']);
  expect(json(['list', '--drafts'])).toEqual([]);
  expect(json(['restore', 'half'])).toMatchObject({ status: 'draft', fields });
});

test('list names a damaged file and still gives the rest', async () => {
  const { run, store } = await withCatalog();
  const path = fileOf(store, store.save(item('Mill')).id);
  store.save(item('Dam'));
  writeFileSync(path, '{');
  const { stdout, stderr } = run(['list', '--json']);
  expect(titles(JSON.parse(stdout))).toEqual(['Dam']);
  expect(stderr).toContain(`${path} is damaged`);
});
