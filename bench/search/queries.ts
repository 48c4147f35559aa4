/** Search queries with the term that each one means: the shared samples, and fresh ones of the same kinds. */
import { readFileSync } from 'node:fs';
import type { Term } from '../../src/profile/types.ts';

export interface Query {
  kind: string;
  query: string;
  term: string;
}

export function readQueries(path: string): Query[] {
  const [, ...rows] = readFileSync(path, 'utf8').trimEnd().split(/\r?\n/);
  return rows.map((row) => {
    const [kind = '', query = '', term = ''] = row.split('\t');
    return { kind, query, term };
  });
}

/** A whole number from 0 up to, but not including, the bound. */
type Random = (bound: number) => number;

function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 0x7fffffff;
    return Math.floor((state / 0x7fffffff) * bound);
  };
}

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}']+/gu) ?? [];

/** One wrong, dropped, doubled, added or swapped letter, anywhere in a word of four letters or more. */
function withTypo(text: string, random: Random): string | undefined {
  const words = [...text.matchAll(/[a-z]{4,}/g)];
  const word = words[random(words.length)];
  if (!word) return undefined;
  const at = word.index + random(word[0].length - 1);
  const [one = '', two = ''] = text.slice(at, at + 2);
  const letter = String.fromCharCode(97 + random(26));
  const slips = [letter + two, two, one + one + two, one + letter + two, two + one];
  return text.slice(0, at) + slips[random(slips.length)] + text.slice(at + 2);
}

function shuffled(words: string[], random: Random): string[] {
  return words.reduce<string[]>((mixed, word) => mixed.toSpliced(random(mixed.length + 1), 0, word), []);
}

type Maker = (text: string, random: Random) => string | undefined;

const unlessSame = (text: string, words: string[]): string | undefined =>
  words.join(' ') === wordsIn(text).join(' ') ? undefined : words.join(' ');

const FROM_LABEL: Record<string, Maker> = {
  exact: (text) => text,
  typo: withTypo,
  singular: (text) =>
    /[^su]s$/.test(text) ? text.replace(/ies$/, 'y').replace(/(?<=x|ch|sh|ss)es$|(?<!s)s$/, '') : undefined,
  order: (text, random) => unlessSame(text, shuffled(wordsIn(text), random)),
  unfinished: (text, random) =>
    wordsIn(text).length < 2
      ? undefined
      : unlessSame(
          text,
          wordsIn(text).map((word) => word.slice(0, 4 + random(3))),
        ),
};
const FROM_VARIANT: Record<string, Maker> = { variant: (text) => text, 'variant-typo': withTypo };

/** `perKind` queries of each kind, none for a term that `used` asks for. Variants that lead to several terms are left out. */
export function generateQueries(terms: Term[], used: Query[], perKind: number, seed: number): Query[] {
  const random = seeded(seed);
  const usedTerms = new Set(used.map(({ term }) => term));
  const fresh = terms.filter(({ label }) => !usedTerms.has(label));
  const leads = new Map<string, number>();
  for (const variant of terms.flatMap(({ variants }) => variants ?? []))
    leads.set(variant, (leads.get(variant) ?? 0) + 1);
  const labels = fresh.map(({ label }) => ({ text: label, term: label }));
  const variants = fresh.flatMap(({ label, variants = [] }) =>
    variants.filter((text) => leads.get(text) === 1).map((text) => ({ text, term: label })),
  );
  const draw = (makers: Record<string, Maker>, pool: typeof labels): Query[] =>
    Object.entries(makers).flatMap(([kind, make]) => {
      const made: Query[] = [];
      while (pool.length > 0 && made.length < perKind) {
        const { text, term } = pool[random(pool.length)] as (typeof pool)[number];
        const query = make(text.toLowerCase(), random);
        if (query && (make !== withTypo || query !== text.toLowerCase())) made.push({ kind, query, term });
      }
      return made;
    });
  return [...draw(FROM_LABEL, labels), ...draw(FROM_VARIANT, variants)];
}
