import { describe, expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import type { Fields } from '../../src/profile/types.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { deriveFields, harvest, itemsInCollection } from '../../src/rules/derive.ts';
import { applyFix, checkRecord, findingKey, hasErrors, settleRecord, withoutKept } from '../../src/rules/engine.ts';
import type { RuleContext } from '../../src/rules/types.ts';
import { readValues } from '../../src/rules/values.ts';
import { enter, factsOf, madeUp } from './setup.ts';

const found = (fields: Fields, context: RuleContext) =>
  checkRecord(fields, context).map(({ field, severity, rule }) => `${field} ${severity} ${rule}`);

describe('reading values', () => {
  const { profile } = madeUp({ one: {}, list: { repeatable: true }, prose: { repeatable: true, split: false } });
  test.each([
    ['list', ' a ;b;; c;\n', ['a', 'b', 'c']],
    ['list', 'b&amp;w; b&w; AT&T; Caf&eacute; &amp;amp; bar', ['b&amp;w', 'b&w', 'AT&T', 'Caf&eacute; &amp;amp; bar']],
    ['list', 'http://a.org/x;id=1;http://b.org', ['http://a.org/x;id=1', 'http://b.org']],
    ['one', 'Boston;  with  Cafe\u0301; ', ['Boston;  with  Café;']],
    ['prose', 'London ; New York', ['London ; New York']],
    ['one', ' \t', []],
  ])('%s: %j', (name, text, values) => {
    expect(readValues(text, requireField(profile, name), profile)).toEqual(values);
  });

  test('another separator leaves semicolons as punctuation', () => {
    expect(enter(madeUp({ list: { repeatable: true } }, { separator: ' | ' }), 'list', 'a; b|c').value).toBe(
      'a; b | c',
    );
  });
});

describe('obligations', () => {
  const context = madeUp(
    {
      must: { obligation: 'required' },
      should: { obligation: 'recommended' },
      maybe: { obligation: 'required-if-applicable', rules: [{ kind: 'applies-when', field: 'must', is: ['Text'] }] },
      a: { obligation: 'one-of' },
      b: { obligation: 'one-of' },
      blank: { obligation: 'leave-blank' },
    },
    { groups: [{ label: 'Letters', fields: ['a', 'b'] }] },
  );

  test('an empty record', () => {
    expect(found({}, context)).toEqual([
      'must error missing-required',
      'should hint missing-recommended',
      'maybe hint missing-recommended',
      'a error missing-one-of',
    ]);
  });

  test('a field that is known to apply, and one that should be blank', () => {
    const fields = { must: ['text'], should: ['x'], b: ['x'], blank: ['x'] };
    expect(found(fields, context)).toEqual(['maybe warning missing-applicable', 'blank warning leave-blank']);
  });

  test('what the host system supplies may stay empty', () => {
    expect(hasErrors(checkRecord({ b: ['x'] }, { ...context, hostSupplied: ['must'] }))).toBe(false);
    expect(hasErrors(checkRecord({ b: ['x'] }, context))).toBe(true);
  });
});

describe('between fields and records', () => {
  const context = madeUp({
    a: { repeatable: true, unique: 'error', rules: [{ kind: 'most-values', max: 2 }] },
    north: { rules: [{ kind: 'needs', field: 'west' }] },
    west: {},
    other: { rules: [{ kind: 'not-same-as', fields: ['a'] }] },
    twin: { rules: [{ kind: 'same-as', field: 'a' }] },
    rival: { rules: [{ kind: 'not-with', field: 'a' }] },
    stem: { rules: [{ kind: 'suggest', from: 'a', take: 'stem' }] },
  });

  test.each([
    [{ a: ['x', 'y', 'z'] }, ['a warning too-many-values']],
    [{ a: ['x', 'X'] }, ['a warning repeated-value']],
    [{ west: ['1', '2'] }, ['west error only-one']],
    [{ north: ['1'] }, ['west error missing-partner']],
    [{ north: ['1'], west: ['2'] }, []],
    [{ a: ['Long, Fred, 1901-1968'], other: ['Fred Long'] }, ['other warning repeats-field']],
    [
      { a: ['x'], other: ['y'], twin: ['y'], rival: ['y'] },
      ['twin warning differs-from-field', 'rival warning both-filled'],
    ],
  ])('%j', (fields, findings) => expect(found(fields, context)).toEqual(findings));

  test('a record clashes with others but not with itself', () => {
    const facts = factsOf([{ a: ['Mill'] }]);
    expect(found({ a: ['mill'] }, { ...context, facts })).toEqual(['a error not-unique']);
    expect(found({ a: ['mill'] }, { ...context, facts, recordId: 'r0' })).toEqual([]);
  });

  test('a value is offered from another field', () => {
    const { items } = choicesFor(requireField(context.profile, 'stem'), '', { a: ['erie.001.jpg'] }, context);
    expect(items).toEqual([{ values: ['erie.001'], label: 'erie.001', aside: 'from A' }]);
  });
});

describe('settling', () => {
  const context = madeUp({
    a: {
      repeatable: true,
      section: '2',
      rules: [{ kind: 'capitals', why: 'It looks tidy.' }, { kind: 'final-period' }],
    },
    b: { obligation: 'required' },
    c: { rules: [{ kind: 'dashes' }, { kind: 'dashes', spaced: true }] },
  });

  test('applies each certain fix in turn, and reports it', () => {
    const { fields, applied } = settleRecord({ a: ['one', 'Two.', 'Two.'] }, context);
    expect(fields).toEqual({ a: ['One.', 'Two.'] });
    expect(applied.map(({ rule }) => rule)).toEqual(['first-capital', 'final-period', 'repeated-value']);
    expect(applied[0]).toMatchObject({ value: 'one', why: 'It looks tidy.', section: '2' });
  });

  test('leaves what a person chose to keep, though an error is still reported', () => {
    const findings = checkRecord({ a: ['one.'] }, context);
    const kept = findings.map(findingKey);
    expect(settleRecord({ a: ['one.', 'two.'] }, context, kept).fields).toEqual({ a: ['one.', 'Two.'] });
    expect(withoutKept(findings, kept).map(({ rule }) => rule)).toEqual(['missing-required']);
  });

  test('ends even when two rules undo each other', () => {
    expect(settleRecord({ c: ['a--b'] }, context).applied).toHaveLength(1);
  });

  test('a fix that clears a field leaves no key', () => {
    expect(applyFix({ a: ['x'], b: ['y'] }, { changes: { a: [] } })).toEqual({ b: ['y'] });
  });
});

describe('derived fields', () => {
  const fields = {
    date: {},
    years: { repeatable: true, derive: { kind: 'years', from: 'date' } },
    by: { derive: { kind: 'stamp' } },
  };
  const context = madeUp(fields);

  test.each([
    ['1934?', ['1934']],
    ['1917-09-15', ['1917-09-15']],
    ['1934-1936', ['1934', '1935', '1936']],
    ['unknown', undefined],
  ])('%s', (date, years) => expect(deriveFields({ date: [date] }, context).years).toEqual(years));

  test("follow their source until they hold a person's own value", () => {
    const before = { date: ['1900'], years: ['1900'] };
    expect(deriveFields({ ...before, date: ['1901'] }, context, before).years).toEqual(['1901']);
    expect(deriveFields({ years: ['1900'] }, context, before)).toEqual({});
    const own = { date: ['1900'], years: ['1899'] };
    expect(deriveFields({ ...own, date: ['1901'] }, context, own).years).toEqual(['1899']);
  });

  test('a stamp is made once', () => {
    expect(deriveFields({}, { ...context, initials: 'AB' })).toEqual({ by: ['AB 2026-06-15'] });
    expect(deriveFields({ by: ['CD 2020-01-01'] }, { ...context, initials: 'AB' }, {}).by).toEqual(['CD 2020-01-01']);
  });

  test("a collection's fields come from its items", () => {
    const { profile } = madeUp({
      size: { derive: { kind: 'count' } },
      decades: { repeatable: true, derive: { kind: 'decades', from: 'date' } },
      span: { derive: { kind: 'span', from: 'date' } },
      makers: { repeatable: true, derive: { kind: 'top', from: 'maker', limit: 2 } },
    });
    const items = [
      { date: ['1929-1931'], maker: ['A', 'unknown'] },
      { date: ['1904-05'], maker: ['B', 'C', 'unknown'] },
      { date: ['unknown'], maker: ['C', 'unknown'] },
    ];
    expect(harvest(profile, items.values())).toEqual({
      size: ['3 items'],
      decades: ['1900s', '1920s', '1930s'],
      span: ['1904-1931'],
      makers: ['C', 'A'],
    });
    expect(harvest(profile, [])).toEqual({});
  });

  test('its items are those that name it, if any names one', () => {
    const { profile } = madeUp({ within: { meaning: 'collection' } });
    expect(itemsInCollection(profile, 'Mills', [{ within: ['mills'] }, { within: ['Canals'] }, {}])).toHaveLength(1);
    expect(itemsInCollection(profile, 'Mills', [{}, {}])).toHaveLength(2);
  });
});
