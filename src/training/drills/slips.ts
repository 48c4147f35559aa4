/** Questions for any field with rules: spoil a good value, and see whether the rules object. */
import type { Field } from '../../profile/types.ts';
import { describeRules } from '../../rules/describe.ts';
import type { RuleContext } from '../../rules/types.ts';
import type { Random } from '../random.ts';
import { objectionTo, type Pattern } from './cases.ts';
import { termsOf } from './terms.ts';

const SLIPS: ((text: string) => string)[] = [
  (text) => text.toLowerCase(),
  (text) => text.replace(/s$/, ''),
  (text) => text.replace(/\.\w*$/, ''),
  (text) => text.replace(/^https?:\/\//, ''),
  (text) => text.replace(/[-_./]/g, ' '),
  (text) => text.replace(/\d(?=\D*$)/, ''),
  (text) => text.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10)),
  (text) => text.replace(/^\p{Lu}(?=\p{Ll}+ )/u, (letter) => `The ${letter.toLowerCase()}`),
];
const LONGEST = 60;

/** An example with another last number, where the rules allow one, so that a few examples go a long way. */
function varied(text: string, field: Field, random: Random, context: RuleContext): string {
  const other = text.replace(/\d{1,2}(?=\D*$)/, (digits) => digits.replace(/\d/g, () => String(random.between(1, 9))));
  return objectionTo(other, field, context) ? text : other;
}

export function slipPattern(field: Field, context: RuleContext): Pattern {
  const examples = field.examples.map(({ value }) => value);
  const good = [...examples, ...termsOf(field, context).map(({ label }) => label)].filter(
    ({ length }) => length <= LONGEST,
  );
  return {
    id: `form/${field.id}`,
    label: `Spotting a mistake in ${field.label}`,
    forms: ['find'],
    make(random) {
      if (good.length === 0) return undefined;
      const right = varied(random.pick(good), field, random, context);
      const rule = describeRules(field, context.profile).slice(-2).join(' ') || field.question;
      return { field, right, wrong: SLIPS.map((slip) => slip(right)), rule };
    },
  };
}
