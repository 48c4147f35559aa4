/** Values that the program works out: from a record's other fields, or from all the items of a collection. */

import { fieldsMeaning } from '../profile/fields.ts';
import { derivesFromItems } from '../profile/references.ts';
import type { Field, Fields, Profile } from '../profile/types.ts';
import { counted, fold } from '../support/text.ts';
import { todaysStamp } from './codes/stamp.ts';
import { searchDates, yearsOf } from './dates/search.ts';
import { applyFix } from './engine.ts';
import { valuesFrom } from './suggest.ts';
import { isPlaceholder } from './text/prose.ts';
import type { RuleContext } from './types.ts';
import { sameValues } from './values.ts';

/** Undefined where the field is not worked out from its own record. */
function derived(field: Field, fields: Fields, context: RuleContext): string[] | undefined {
  const { derive } = field;
  if (derive?.kind === 'copy') return valuesFrom(derive, field, fields);
  if (derive?.kind === 'stamp') return [todaysStamp(context) ?? []].flat();
  if (derive?.kind !== 'years') return undefined;
  const dates = [...new Set((fields[derive.from] ?? []).flatMap((text) => searchDates(text, context.today)))];
  return field.repeatable ? dates : dates.slice(0, 1);
}

/**
 * Fills in the derived fields. One that already has a value is worked out again only if it is still what the record
 * gave `before` this change, so that a person's own value survives.
 */
export function deriveFields(fields: Fields, context: RuleContext, before?: Fields): Fields {
  let result = fields;
  for (const field of context.profile.fields) {
    if (!field.derive) continue;
    const held = result[field.id] ?? [];
    if (held.length > 0 && !(before && sameValues(held, derived(field, before, context)))) continue;
    const values = derived(field, result, context);
    if (values && !sameValues(values, held)) result = applyFix(result, { changes: { [field.id]: values } });
  }
  return result;
}

type Tally = Map<string, number>;

function decadesOf(first: number, last: number): number[] {
  const start = Math.floor(first / 10);
  return Array.from({ length: Math.floor(last / 10) - start + 1 }, (_, at) => (start + at) * 10);
}

function harvested({ derive }: Field, total: number, tally: Tally = new Map(), today: Date): string[] {
  if (derive?.kind === 'count') return total > 0 ? [counted(total, derive.singular, derive.plural)] : [];
  if (derive?.kind === 'top') {
    const named = [...tally].filter(([value]) => !isPlaceholder(value)).sort((a, b) => b[1] - a[1]);
    return named.slice(0, derive.limit).map(([value]) => value);
  }
  const spans = [...tally.keys()].flatMap((text) => yearsOf(text, today) ?? []);
  if (spans.length === 0) return [];
  if (derive?.kind === 'decades') {
    const decades = new Set(spans.flatMap(({ first, last }) => decadesOf(first, last)));
    return [...decades].sort((a, b) => a - b).map((decade) => `${decade}s`);
  }
  const first = spans.reduce((year, span) => Math.min(year, span.first), Number.POSITIVE_INFINITY);
  const last = spans.reduce((year, span) => Math.max(year, span.last), first);
  return [first === last ? `${first}` : `${first}-${last}`];
}

/** The fields of a collection's record that come from its items. `profile` is the collection's, not the items'. */
export function harvest(profile: Profile, items: Iterable<Fields>, today: Date = new Date()): Fields {
  const fields = profile.fields.filter(({ derive }) => derive?.kind === 'count' || derivesFromItems(derive));
  const sourceOf = ({ derive }: Field): string => (derive && 'from' in derive ? derive.from : '');
  const tallies = new Map(fields.map((field): [string, Tally] => [sourceOf(field), new Map()]));
  let total = 0;
  for (const item of items) {
    total++;
    for (const [id, tally] of tallies)
      for (const value of item[id] ?? []) tally.set(value, (tally.get(value) ?? 0) + 1);
  }
  const changes = fields.map((field) => {
    const values = harvested(field, total, tallies.get(sourceOf(field)), today);
    return [field.id, field.repeatable || values.length < 2 ? values : [values.join(', ')]];
  });
  return applyFix({}, { changes: Object.fromEntries(changes) });
}

/** The items that name this collection or, where no item names any, all of them. `profile` is the items'. */
export function itemsInCollection(profile: Profile, title: string, items: Iterable<Fields>): Fields[] {
  const naming = fieldsMeaning(profile, 'collection');
  const collectionsOf = (item: Fields): string[] => naming.flatMap(({ id }) => item[id] ?? []);
  const all = [...items];
  if (all.every((item) => collectionsOf(item).length === 0)) return all;
  return all.filter((item) => collectionsOf(item).some((name) => fold(name) === fold(title)));
}
