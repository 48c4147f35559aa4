/** The verdict on one field by itself. */
import type { Field } from '../profile/types.ts';
import { applyFix, checkField, settleField } from './engine.ts';
import { MISSING_ONE_OF } from './presence.ts';
import type { Finding, RuleContext } from './types.ts';
import { readValues } from './values.ts';

export interface Explanation {
  /** What would be written. */
  values: string[];
  /** The faults that were put right on the way. */
  applied: Finding[];
  remaining: Finding[];
}

export function explainValue(field: Field, text: string, context: RuleContext): Explanation {
  const typed = applyFix({}, { changes: { [field.id]: readValues(text, field, context.profile) } });
  const { fields, applied } = settleField(field, typed, context);
  const remaining = checkField(field, fields, context).filter(({ rule }) => rule !== MISSING_ONE_OF);
  return { values: fields[field.id] ?? [], applied, remaining };
}
