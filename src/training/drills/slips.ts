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
  (text) => text.replace(/[-_./](?=[^-_./]+$)/, ' '),
  (text) => text.replace(/\d(?=\D*$)/, ''),
  (text) => text.replace(/^\p{Lu}(?=\p{Ll}+ \p{Ll})/u, (letter) => `The ${letter.toLowerCase()}`),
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
  // How many values a field holds, and whether they repeat, is no help in judging one of them.
  const alone: Field = { ...field, obligation: 'optional', repeatable: false, unique: undefined };
  const rule =
    field.vocabulary?.control === 'closed'
      ? 'A term is copied exactly from the list. Look at capitals, and at singular and plural.'
      : describeRules(alone, context.profile).slice(-2).join(' ') || field.question;
  return {
    id: `form/${field.id}`,
    label: `Spotting a mistake in ${field.label}`,
    forms: ['find'],
    make(random) {
      if (good.length === 0) return undefined;
      const right = varied(random.pick(good), field, random, context);
      return { field, right, wrong: SLIPS.map((slip) => slip(right)), rule };
    },
  };
}
