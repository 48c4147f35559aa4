import { expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { enter, shipped } from './setup.ts';

const [binghamton, scdl, bigsky] = await Promise.all(['binghamton', 'scdl', 'bigsky'].map((id) => shipped(id)));

test('two dates repeat each other only when they are the same date', () => {
  const left = (digital: string) => enter(binghamton, 'Date Created', '1974-11-05', { date_digital: [digital] }).left;
  expect(left('2011-11-05')).toEqual([]);
  expect(left('1974-11-05')).toEqual([['hint', 'repeats-field', '']]);
});

test('a role does not hide that the contributor is the creator', () => {
  expect(enter(scdl, 'Contributor Name', 'Lee, Ann (Editor)', { creator: ['Lee, Ann, 1950-'] }).left).toEqual([
    ['warning', 'repeats-field', ''],
  ]);
});

test('a value in the wrong field is offered a move', () => {
  const moved = (context, field: string, text: string) => enter(context, field, text).findings[0].fixes.at(-1).changes;
  expect(moved(binghamton, 'Rights', 'CC BY')).toEqual({
    rights: [],
    license: ['https://creativecommons.org/licenses/by/4.0/'],
  });
  expect(moved(bigsky, 'Format-Extent', '108 pages')).toEqual({
    format_extent: [],
    physical_dimensions: ['108 pages'],
  });
  expect(moved(bigsky, 'Genre (Short List)', 'chairs')).toEqual({ genre: [], genre_aat: ['chairs'] });
});

test('a closed list with no match names the field to use instead', () => {
  expect(choicesFor(requireField(bigsky.profile, 'genre'), 'chair', {}, bigsky).notice).toContain('Genre (AAT)');
});

test('a statement that needs a link asks until there is one', () => {
  const statement = 'http://rightsstatements.org/vocab/NoC-CR/1.0/';
  const link = 'https://example.org/terms';
  expect(enter(bigsky, 'rights', statement).left).toEqual([['hint', 'rights-link']]);
  expect(enter(bigsky, 'rights', `${statement}; ${link}`).left).toEqual([]);
  expect(enter(bigsky, 'rights', statement, { description: [`Terms: ${link}`] }).left).toEqual([]);
});
