import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileProfile, inspectProfile } from '../../src/profile/compile.ts';
import { inAskingOrder, requireField } from '../../src/profile/fields.ts';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { portableProfile } from '../../src/profile/portable.ts';
import type { Field } from '../../src/profile/types.ts';
import { profileFile, written } from './files.ts';

const extended = (changes: string, base = 'nyheritage') => compileProfile(profileFile(`extends: ${base}\n${changes}`));
const ids = (fields: Field[]) => fields.map(({ id }) => id);
const kinds = (field: Field) => field.rules.map(({ kind }) => kind);

describe.each(shippedProfiles().map(({ id }) => id))('%s', (id) => {
  test('is inherited whole', async () => {
    expect(extended('', id)).toEqual({ ...(await loadProfile(id)), id: 'ours', name: 'Ours', summary: undefined });
  });

  test('can do without any one field', async () => {
    const { fields } = await loadProfile(id);
    for (const field of fields) expect(extended(`hide: [${field.id}]`, id).fields).toHaveLength(fields.length - 1);
  }, 60_000);
});

test('a change touches only what it names, and an empty setting removes the inherited one', async () => {
  const base = requireField(await loadProfile('nyheritage'), 'subject');
  const ours = extended(`fields:
  - id: subject
    obligation: required
    examples:
    vocabulary: { control: closed }
    map: { primo: Topics }`);
  expect(requireField(ours, 'subject')).toEqual({
    ...base,
    obligation: 'required',
    examples: [],
    vocabulary: { ...base.vocabulary, control: 'closed' },
    map: { ...base.map, primo: 'Topics' },
  });
});

test('rules are replaced, added or dropped', () => {
  const ours = extended(`fields:
  - { id: title, dropRules: [no-article, no-html], addRules: [{ kind: capitals }] }
  - { id: notes, rules: [{ kind: final-period }] }`);
  expect(kinds(requireField(ours, 'title'))).toEqual(['no-brackets', 'placeholder', 'one-line', 'capitals']);
  expect(kinds(requireField(ours, 'notes'))).toEqual(['final-period']);
});

test('fields are added last, or beside a neighbor in both orders', () => {
  const ours = extended(`fields:
  - { id: donor, label: Donor, after: title }
  - { id: shelf, label: Shelf }
  - { id: file_name, before: title }`);
  for (const fields of [ours.fields, inAskingOrder(ours)]) {
    expect(ids(fields).slice(0, 4)).toEqual(['file_name', 'title', 'donor', 'description']);
    expect(ids(fields).at(-1)).toBe('shelf');
  }
  expect(requireField(ours, 'donor').question).toBe('Fill in Donor.');
});

test('order brings questions forward and leaves exports alone', () => {
  const ours = extended('order: [type, title]');
  expect(ids(inAskingOrder(ours)).slice(0, 3)).toEqual(['type', 'title', 'description']);
  expect(ours.fields[0].id).toBe('title');
});

test('hiding a field releases what depended on it', () => {
  const ours = extended('hide: [longitude, type, date_of_original, file_name, location]');
  expect(kinds(requireField(ours, 'latitude'))).toEqual(['coordinate']);
  expect(requireField(ours, 'physical_format').vocabulary).toEqual({
    lists: ['nyheritage-formats'],
    control: 'closed',
  });
  expect(requireField(ours, 'date_of_digital').rules).toMatchObject([{ kind: 'date', notBefore: [] }]);
  expect(kinds(requireField(ours, 'format_of_digital'))).toEqual(['media-type']);
  for (const field of [requireField(ours, 'hidden_date'), requireField(ours.companions.collection, 'locations')]) {
    expect([field.ask, field.derive]).toEqual(['item', undefined]);
  }
});

test('the last field of a group becomes required', () => {
  const path = written({
    'ours.yaml': 'id: ours\nname: Ours\nextends: base.yaml\nhide: b',
    'base.yaml': `groups: [{ label: Either, fields: [a, b] }]
fields: [{ id: a, label: A, obligation: one-of }, { id: b, label: B, obligation: one-of }]`,
  });
  expect(compileProfile(path)).toMatchObject({ groups: [], fields: [{ id: 'a', obligation: 'required' }] });
});

test('a circle of files is refused at the line that closes it', () => {
  const path = written({ 'a.yaml': 'id: a\nname: A\nextends: b.yaml', 'b.yaml': 'id: b\nextends: ./a.yaml' });
  expect(inspectProfile(path).problems).toMatchObject([
    { file: expect.stringMatching(/b\.yaml$/), line: 2, message: expect.stringContaining('circle') },
  ]);
  expect(() => compileProfile(profileFile('extends: dublin-core\ncompanions: { again: ours.yaml }'))).toThrow('circle');
});

describe('a portable profile', () => {
  test('is the same profile once its files are gone, and still names the shipped one', () => {
    const path = written({
      'ours.yaml': 'id: ours\nname: Ours\nextends: region/base.yaml\nhide: [county]\ncompanions: { institution: }',
      'region/base.yaml': `extends: nyheritage
companions: { collection: collection.yaml }
fields:
  - { id: county, label: County }
  - { id: box, label: Box, examples: [007, 1.50, "true"] }`,
      'region/collection.yaml': 'id: sets\nname: Sets\nextends: nyheritage/collection\nhide: [school_city]',
    });
    const original = compileProfile(path);
    const text = portableProfile(path);
    rmSync(dirname(path), { recursive: true });
    expect(compileProfile(written({ 'copy.yaml': text }))).toEqual(original);
    expect(text).toContain('extends: nyheritage\n');
    expect(requireField(original, 'box').examples.map(({ value }) => value)).toEqual(['007', '1.50', 'true']);
    expect(Object.keys(original.companions)).toEqual(['collection']);
  });

  test('keeps the comments of a file that stands alone', () => {
    const path = profileFile('# Agreed in May.\nextends: dublin-core\n');
    expect(portableProfile(path)).toBe(readFileSync(path, 'utf8'));
  });

  test('is refused for a faulty file', () => {
    expect(() => portableProfile(profileFile('extends: nothing'))).toThrow(/ours\.yaml:3: There is no profile/);
  });
});
