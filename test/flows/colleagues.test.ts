import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { ENTER, one, sitDown } from '../support/typist.ts';

function withQuilt() {
  const box = sandbox();
  box.run(['init', '--profile', 'dublin-core', '--set', 'Rights=']);
  box.run(['add', '--set', 'Title=Quilt', '--set', 'Date=1900']);
  const colleague = (field: string, value: string) =>
    box.run(['edit', 'Quilt', field, '--cataloger', 'B'], { input: `${value}\n/save\n` });
  return { ...box, colleague };
}

test('changes to different fields of one record are merged', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['edit', 'Quilt', 'description']);
  await person.answer('Description', one('Red and white.'));
  await person.waitFor('Save this record');
  box.colleague('date', '1901');
  person.type(ENTER);
  await person.exited;
  expect(box.json(['list'])[0].fields).toMatchObject({ description: ['Red and white.'], date: ['1901'] });
});

test('changes to the same field get a choice', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['edit', 'Quilt', 'date']);
  await person.answer('Date', one(`${keys('ctrl-u')}1899`));
  await person.waitFor('Save this record');
  box.colleague('date', '1901');
  person.type(ENTER);
  await person.on(/B also changed Date[\s\S]*Mine: 1899\n.*Theirs: 1901/, '2');
  await person.exited;
  expect(box.json(['list'])[0].fields.date).toEqual(['1901']);
});

test('a record deleted meanwhile can be brought back with the changes', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['edit', 'Quilt', 'description']);
  await person.answer('Description', one('Red and white.'));
  await person.waitFor('Save this record');
  box.run(['delete', 'Quilt']);
  person.type(ENTER);
  await person.on('Someone deleted this record', ENTER);
  await person.exited;
  expect(box.json(['list'])[0].fields.description).toEqual(['Red and white.']);
});

test('a draft that someone has open is not offered to a second person on the same login', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['new']);
  await person.answer('Title', 'Sampler');
  await person.waitFor('draft saved');
  expect(box.run(['new']).stdout).not.toContain('Sampler');
  expect(box.run(['edit', 'Sampler']).stderr).toContain('Someone else has that draft open');
  await person.close();
  expect(box.run(['new']).stdout).toContain('Carry on with "Sampler"');
});

test('when the disk refuses, the text stays on screen for another try', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['new', '--quick']);
  await person.answer('Title', one('Sampler'));
  await person.waitFor('draft saved');
  // A file in a folder's place stops even the superuser.
  const records = join(box.catalog, 'records');
  renameSync(records, `${records}-aside`);
  writeFileSync(records, '');
  await person.on('Save this record', ENTER);
  expect(await person.waitFor('Not saved.')).toMatch(/Title +Sampler/);
  rmSync(records);
  renameSync(`${records}-aside`, records);
  person.type(ENTER);
  await person.on('✓ Saved "Sampler"', keys('ctrl-c'));
  await person.exited;
});

test('when even the draft cannot be written, quitting leaves the words on the terminal', async () => {
  const box = withQuilt();
  const person = sitDown(box, ['new']);
  await person.answer('Title', '');
  rmSync(join(box.catalog, 'unfinished'), { recursive: true, force: true });
  writeFileSync(join(box.catalog, 'unfinished'), '');
  person.type(`${one('Sampler')}Cross-stitch`);
  await person.on('NOT SAVED', keys('ctrl-c'));
  await person.exited;
  expect(person.screen()).toMatch(/Title: Sampler\nDescription: Cross-stitch/);
});

test('keeping one warning does not hide that another record has the same title', () => {
  const box = withQuilt();
  box.run(['add', '--set', 'Title=Blanket']);
  const input = '/keep Sept 15 1917\n/goto title\nQuilt\n/save\n';
  box.run(['edit', 'Blanket', 'date'], { input });
  const [, record] = box.json(['list']);
  expect(box.json(['show', record.id]).kept).toHaveLength(1);
  const again = box.run(['new', '--from', record.id], { input: '/goto title\nQuilt\n/save\n' });
  expect(again.stdout).toMatch(/Record \S+ has the same Title. Change one/);
});
