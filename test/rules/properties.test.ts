import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Field, Fields } from '../../src/profile/types.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { describeRules } from '../../src/rules/describe.ts';
import { applyFix, checkField, settleField } from '../../src/rules/engine.ts';
import type { Finding } from '../../src/rules/types.ts';
import { joinValues, readValues } from '../../src/rules/values.ts';
import { everyContext } from './setup.ts';

const SETTINGS = {
  seed: Number(process.env.FIELDWISE_SEED ?? 1917),
  numRuns: Number(process.env.FIELDWISE_RUNS ?? 40),
};

const PIECES =
  `The |a |[|]|"|.|: |:| -- |--|—| - |;|; |, | and |(|)|\n|\t| |<i>|<br>|&amp;|é|e\u0301|𠮷|unknown|n/a|1920|abt 1920|3/4/22|1907-1915|Fred Long|Fonda, NY|German|eng|jpg|image/jpg|photo|postcard|Still Image|In Copyright|CC BY|public domain|©|http://example.org|4 x 5 in.|is part of|box:|x.tif|-12|AB`.split(
    '|',
  );

/** A field's examples and everyday typing, recased and run together. */
function typing(field: Field) {
  const own = field.examples.map(({ value }) => value);
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom('x', ...own), {
    weight: 1,
    arbitrary: fc.string({ maxLength: 4 }),
  });
  const recase = fc.constantFrom(
    String,
    String,
    (text: string) => text.toLowerCase(),
    (text: string) => text.toUpperCase(),
  );
  return fc
    .tuple(fc.array(piece, { minLength: 1, maxLength: 4 }), recase)
    .map(([pieces, change]) => change(pieces.join('')));
}

describe.each(await everyContext())('$profile.id', (context) => {
  const { profile } = context;
  const holding = (field: Field, text: string): Fields =>
    applyFix({}, { changes: { [field.id]: readValues(text, field, profile) } });
  const forEveryField = (check: (field: Field, text: string) => void, numRuns = SETTINGS.numRuns) => {
    for (const field of profile.fields)
      fc.assert(
        fc.property(typing(field), (text) => check(field, text)),
        { ...SETTINGS, numRuns },
      );
  };

  test('tidying twice changes nothing', () => {
    forEveryField((field, text) => {
      const once = readValues(text, field, profile);
      expect(readValues(joinValues(once, profile), field, profile)).toEqual(once);
    });
  });

  test('settling twice changes nothing, and empties a field only of a word for not knowing', () => {
    forEveryField((field, text) => {
      const typed = holding(field, text);
      const { fields, applied } = settleField(field, typed, context);
      expect(settleField(field, fields, context).applied).toEqual([]);
      if (field.id in typed && !(field.id in fields))
        expect(applied.at(-1)?.rule).toMatch(/^(name|date|place)-unknown$/);
    });
  });

  test('a fix never breaks the rule that offered it', () => {
    forEveryField((field, text) => {
      const typed = holding(field, text);
      const findings = checkField(field, typed, context);
      for (const { rule, message, fixes } of findings) {
        const count = (all: Finding[]) =>
          all.filter((other) => other.rule === rule && other.message === message).length;
        for (const fix of fixes) {
          const after = checkField(field, applyFix(typed, fix), context);
          expect(count(after), `${field.id} ${rule} ${JSON.stringify(fix.changes)}`).toBeLessThan(count(findings));
          expect(Object.values(fix.changes).flat()).not.toContain('');
        }
      }
    });
  });

  test('any typing gets a list of choices, and Enter never takes a wrong one', () => {
    forEveryField((field, text) => {
      const { items, preselect } = choicesFor(field, text, {}, context);
      if (!preselect) return;
      const findings = checkField(field, { [field.id]: items[0]?.values ?? [] }, context);
      expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    }, SETTINGS.numRuns / 4);
  });

  test('every field with a rule says what is checked, with no gaps in the wording', () => {
    for (const field of profile.fields.filter(({ rules }) => rules.some(({ kind }) => kind !== 'suggest'))) {
      const sentences = describeRules(field, profile);
      expect(sentences.length, field.id).toBeGreaterThan(0);
      expect(sentences.join(' ')).not.toMatch(/undefined|\{\w+\}/);
    }
  });
});
