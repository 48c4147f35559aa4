/** The list under the wizard's input box. */
import type { Field, Fields } from '../profile/types.ts';
import { listed, quoted } from '../support/text.ts';
import { stepsOf } from './kinds.ts';
import { labelOf } from './options.ts';
import { listedTerms, matchingTerms, termChoice, termsFromText } from './terms/choices.ts';
import {
  canInstall,
  fits,
  isShort,
  listsOf,
  lookupIn,
  missingLists,
  narrowingValues,
  openAlternative,
  usesTerms,
} from './terms/lists.ts';
import type { Choice, Choices, RuleContext, RuleScope } from './types.ts';
import { usedChoices, usesCatalogValues } from './used-values.ts';
import { readValues } from './values.ts';

export { proposedTerms, termUris } from './terms/held.ts';

const MOST_USED_SHOWN = 5;

export function hasChoices(field: Field): boolean {
  if (field.obligation === 'leave-blank') return false;
  return usesTerms(field) || usesCatalogValues(field) || stepsOf(field).some(({ kind }) => kind.choices);
}

function isClosed(scope: RuleScope): boolean {
  const { field } = scope;
  if (usesTerms(field)) return field.vocabulary?.control === 'closed' && listsOf(scope).length > 0;
  return stepsOf(field).some(({ kind, options }) => kind.closed?.(options));
}

/** One line for each thing that would be written. A later copy lends its aside, such as "used 12 times". */
function merged(choices: Choice[]): Choice[] {
  const byValues = new Map<string, Choice>();
  for (const choice of choices) {
    const key = choice.values.join('\n');
    const first = byValues.get(key);
    byValues.set(key, first ? { ...choice, ...first, aside: first.aside ?? choice.aside } : choice);
  }
  return [...byValues.values()];
}

function gather(typed: string, scope: RuleScope): Choice[] {
  const { field } = scope;
  const byRules = stepsOf(field).flatMap(({ kind, options }) => kind.choices?.(typed, options, scope) ?? []);
  const used = usedChoices(typed, scope, MOST_USED_SHOWN);
  if (!typed) {
    const fromText = field.meaning === 'subject' ? termsFromText(scope) : [];
    const held = new Set(field.repeatable ? scope.fields[field.id] : []);
    const all = merged([...byRules, ...fromText, ...used, ...listedTerms(scope)]);
    return all.filter(({ values }) => !values.every((value) => held.has(value)));
  }
  const terms = matchingTerms(typed, scope);
  // The list's best match leads; then come the catalog's own values, before they can be buried.
  return merged([...terms.slice(0, 1), ...used, ...byRules, ...terms.slice(1)]);
}

function noticeFor(typed: string, items: Choice[], scope: RuleScope): Pick<Choices, 'notice' | 'lacksThesaurus'> {
  const { field, profile } = scope;
  const lists = listsOf(scope);
  const missing = missingLists(scope);
  // Names and places are fine without an authority file, so only fields that rely on terms mention one.
  const reliesOnTerms =
    field.meaning === 'subject' || field.meaning === 'genre' || field.vocabulary?.control !== 'suggested';
  if (reliesOnTerms && missing.length > 0 && lists.every(({ name }) => name.startsWith('local-'))) {
    const name = missing.find(canInstall);
    const command = name ? `install ${name}` : `add FILE --name ${missing[0]}`;
    const notice = `No thesaurus has been added, so type your own words. To add one: fieldwise vocab ${command}`;
    return { notice, lacksThesaurus: true };
  }
  // A value that is not in its own list narrows nothing.
  const narrowing = narrowingValues(scope).filter((value) =>
    items.some(({ term }) => term?.under && fits(term, [value])),
  );
  if (!typed && narrowing.length > 0) {
    const parent = labelOf(profile, field.vocabulary?.narrowedBy ?? '');
    return { notice: `These go with ${parent} ${listed(narrowing)}. Type to search all of them.` };
  }
  if (!typed || items.length > 0) return {};
  const nothing = `Nothing matches ${quoted(typed)}. Try another word`;
  if (isClosed(scope)) {
    const other = openAlternative(scope);
    if (other) return { notice: `${nothing}, or put yours in ${other.label}.` };
    return { notice: `${nothing}${lists.every(isShort) ? ', or clear the box to see the list' : ''}.` };
  }
  if (lists.length === 0) return {};
  return { notice: `${nothing}, or keep yours${field.vocabulary?.control === 'approval' ? ' to propose it' : ''}.` };
}

/** What to list for the text typed so far, with every value already in the profile's form. */
export function choicesFor(field: Field, typed: string, fields: Fields, context: RuleContext): Choices {
  const scope: RuleScope = { ...context, field, fields };
  const values = readValues(typed, field, context.profile);
  // Several values typed at once are judged as they stand: taking one match would drop the others.
  const several = values.length > 1 || (usesTerms(field) && /;\s*\S/.test(typed));
  if (several || !hasChoices(field)) return { items: [], preselect: false };
  const text = values[0] ?? '';
  const items = gather(text, scope);
  return { items, preselect: text !== '' && items.length > 0 && isClosed(scope), ...noticeFor(text, items, scope) };
}

/** A term's broader, narrower and related terms, each marked as which. */
export function neighborsOf(field: Field, { term }: Choice, context: RuleContext): Choice[] {
  const scope: RuleScope = { ...context, field, fields: {} };
  const lists = listsOf(scope);
  const neighbors = (['broader', 'narrower', 'related'] as const).flatMap((relation) =>
    (term?.[relation] ?? []).flatMap((label) => {
      const match = lists.flatMap((list) => lookupIn(list)(label)).find((found) => found.term.label === label);
      return match ? [{ ...termChoice(match.term, scope), aside: relation }] : [];
    }),
  );
  return merged(neighbors).filter(({ label }) => label !== term?.label);
}
