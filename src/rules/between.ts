/** Rules that compare a field with the others in its record. */

import { counted, fold, listed, quoted } from '../support/text.ts';
import { splitName } from './names/parts.ts';
import { anyOf, labelOf } from './options.ts';
import type { KindOf, RuleScope } from './types.ts';
import { sameValues } from './values.ts';
import { warn } from './wording.ts';

export const appliesWhen: KindOf<'applies-when'> = {
  checkField(values, { field: other, is }, { field, fields, profile, hostSupplied }) {
    if (values.length > 0 || hostSupplied?.includes(field.id)) return [];
    const cause = fields[other]?.find((value) => !is || is.some((wanted) => fold(wanted) === fold(value)));
    if (!cause) return [];
    return [warn('missing-applicable', `${labelOf(profile, other)} is ${quoted(cause)}, so ${field.label} is needed.`)];
  },
  describe: ({ field, is }, _field, profile) => [
    `It is needed when ${labelOf(profile, field)} is ${is ? listed(is, 'or') : 'filled in'}.`,
  ],
};

/** Checked from the other field's side, in presence.ts. */
export const needs: KindOf<'needs'> = {
  describe: ({ field }, _field, profile) => [`When it is filled in, ${labelOf(profile, field)} must be too.`],
};

export const notWith: KindOf<'not-with'> = {
  checkField(values, { field: other }, { field, fields, profile }) {
    if (values.length === 0 || !fields[other]?.length) return [];
    return [warn('both-filled', `Use ${field.label} or ${labelOf(profile, other)}, not both.`, '')];
  },
  describe: ({ field }, _field, profile) => [`It is used instead of ${labelOf(profile, field)}, not beside it.`],
};

export const sameAs: KindOf<'same-as'> = {
  checkField(values, { field: other }, { field, fields, profile }) {
    const wanted = fields[other] ?? [];
    if (values.length === 0 || wanted.length === 0 || sameValues(values, wanted)) return [];
    const verdict = warn('differs-from-field', `${field.label} should be the same as ${labelOf(profile, other)}.`);
    return [{ ...verdict, offers: [{ values: wanted }] }];
  },
  describe: ({ field }, _field, profile) => [`It should be the same as ${labelOf(profile, field)}.`],
};

/** The same for "Long, Fred, 1901-1968 (Editor)" and "Fred Long". A date stands for itself. */
function nameKey(value: string, { library }: RuleScope): string {
  if (/^\d/.test(value)) return fold(value);
  return fold(splitName(value, library).name).split(' ').sort().join(' ');
}

export const notSameAs: KindOf<'not-same-as'> = {
  checkValue(value, { fields: others }, scope) {
    const { fields, profile } = scope;
    const other = others.find((id) => fields[id]?.some((held) => nameKey(held, scope) === nameKey(value, scope)));
    if (!other) return [];
    return [warn('repeats-field', `${quoted(value)} is already in ${labelOf(profile, other)}. Do not repeat it.`, '')];
  },
  describe: ({ fields }, _field, profile) => [`It does not repeat what is in ${anyOf(profile, fields)}.`],
};

export const mostValues: KindOf<'most-values'> = {
  checkField(values, { max }) {
    if (values.length <= max) return [];
    const verdict = warn('too-many-values', `There are ${values.length} here. Try to keep to the best ${max}.`);
    return [{ ...verdict, offers: [{ values: values.slice(0, max), label: `Keep the first ${max}` }] }];
  },
  describe: ({ max }) => [`It should have no more than ${counted(max, 'value')}.`],
};
