import { rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect, test } from 'vitest';
import { createCatalog } from '../../src/catalog/open.ts';
import { loadProfile } from '../../src/profile/load.ts';
import { checkProfile } from '../../src/rules/check-profile.ts';
import { scratchFolder } from '../support/cli.ts';
import { courseOf, LOCAL, ownProfile } from './helpers.ts';

const ITEM = `items:
  - id: jug
    name: A jug
    description: [A brown jug from about 1900.]
    answers:
      name: Brown jug
      made: um 1900
`;
const WITH_FILE = `exercises: drills.yaml\n${LOCAL}`;

test('a shipped profile only names its exercises, so that start-up does not read them', async () => {
  expect((await loadProfile('scdl')).exercises).toMatchObject({ include: 'scdl', items: [] });
});

test("a trainer's exercises pass the check and reach a catalog's copy of the profile", async () => {
  const path = ownProfile(WITH_FILE, ITEM);
  expect(checkProfile(path).problems).toEqual([]);
  const { folder } = await createCatalog(scratchFolder(), path, {});
  rmSync(dirname(path), { recursive: true });
  const { items } = await courseOf(`${folder}/profile/ours.yaml`);
  expect(items[0]?.answers).toEqual({ name: { model: 'Brown jug' }, made: { model: 'um 1900' } });
});

test.each([
  [ITEM.replace('um 1900', 'about 1900'), 7, /breaks the rules of Made/, /Write "um 1900"/],
  [ITEM.replace('made:', 'maed:'), 7, /no field with the id "maed"/, /Did you mean "made"/],
  [ITEM.replace('      name: Brown jug\n', ''), 2, /Name is required/, /Add "name"/],
  [ITEM.replace('answers', 'answer'), 5, /answer/, /answers/],
  [ITEM.replace('um 1900', '{ model: um 1900, also: [c. 1900] }'), 7, /"c. 1900" breaks/, /um 1900/],
  [ITEM.replace('um 1900', '{ model: um 1900, traps: { um 1900: No. } }'), 7, /both right and wrong/, /Remove/],
  [ITEM + ITEM.replace('items:\n', ''), 8, /used twice/, /own id/],
  ['include: scld\n', 1, /No shipped profile/, /scdl/],
  ['questions:\n  - { id: q, field: made, ask: When?, answer: May 1900, rule: Digits. }', 2, /breaks/, /1900-05/],
  ['items:\n\t- id: x', 2, /tab/, /spaces/],
])('profile check gives the file, line and remedy: %#', (exercises, line, message, remedy) => {
  const problems = checkProfile(ownProfile(WITH_FILE, exercises)).problems;
  expect(problems.map((problem) => ({ ...problem, file: basename(problem.file) }))).toContainEqual({
    file: 'drills.yaml',
    line,
    message: expect.stringMatching(message),
    remedy: expect.stringMatching(remedy),
  });
});

test('a missing exercise file is reported at the line that names it', () => {
  expect(checkProfile(ownProfile(WITH_FILE)).problems).toMatchObject([{ line: 3, message: /drills\.yaml/ }]);
});

test('a year may be written without quotation marks', async () => {
  const { items } = await courseOf(ownProfile(WITH_FILE, ITEM.replace('um 1900', '1900')));
  expect(items[0]?.answers.made).toEqual({ model: '1900' });
});

test('a faulty model answer is never taught', async () => {
  const { items, faulty } = await courseOf(ownProfile(WITH_FILE, ITEM.replace('um 1900', 'about 1900')));
  expect([Object.keys(items[0]?.answers ?? {}), faulty]).toEqual([['name'], 1]);
});

test("an extending profile keeps the guideline's items, without the answers that no longer hold", async () => {
  const changes = `extends: nyheritage
hide: [subject]
fields:
  - { id: date_of_original, examples: [], rules: [{ kind: date, approximate: "ca. {date}" }] }
`;
  const { items, lessons, faulty } = await courseOf(ownProfile(changes));
  const asked = Object.keys(items[0]?.answers ?? {});
  expect([items.length, faulty, lessons]).toEqual([6, 0, {}]);
  expect(asked).toContain('creator');
  expect(asked.filter((id) => id === 'subject' || id === 'date_of_original')).toEqual([]);
  expect((await courseOf(ownProfile(`${changes}exercises: { include: }`))).items).toEqual([]);
});
