/** Keeping open fields consistent with the values that the catalog already uses. */

import type { Field, Meaning } from '../profile/types.ts';
import { memoized, oncePer } from '../support/memo.ts';
import { oneSlipApart } from '../support/slips.ts';
import { counted, fold, quoted } from '../support/text.ts';
import type { CommonOptions } from './findings.ts';
import { ruleOf } from './options.ts';
import { isListed } from './terms/lists.ts';
import type { Choice, RuleScope, ValueCount, Verdict } from './types.ts';
import { warn } from './wording.ts';

// One letter tells two people or places apart (Adam, Adams), so only their case and punctuation are overlooked.
const PROPER: ReadonlySet<Meaning | undefined> = new Set<Meaning>([
  'creator',
  'contributor',
  'original-publisher',
  'rights-holder',
  'place',
]);
// A catalog has few of these and they are long, so a slip of one letter is noticed too.
const FEW_AND_LONG: ReadonlySet<Meaning | undefined> = new Set<Meaning>([
  'collection',
  'holding-institution',
  'digital-publisher',
]);
const MOST_COMPARED = 500;
const SHORTEST_SLIPPED_WORD = 6;

export function usesCatalogValues(field: Field): boolean {
  if (field.vocabulary?.control === 'closed') return false;
  const { meaning } = field;
  return PROPER.has(meaning) || FEW_AND_LONG.has(meaning) || meaning === 'subject' || !!ruleOf(field, 'used-values');
}

function singular(word: string): string {
  return word.length < 4 ? word : word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, '');
}

const properKey = memoized(fold);
const looseKey = memoized((value) => fold(value).replace(/^the /, '').split(' ').map(singular).join(' '));

function isSlip(key: string, otherKey: string): boolean {
  if (Math.abs(key.length - otherKey.length) > 1 || !oneSlipApart(key, otherKey)) return false;
  const others = otherKey.split(' ');
  const word = key.split(' ').find((each, place) => each !== others[place]) ?? '';
  return word.length >= SHORTEST_SLIPPED_WORD && !/\d/.test(word);
}

type Finder = (value: string) => ValueCount | undefined;

/** Finds the most used of the values that are as good as the same. */
function finderOf(used: readonly ValueCount[], keyOf: (value: string) => string): Finder {
  const byKey = new Map<string, ValueCount>();
  for (const entry of used) if (!byKey.has(keyOf(entry.value))) byKey.set(keyOf(entry.value), entry);
  return (value) => (keyOf(value) ? byKey.get(keyOf(value)) : undefined);
}

const properFinder = oncePer((used: readonly ValueCount[]) => finderOf(used, properKey));
const looseFinder = oncePer((used: readonly ValueCount[]) => finderOf(used, looseKey));
const slipFinder = oncePer((used: readonly ValueCount[]): Finder => {
  const compared = used.slice(0, MOST_COMPARED);
  return memoized((value) => {
    const key = looseKey(value);
    const near = compared.find((entry) => looseKey(entry.value) === key || isSlip(key, looseKey(entry.value)));
    return key ? (near ?? looseFinder(used)(value)) : undefined;
  });
});

export interface NearDuplicate {
  used: string;
  verdict: Verdict;
  options: CommonOptions;
}

export function nearDuplicate(value: string, scope: RuleScope): NearDuplicate | undefined {
  const { field, facts, recordId } = scope;
  if (!facts) return undefined;
  const finder = PROPER.has(field.meaning) ? properFinder : FEW_AND_LONG.has(field.meaning) ? slipFinder : looseFinder;
  const near = finder(facts.usedValues(field.id))(value);
  if (!near || near.value === value || isListed(value, scope)) return undefined;
  const onlyHere =
    near.count === 1 && recordId && facts.holders(field.id, near.value).every(({ id }) => id === recordId);
  if (onlyHere) return undefined;
  const message = `This is nearly the same as ${quoted(near.value)}, used in ${counted(near.count, 'record')}.`;
  const why = 'A search for one spelling misses the records that have the other.';
  const verdict = { ...warn('near-duplicate', message, near.value), why };
  return { used: near.value, verdict, options: ruleOf(field, 'used-values') ?? {} };
}

const spacedKeys = oncePer((used: readonly ValueCount[]) => used.map(({ value }) => ` ${fold(value)}`));

/** The most used values that have a word starting with each word typed. */
export function usedChoices(typed: string, { field, facts }: RuleScope, limit: number): Choice[] {
  if (!facts || !usesCatalogValues(field)) return [];
  const used = facts.usedValues(field.id);
  const starts = looseKey(typed).split(' ');
  const keys = typed ? spacedKeys(used) : [];
  const typedStarts = fold(typed).split(' ');
  const hasAll = (words: string[], key: string = ''): boolean => words.every((word) => key.includes(` ${word}`));
  const matching = used.filter((_, place) => !typed || hasAll(starts, keys[place]) || hasAll(typedStarts, keys[place]));
  return matching.slice(0, limit).map(({ value, count }) => ({
    values: [value],
    label: value,
    aside: count === 1 ? 'used once' : `used ${counted(count, 'time')}`,
  }));
}

export const usageCounts: (used: readonly ValueCount[]) => Map<string, number> = oncePer(
  (used) => new Map(used.map(({ value, count }) => [value, count])),
);
