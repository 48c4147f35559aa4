/** Proposing a whole value from another field, such as an identifier from the file name. */
import type { Field, Fields, RuleOfKind } from '../profile/types.ts';
import { fold } from '../support/text.ts';
import { labelOf } from './options.ts';
import type { KindOf } from './types.ts';

export function valuesFrom(
  { from, take }: Pick<RuleOfKind<'suggest'>, 'from' | 'take'>,
  field: Field,
  fields: Fields,
): string[] {
  const values = (fields[from] ?? []).map((value) => (take === 'stem' ? value.replace(/(?<=.)\.\w+$/, '') : value));
  return field.repeatable ? values : values.slice(0, 1);
}

export const suggest: KindOf<'suggest'> = {
  choices: (typed, options, { field, fields, profile }) =>
    valuesFrom(options, field, fields)
      .filter((value) => fold(value).startsWith(fold(typed)))
      .map((value) => ({ values: [value], label: value, aside: `from ${labelOf(profile, options.from)}` })),
};
