import { requireField } from '../../src/profile/fields.ts';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { profileSchema } from '../../src/profile/schema.ts';
import type { Fields, Profile } from '../../src/profile/types.ts';
import { applyFix, checkField, settleField } from '../../src/rules/engine.ts';
import type { CatalogFacts, RuleContext } from '../../src/rules/types.ts';
import { readValues } from '../../src/rules/values.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { scratchFolder } from '../support/cli.ts';

// The thesauri that the developer has added must not change a verdict.
process.env.XDG_DATA_HOME = scratchFolder();

export const TODAY = new Date(2026, 5, 15);

function contextOf(profile: Profile, more: Partial<RuleContext> = {}): RuleContext {
  return { profile, library: openLibrary({ profile }), today: TODAY, ...more };
}

export const shipped = async (id: string, more?: Partial<RuleContext>) => contextOf(await loadProfile(id), more);

export async function everyContext() {
  const profiles = await Promise.all(shippedProfiles().map(({ id }) => loadProfile(id)));
  return profiles.flatMap((profile) => [profile, ...Object.values(profile.companions)]).map((each) => contextOf(each));
}

/** A profile made of fields given by id. Each field's label is its id in capitals. */
export function madeUp(fields: Record<string, object>, rest: object = {}, more?: Partial<RuleContext>) {
  const listed = Object.entries(fields).map(([id, field]) => ({
    id,
    label: id.toUpperCase(),
    question: '?',
    ...field,
  }));
  return contextOf(
    { ...profileSchema.parse({ id: 'test', name: 'Test', fields: listed, ...rest }), companions: {} },
    more,
  );
}

/** Types text into a field and presses Enter. `left` has each remaining finding as [severity, rule, ...fixes]. */
export function enter(context: RuleContext, name: string, text: string, others: Fields = {}) {
  const field = requireField(context.profile, name);
  const typed = applyFix(others, { changes: { [field.id]: readValues(text, field, context.profile) } });
  const { fields } = settleField(field, typed, context);
  const findings = checkField(field, fields, context);
  const joined = (values: string[] = []) => values.join(context.profile.separator);
  const left = findings.map(({ severity, rule, fixes }) => [
    severity,
    rule,
    ...fixes.map(({ changes }) => joined(changes[field.id])),
  ]);
  return { value: joined(fields[field.id]), left, findings };
}

/** What becomes of text under one rule: the written value, then any remaining findings. */
export function under(rule: object, text: string, field: object = {}) {
  const { value, left } = enter(madeUp({ x: { rules: [rule], ...field } }), 'x', text);
  return [value, ...left];
}

export function factsOf(records: Fields[]): CatalogFacts {
  return {
    holders: (id, value) =>
      records.flatMap((fields, place) =>
        fields[id]?.some((held) => held.toLowerCase() === value.toLowerCase()) ? [{ id: `r${place}`, title: '' }] : [],
      ),
    usedValues(id) {
      const all = records.flatMap((fields) => fields[id] ?? []);
      const counts = [...new Set(all)].map((value) => ({ value, count: all.filter((each) => each === value).length }));
      return counts.sort((a, b) => b.count - a.count);
    },
  };
}
