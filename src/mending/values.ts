/** The values that a field holds across the catalog, and replacing one everywhere. */
import { valuesIn } from '../catalog/document.ts';
import type { Catalog } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import type { Field } from '../profile/types.ts';
import { applyFix } from '../rules/engine.ts';
import { type Explanation, explainValue } from '../rules/explain.ts';
import type { Fix, RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { quoted } from '../support/text.ts';
import type { BulkChange } from './bulk.ts';
import { recordsInContext } from './walk.ts';

/** Stands for the records that have nothing in the field. */
export const NO_VALUE = '';

export interface UsedValue {
  value: string;
  /** The records that hold it. */
  ids: string[];
}

export function mostUsedFirst(a: UsedValue, b: UsedValue): number {
  return b.ids.length - a.ids.length || (a.value < b.value ? -1 : 1);
}

/** Read from the records themselves, since the index leaves out long values. */
export async function fieldValues(
  catalog: Catalog,
  kind: string,
  field: Field,
  progress?: Progress,
): Promise<UsedValue[]> {
  const used = new Map<string, UsedValue>();
  for await (const { record } of recordsInContext(catalog, 'Reading', progress)) {
    if (record.kind !== kind) continue;
    const held = valuesIn(record.fields, field.id);
    for (const value of held.length > 0 ? new Set(held) : [NO_VALUE]) {
      const entry = used.get(value) ?? { value, ids: [] };
      entry.ids.push(record.id);
      used.set(value, entry);
    }
  }
  return [...used.values()].sort(mostUsedFirst);
}

/** Typed text in the guideline's form. Where that would take another field too, the text stays as it was typed. */
export function writtenForm(field: Field, text: string, context: RuleContext): Explanation {
  const explanation = explainValue(field, text, { ...context, facts: undefined });
  const staysHere = ({ changes }: Fix): boolean => Object.keys(changes).every((id) => id === field.id);
  if (explanation.applied.every(({ fixes }) => fixes.every(staysHere))) return explanation;
  const { applied, remaining } = explanation;
  return { values: readValues(text, field, context.profile), applied: [], remaining: [...applied, ...remaining] };
}

function reasonFor({ label }: Field, value: string, replacements: string[]): string {
  if (replacements.length === 0) return `Remove ${quoted(value)} from ${label}`;
  const next = quoted(replacements.join('; '));
  return value === NO_VALUE ? `Fill in ${label} with ${next}` : `Replace ${quoted(value)} with ${next} in ${label}`;
}

/** Whole values only. A record that already has the replacement does not get it twice. */
export function replacing(field: Field, { value, ids }: UsedValue, replacements: string[]): BulkChange {
  return {
    reason: reasonFor(field, value, replacements),
    ids,
    amend({ fields }) {
      const stored = valuesIn(fields, field.id);
      const held = stored.length > 0 ? stored : [NO_VALUE];
      if (!held.includes(value)) return undefined;
      const values = [...new Set(held.flatMap((each) => (each === value ? replacements : each)))];
      return { fields: applyFix(fields, { changes: { [field.id]: values } }) };
    },
  };
}
