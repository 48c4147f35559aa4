import { expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import type { Fields } from '../../src/profile/types.ts';
import { checkField } from '../../src/rules/engine.ts';
import { hasRightsHelper, nextRightsStep, type RightsAdvice } from '../../src/rules/rights/advice.ts';
import { everyContext, madeUp, TODAY } from './setup.ts';

const context = madeUp({
  date: { meaning: 'date' },
  type: { meaning: 'type' },
  owner: {},
  rights: { rules: [{ kind: 'rights', write: 'uri' }] },
  few: { rules: [{ kind: 'rights', write: 'uri', offer: ['InC', 'CNE'] }] },
  sentence: { rules: [{ kind: 'rights-sentence', contactFrom: 'owner' }] },
  line: { rules: [{ kind: 'copyright-line', openings: ['Digital image', 'Video'] }] },
});

const step = (name: string, answers: string[], fields: Fields = {}, today = TODAY) =>
  nextRightsStep(answers, requireField(context.profile, name), fields, { ...context, today });

function code(answers: string, fields?: Fields, today?: Date, name = 'rights') {
  const last = step(name, answers.split(','), fields, today);
  return last.kind === 'advice' ? last.choice.term?.codes?.[0] : last.question;
}

test.each([
  ['published,1930', 'NoC-US'],
  ['published,1931,yes,no', 'NoC-US'],
  ['published,1931,no', 'UND'],
  ['published,1963,yes,yes,no', 'NoC-US'],
  ['published,1963,yes,yes,yes,unsure', 'InC'],
  ['published,1964,yes,yes,lost', 'InC-RUU'],
  ['published,1977,yes,no', 'NoC-US'],
  ['published,1978,yes,no,no', 'NoC-US'],
  ['published,1978,yes,no,yes,other,InC-EDU', 'InC-EDU'],
  ['published,1989,yes,no,yes,no', 'NoC-US'],
  ['published,1989,yes,no,no,unsure', 'InC'],
  ['published,1990,ours,license,CC BY-NC', 'CC BY-NC'],
  ['unpublished,died,1955', 'NoC-US'],
  ['unpublished,died,1956,unsure', 'InC'],
  ['unpublished,unknown,1905', 'NoC-US'],
  ['unpublished,unknown,1906,no', 'UND'],
  ['unpublished,unknown,1955,unsure', 'UND'],
  ['unpublished,unknown,1936,yes,ours,InC', 'InC'],
  ['unpublished,unknown,1956,unsure', 'InC'],
  ['unpublished,organization,1905', 'NoC-US'],
  ['unpublished,living,other,CC0', 'CC0'],
  ['unpublished,organization,1906,unsure', 'InC'],
  ['federal', 'NoC-US'],
  ['unsure', 'CNE'],
])('in 2026, %s gives %s', (answers, expected) => expect(code(answers)).toBe(expected));

test('terms are counted from today', () => {
  expect(code('published,1931', {}, new Date(2026, 11, 31))).toMatch(/United States\?/);
  expect(code('published,1931', {}, new Date(2027, 0, 1))).toBe('NoC-US');
});

test('sound recordings have their longer term', () => {
  expect(code('published,1925', { type: ['Sound'] })).toBe('NoC-US');
  expect(code('published,1926,unsure', { type: ['Sound'] })).toBe('InC');
  expect(code('published,1975,yes,no', { type: ['Sound'] })).toBe('NoC-US');
});

test('a statement that the field does not offer gives way to one that claims less', () => {
  expect(code('published,', {}, TODAY, 'few')).toBe('CNE');
  expect(code('published,1990,lost', {}, TODAY, 'few')).toBe('InC');
});

test("the year starts as the record's latest sure year, and a bad one is asked again", () => {
  expect(step('rights', ['published'], { date: ['1925-1935'] })).toMatchObject({ kind: 'year', initial: '1935' });
  expect(step('rights', ['published'], { date: ['1900', '1950'] })).toMatchObject({ initial: '1950' });
  expect(step('rights', ['published'], { date: ['1930?'] })).toMatchObject({ initial: '' });
  expect(step('rights', ['published', '193'])).toMatchObject({ initial: '193', problem: expect.any(String) });
  expect(code('published,193,2999,1900')).toBe('NoC-US');
});

test('it builds the sentence and the line', () => {
  expect(
    step('sentence', ['published', '1990', 'other', 'Jo Long', 'InC-EDU', 'Town Library, Aiken, SC']),
  ).toMatchObject({
    choice: {
      values: ['Copyright © Jo Long. For educational use only. For more information, contact Town Library, Aiken, SC.'],
    },
    disclaimer: expect.stringContaining('not legal advice'),
  });
  expect(step('line', ['Video', '2010', 'Town Library'])).toMatchObject({
    choice: { values: ['Video © 2010 Town Library.'] },
  });
});

test('in every profile, every path ends in a value that passes, and no doubt ends in the public domain', async () => {
  let paths = 0;
  for (const within of await everyContext()) {
    for (const field of within.profile.fields.filter(hasRightsHelper)) {
      const walk = (answers: string[]): [string[], RightsAdvice][] => {
        const next = nextRightsStep(answers, field, {}, within);
        if (next.kind === 'advice') return [[answers, next]];
        const years = ['', '1800', '1940', '1970', '1985', '1989', '2020'];
        const replies =
          next.kind === 'options' ? next.options.map(({ id }) => id) : next.kind === 'year' ? years : ['Jo Long'];
        return replies.flatMap((reply) => walk([...answers, reply]));
      };
      for (const [answers, { choice }] of walk([])) {
        paths++;
        expect(
          checkField(field, { [field.id]: choice.values }, within).filter(({ severity }) => severity !== 'hint'),
        ).toEqual([]);
        if (answers.includes('unsure') || answers.includes(''))
          expect(choice.values[0]).not.toMatch(/NoC|NKC|public ?domain/i);
      }
    }
  }
  expect(paths).toBeGreaterThan(500);
});
