/** A practice item as the record that a learner should arrive at. */

import { fieldById } from '../profile/fields.ts';
import type { Field, Fields, PracticeItem, Profile } from '../profile/types.ts';
import { deriveFields } from './derive.ts';
import { applyFix, checkField } from './engine.ts';
import { isProblem } from './severity.ts';
import type { Finding, RuleContext } from './types.ts';
import { readValues } from './values.ts';

/** Stands in for the learner's, in a stamp. */
const INITIALS = 'AB';

/** Leaves out fields that the profile does not have. */
export function fieldsFromTexts(texts: Record<string, string>, profile: Profile): Fields {
  const changes = Object.entries(texts).flatMap(([id, text]) => {
    const field = fieldById(profile, id);
    return field ? [[id, readValues(text, field, profile)]] : [];
  });
  return applyFix({}, { changes: Object.fromEntries(changes) });
}

export function modelRecord({ given, answers }: PracticeItem, context: RuleContext): Fields {
  const models = Object.fromEntries(Object.entries(answers).map(([id, { model }]) => [id, model]));
  return deriveFields(fieldsFromTexts({ ...given, ...models }, context.profile), { initials: INITIALS, ...context });
}

/** Everything that is said about these values, in a record that is otherwise `others`. */
export function findingsAmong(others: Fields, field: Field, values: string[], context: RuleContext): Finding[] {
  return checkField(field, applyFix(others, { changes: { [field.id]: values } }), context);
}

/** The errors and warnings among them. */
export function objectionsAmong(others: Fields, field: Field, values: string[], context: RuleContext): Finding[] {
  return findingsAmong(others, field, values, context).filter(isProblem);
}
