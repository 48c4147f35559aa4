/** The terms to list under an input box. */
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Term } from '../../profile/types.ts';
import { listed } from '../../support/text.ts';
import type { Match, Vocabulary } from '../../vocabulary/types.ts';
import type { Choice, RuleScope } from '../types.ts';
import { usageCounts } from '../used-values.ts';
import {
  bestFirst,
  fits,
  isShort,
  listsOf,
  lookupIn,
  narrowingValues,
  preferredTo,
  termOf,
  termOptions,
  writtenValues,
} from './lists.ts';

export const MOST_MATCHES = 30;
const MOST_WORDS_READ = 80;
const LONGEST_PHRASE = 3;
const MOST_FROM_TEXT = 12;
// Words that say nothing of a subject, though a large thesaurus has a heading or variant for most of them.
const EMPTY_WORDS = new Set(
  `a about after also an and are as at back be been before behind by can during for from front had has have he her his in
  into is it its left near new not of old on one or our over right she show showing shown shows taken that the their there
  they this three to two under view was were which who with`.split(/\s+/),
);

function toChoice({ term, via, ranges }: Pick<Match, 'term'> & Partial<Match>, scope: RuleScope): Choice {
  const values = writtenValues(term, scope.field);
  const label = values.at(-1) ?? term.label;
  const replaced = preferredTo(term.label, termOptions(scope.field)) !== undefined;
  const shown = (replaced && termOf(label, scope)) || term;
  const choice: Choice = { values, label, term: shown, note: shown.definition, ranges };
  choice.via = via ?? (replaced ? term.label : undefined);
  if (!fits(shown, narrowingValues(scope))) choice.aside = `goes with ${listed(shown.under ?? [], 'or')}`;
  return choice;
}

export function termChoice(term: Term, scope: RuleScope): Choice {
  return toChoice({ term }, scope);
}

/** What an empty box lists: every term of the short lists that fits the narrowing field. */
export function listedTerms(scope: RuleScope): Choice[] {
  const options = termOptions(scope.field);
  const all = listsOf(scope)
    .filter(isShort)
    .flatMap((list) => list.list(list.size))
    .filter(({ label }) => !preferredTo(label, options));
  const narrowing = narrowingValues(scope);
  const fitting = all.filter((term) => fits(term, narrowing));
  return (fitting.length > 0 ? fitting : all).map((term) => termChoice(term, scope));
}

export function matchingTerms(typed: string, scope: RuleScope): Choice[] {
  const counts = scope.facts && usageCounts(scope.facts.usedValues(scope.field.id));
  const usage = (label: string): number => counts?.get(label) ?? 0;
  const matches = bestFirst(listsOf(scope).flatMap((list) => list.search(typed, { limit: MOST_MATCHES, usage })));
  const narrowing = narrowingValues(scope);
  // What was typed outright comes first even if it does not fit, or Enter would take a different term.
  const rank = ({ term, closeness, via }: Match): number => {
    if (closeness === 'same' && !via) return 0;
    return (closeness === 'same' ? 1 : 3) + (fits(term, narrowing) ? 0 : 1);
  };
  const ordered = narrowing.length > 0 ? matches.sort((a, b) => rank(a) - rank(b)) : matches;
  return ordered.slice(0, MOST_MATCHES).map((match) => toChoice(match, scope));
}

/** Terms named by the text's phrases, longest phrase first at each word. */
function termsIn(text: string, lists: Vocabulary[]): Match[] {
  const words = (text.match(/[\p{L}][\p{L}'’-]*/gu) ?? []).slice(0, MOST_WORDS_READ);
  const isEmpty = (word: string = ''): boolean => word.length < 3 || EMPTY_WORDS.has(word.toLowerCase());
  const found: Match[] = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = Math.min(start + LONGEST_PHRASE, words.length); end > start && !isEmpty(words[start]); end--) {
      const phrase = words.slice(start, end).join(' ');
      const [match] = isEmpty(words[end - 1]) ? [] : lists.flatMap((list) => lookupIn(list)(phrase));
      if (!match) continue;
      found.push(match);
      start = end - 1;
      break;
    }
  }
  return found;
}

/** Terms that match words of the title and description. */
export function termsFromText(scope: RuleScope): Choice[] {
  const lists = listsOf(scope);
  const sources = (['title', 'description'] as const).flatMap((meaning) => fieldsMeaning(scope.profile, meaning));
  const choices = sources.flatMap(({ id, label }) =>
    termsIn((scope.fields[id] ?? []).join(' '), lists).map(({ term, via }) => ({
      ...toChoice({ term, via }, scope),
      aside: `from the ${label.toLowerCase()}`,
    })),
  );
  return choices.slice(0, MOST_FROM_TEXT);
}
