/** Judges values against the lists in a field's `vocabulary`. */

import { fieldById } from '../../profile/fields.ts';
import type { Term } from '../../profile/types.ts';
import { fold, listed, quoted } from '../../support/text.ts';
import { knownTitle } from '../../vocabulary/titles.ts';
import type { Vocabulary } from '../../vocabulary/types.ts';
import { labelOf } from '../options.ts';
import { onlyOne } from '../presence.ts';
import type { KindOf, Offer, RuleScope, Verdict } from '../types.ts';
import { hint, reform, refuse, warn } from '../wording.ts';
import {
  bestFirst,
  canInstall,
  caution,
  fits,
  impliedBy,
  isListed,
  isShort,
  listedParts,
  listsOf,
  lookupIn,
  missingLists,
  narrowingValues,
  nearIn,
  openAlternative,
  preferredTo,
  type TermOptions,
  termOf,
  writtenValues,
} from './lists.ts';

const MOST_OFFERS = 3;
/** Longer text is a sentence in the wrong field, and no term is near it. */
const LONGEST_SEARCHED = 80;

function offersOf(terms: Term[], { field }: RuleScope): Offer[] {
  const written = new Map(terms.map((term) => writtenValues(term, field)).map((values) => [values.join('\n'), values]));
  return [...written.values()].slice(0, MOST_OFFERS).map((values) => ({ values }));
}

function misfit(term: Term, scope: RuleScope): Verdict[] {
  const narrowing = narrowingValues(scope);
  const parent = fieldById(scope.profile, scope.field.vocabulary?.narrowedBy ?? '');
  if (!parent || !term.under || fits(term, narrowing)) return [];
  const message = `${quoted(term.label)} goes with ${parent.label} ${listed(term.under, 'or')}, not ${listed(narrowing)}.`;
  const offers: Offer[] = term.under.map((value) => ({
    values: [term.label],
    label: `Change ${parent.label} to ${value}`,
    alsoSet: { [parent.id]: [value] },
  }));
  return [{ ...warn('term-misfit', message), offers: [...offers, { values: [] }] }];
}

function judgeTerm(value: string, term: Term, options: TermOptions, scope: RuleScope): Verdict[] {
  const preferred = preferredTo(term.label, options);
  if (preferred) {
    const message = `${scope.profile.name} uses "${preferred}" instead of ${quoted(value)}.`;
    return [{ ...warn('term-not-preferred', message), offers: offersOf([term], scope) }];
  }
  const reason = caution(term.label, options);
  return [...(reason ? [warn('term-discouraged', reason)] : []), ...misfit(term, scope)];
}

/** Whether a value that is in no added list may well be in a thesaurus that has not been added. */
function mayBeElsewhere(value: string, scope: RuleScope): boolean {
  const missing = missingLists(scope);
  // Those that cannot be installed are the great files of names, which hold only what looks like a name.
  return missing.some(canInstall) || (missing.length > 0 && /[,.] |\s\p{Lu}/u.test(value));
}

/** A value that names a term by another spelling, a variant or a code. */
function respell(value: string, lists: Vocabulary[], scope: RuleScope): Verdict | undefined {
  const closed = scope.field.vocabulary?.control === 'closed';
  const found = lists.flatMap((list) => lookupIn(list)(value).map((match) => ({ ...match, list })));

  const respelled = found.filter(({ term }) => fold(term.label) === fold(value));
  const byLabel = found.filter(({ via }) => !via);
  const best = [respelled, byLabel, found].find((matches) => matches.length > 0) ?? found;
  const source = best[0]?.list;
  if (!source) return undefined;
  const terms = best.filter(({ list }) => list === source).map(({ term }) => term);
  const offers = offersOf(terms, scope);
  // In a large thesaurus a plural or a variant may mean something else: "Bell" may be a person, not Bells.
  const sure = best === respelled || closed || isShort(source);
  if (sure && offers.length === 1) {
    const values = offers.flatMap((offer) => offer.values);
    return reform('term-form', `The list writes ${quoted(value)} as "${values.at(-1)}".`, ...values);
  }
  const message = `${source.title} has ${offers.length > 1 ? 'other terms' : 'another term'} for ${quoted(value)}.`;
  const say = closed ? refuse : mayBeElsewhere(value, scope) ? hint : warn;
  return { ...say('term-variant', message), offers };
}

function severalInOne(value: string, lists: Vocabulary[], scope: RuleScope): Verdict | undefined {
  const parts = value.includes(';') ? value.split(';').filter((part) => part.trim()) : listedParts(value);
  if (parts.length < 2 || !lists.every(isShort)) return undefined;
  const terms = parts.flatMap((part) => lists.flatMap((list) => lookupIn(list)(part.trim()))[0]?.term ?? []);
  if (terms.length < parts.length) return undefined;
  const values = [...new Set(terms.flatMap((term) => writtenValues(term, scope.field)))];
  if (!scope.field.repeatable) return onlyOne(values, scope);
  const say = scope.field.vocabulary?.control === 'closed' ? refuse : warn;
  return { ...say('terms-joined', 'These are separate terms. Enter them one at a time.'), offers: [{ values }] };
}

function unlisted(value: string, lists: Vocabulary[], scope: RuleScope): Verdict[] {
  const { field, suggest } = scope;
  const control = field.vocabulary?.control;
  const searched = lists.filter((list) => suggest || (isShort(list) && control !== 'suggested'));
  const near = value.length > LONGEST_SEARCHED ? [] : bestFirst(searched.flatMap((list) => nearIn(list)(value)));
  const meant = near.filter(({ closeness }) => closeness === 'same');
  const offers = offersOf(
    (meant.length > 0 ? meant : near).map(({ term }) => term),
    scope,
  );
  const absent = `${quoted(value)} is not in the list for ${field.label}.`;
  if (control === 'closed') {
    const other = openAlternative(scope);
    const verdict = refuse('term-unknown', `${absent} Choose one that is${other ? `, or use ${other.label}` : ''}.`);
    return [{ ...verdict, offers: other ? [...offers, { values: [value], moveTo: other.id }] : offers }];
  }
  if (control === 'approval') {
    const say = mayBeElsewhere(value, scope) ? hint : warn;
    return [{ ...say('term-proposed', `${absent} If you keep it, it is proposed for approval.`), offers }];
  }
  return offers.length > 0 ? [{ ...hint('term-near', `${absent} You may keep it.`), offers, aside: true }] : [];
}

const CONTROL_WORDS = {
  closed: 'Only terms from {lists} can be used.',
  approval: 'Terms come from {lists}. Any other is kept as proposed, for approval.',
  suggested: 'Terms from {lists} are offered, and others can be used.',
};

export const terms: KindOf<'terms'> = {
  checkValue(value, options, scope) {
    const term = termOf(value, scope);
    if (term) return judgeTerm(value, term, options, scope);
    const lists = listsOf(scope);
    if (lists.length === 0 || isListed(value, scope)) return [];
    // Thesauri differ on capitals, so "Bridges" is not turned into another's "bridges" while its own is missing.
    if (mayBeElsewhere(value, scope) && termOf(value.toLowerCase(), scope)) return [];
    const verdict = respell(value, lists, scope) ?? severalInOne(value, lists, scope);
    return verdict ? [verdict] : unlisted(value, lists, scope);
  },
  checkField(values, options, { field }) {
    const lacking = (value: string): string[] => impliedBy(value, options).filter((term) => !values.includes(term));
    const cause = field.repeatable ? values.find((value) => lacking(value).length > 0) : undefined;
    if (!cause) return [];
    const all = new Set(values.flatMap((value) => [...lacking(value), value]));
    return [reform('term-implied', `${cause} is always written with ${listed(lacking(cause))}.`, ...all)];
  },
  describe({ implies, prefer, discourage }, { vocabulary }, profile) {
    if (!vocabulary) return [];
    const titles = vocabulary.lists.map((name) =>
      name.startsWith('local-')
        ? "this catalog's own list"
        : `"${profile.lists[name]?.title ?? knownTitle(name) ?? name}"`,
    );
    return [
      CONTROL_WORDS[vocabulary.control].replace('{lists}', () => listed(titles, 'or')),
      ...(vocabulary.narrowedBy ? [`The term should fit the ${labelOf(profile, vocabulary.narrowedBy)}.`] : []),
      ...Object.entries(implies).map(([term, others]) => `${term} is always written with ${listed(others)}.`),
      ...Object.entries(prefer).map(([term, other]) => `${other} is used instead of ${term}.`),
      ...Object.values(discourage),
    ];
  },
};
