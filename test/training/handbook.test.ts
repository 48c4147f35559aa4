import { expect, test } from 'vitest';
import { cribSheet } from '../../src/training/crib.ts';
import { handbookOf, searchHandbook } from '../../src/training/handbook.ts';
import { courseOf, ownProfile } from './helpers.ts';

test('search finds a field by its name, its rules or its terms, and says what matched', async () => {
  const entries = handbookOf((await courseOf('nyheritage')).context);
  const first = (query: string) => searchHandbook(entries, query)[0];
  expect(searchHandbook(entries, '')).toHaveLength(entries.length);
  expect(first('langu')?.field.id).toBe('language');
  expect(first('narrators')).toMatchObject({ field: { id: 'creator' }, passage: /Narrator/ });
  expect(first('musket')?.passage).toMatch(/^Ammunition and weapons/);
  expect(first('How do I write a circa date?')?.field.id).toBe('date_of_original');
  expect(searchHandbook(entries, 'who was interviewed').map(({ field }) => field.id)).toContain('creator');
  expect(first('zzzz')).toBeUndefined();
});

test('a term that is called by the word is shown before advice that mentions it', async () => {
  const found = searchHandbook(handbookOf((await courseOf('wabash')).context), 'yearbook');
  expect(found.find(({ field }) => field.id === 'material_type')?.passage).toMatch(/^Viewbooks/);
});

test('the crib sheet prints a narrowed list in its parts', async () => {
  expect(cribSheet((await courseOf('nyheritage')).context)).toMatch(
    /Physical Format, for Sound:<\/strong> Born digital · Broadcasts/,
  );
});

test("the crib sheet has every asked field and term list, and a profile's text stays text", async () => {
  const { context } = await courseOf(ownProfile('extends: bigsky\nfields: [{ id: title, label: "<img src=x>" }]'));
  const page = cribSheet(context);
  expect(page).toContain('&lt;img src=x&gt;');
  expect(page).not.toMatch(/<(img|script|link)/);
  for (const { label } of context.profile.fields.filter(({ id }) => id !== 'title')) expect(page).toContain(label);
  expect(page).toContain('postcards · sound recordings');
});
