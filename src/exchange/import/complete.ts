/** What an import adds to a row's own values: defaults, worked-out fields and, if asked, certain fixes. */
import type { Fields } from '../../profile/types.ts';
import { deriveFields } from '../../rules/derive.ts';
import { applyFix, checkRecord, settleRecord } from '../../rules/engine.ts';
import { labelOf } from '../../rules/options.ts';
import type { RuleContext } from '../../rules/types.ts';
import { sameValues } from '../../rules/values.ts';
import { fieldMeaning } from './guess-field.ts';

export interface Completion {
  /** For empty fields only. */
  defaults: Fields;
  fix: boolean;
  /** The values were right under another guideline, which may keep them in another field. */
  isForeign: boolean;
  /** Whether to work out the derived fields that are empty. */
  derive: boolean;
  /** The fields of the record that these replace, whose derived values follow an edit. */
  before?: Fields;
  kept?: string[];
  /** The row's unmatched cells. */
  extra?: Fields;
}

const DOUBT_COLUMN = /approx|circa|estimated/i;
const YES = /^(y|yes|x|true|1)$/i;

/** Some sheets say "about" in a column beside the date. */
function withDoubt(fields: Fields, how: Completion, { profile }: RuleContext, happenings: string[]): Fields {
  const [column] =
    Object.entries(how.extra ?? {}).find(([name, [value = '']]) => DOUBT_COLUMN.test(name) && YES.test(value)) ?? [];
  const field = column === undefined ? undefined : fieldMeaning(profile, ['date']);
  const [date, ...others] = fields[field?.id ?? ''] ?? [];
  if (!field || !/^\d[\d-]*$/.test(date ?? '')) return fields;
  const done = how.fix ? `${field.label} was marked so` : `${field.label} does not (--fix marks it)`;
  happenings.push(`"${column}" says that the date is approximate, and ${done}`);
  return how.fix ? { ...fields, [field.id]: [`circa ${date}`, ...others] } : fields;
}

/** Makes each move to an empty field that is the only way to put an error right. */
function withMoves(fields: Fields, context: RuleContext): Fields {
  let moved = fields;
  for (const { field, severity, fixes } of checkRecord(fields, context)) {
    const [fix, another] = fixes;
    if (!fix || another || severity !== 'error' || moved[field] !== fields[field]) continue;
    const targets = Object.keys(fix.changes).filter((id) => id !== field);
    if (fields[field] && targets.length > 0 && targets.every((id) => !moved[id])) moved = applyFix(moved, fix);
  }
  return moved;
}

/** Adds to `happenings` a clause for each change. */
export function completeFields(read: Fields, how: Completion, context: RuleContext, happenings: string[]): Fields {
  const tell = (before: Fields, after: Fields, what: string): void => {
    for (const id of Object.keys({ ...before, ...after })) {
      if (sameValues(before[id], after[id])) continue;
      const clause = after[id]?.length ? what : 'was moved to another field or left blank, as the guideline asks';
      happenings.push(`${labelOf(context.profile, id)} ${clause}`);
    }
  };
  const own = withDoubt(read, how, context, happenings);
  const filled = { ...how.defaults, ...own };
  tell(own, filled, 'was empty, and took its default value');
  const moved = how.isForeign ? withMoves(filled, context) : filled;
  const fixed = how.fix ? settleRecord(moved, context, how.kept).fields : moved;
  tell(filled, fixed, "was rewritten in the guideline's form");
  const derived = how.derive ? deriveFields(fixed, context, how.before) : fixed;
  tell(fixed, derived, 'was worked out');
  return derived;
}
