/** How text is cut into words, and which words count as the same. */
import type { Term } from '../../profile/types.ts';
import { fold } from '../../support/text.ts';

// Unicode does not treat these as a letter with an accent, but people type them as one.
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
};
const SPECIAL_LETTERS = /[øłđðħıßæœþ\u02b9-\u02bf]/g;

export function wordsOf(text: string): string[] {
  return fold(text)
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? '')
    .split(' ')
    .filter(Boolean);
}

const SMALL_WORDS = new Set('a an and at by for from in of on or the to with'.split(' '));

/** A word that may be left out or added without changing what is meant. */
export function isSmallWord(word: string): boolean {
  return SMALL_WORDS.has(word);
}

const IRREGULAR_PLURALS = new Map(
  (
    'child/children foot/feet tooth/teeth goose/geese mouse/mice ox/oxen index/indices appendix/appendices ' +
    'cactus/cacti fungus/fungi syllabus/syllabi curriculum/curricula memorandum/memoranda quiz/quizzes'
  )
    .split(' ')
    .map((pair) => pair.split('/') as [string, string]),
);
const IRREGULAR_SINGULARS = new Map([...IRREGULAR_PLURALS].map(([one, many]) => [many, one]));

const PLURAL_ENDINGS: [singular: RegExp, plural: string][] = [
  [/(?<=.[^s])$/, 's'],
  [/(?<=..[sxzo]|[cs]h)$/, 'es'],
  [/(?<=[^aeiou])y$/, 'ies'],
  [/(?<=l|ar|[eo]a|ie|oo)f$|(?<=i)fe$/, 'ves'],
  [/(?<=^|wo|...)man$/, 'men'],
  [/(?<=...)sis$/, 'ses'],
  [/(?<=...)a$/, 'ae'],
];

function pluralsOf(word: string): string[] {
  const regular = PLURAL_ENDINGS.filter(([ending]) => ending.test(word)).map((rule) => word.replace(...rule));
  const irregular = IRREGULAR_PLURALS.get(word);
  return irregular ? [irregular, ...regular] : regular;
}

/** What the word would be in the other grammatical number. Most of these are not real words, which does no harm. */
export function otherNumbers(word: string): string[] {
  const guesses = [1, 2, 3].flatMap((cut) => ['', 'y', 'f', 'fe', 'an', 'is'].map((end) => word.slice(0, -cut) + end));
  const singulars = [IRREGULAR_SINGULARS.get(word) ?? '', ...guesses].filter((one) => pluralsOf(one).includes(word));
  return [...singulars, ...pluralsOf(word)];
}

export function sameNoun(a: string, b: string): boolean {
  return a === b || pluralsOf(a).includes(b) || pluralsOf(b).includes(a);
}

/** Equal for texts that differ only in spacing or plurals: it leaves out the letters that a plural can change. */
export function nameHash(words: readonly string[]): number {
  let hash = 0x811c9dc5;
  for (const word of words) {
    const letters = (IRREGULAR_SINGULARS.get(word) ?? word).replace(/[aeisy]/g, '').replaceAll('v', 'f');
    for (let at = 0; at < letters.length; at++) hash = Math.imul(hash ^ letters.charCodeAt(at), 0x01000193);
  }
  return hash >>> 0;
}

export const NAME_KINDS = ['label', 'code', 'variant', 'everyday'] as const;

/** One of the texts that lead to a term. */
export interface Name {
  kind: (typeof NAME_KINDS)[number];
  text: string;
}

/** The index refers to a name by its place in this list. */
export function namesOf({ label, codes, variants, everyday }: Term): Name[] {
  const names: Name[] = [{ kind: 'label', text: label }];
  for (const text of codes ?? []) names.push({ kind: 'code', text });
  for (const text of variants ?? []) names.push({ kind: 'variant', text });
  for (const text of everyday ?? []) names.push({ kind: 'everyday', text });
  return names;
}

/** One bit for each letter that the word holds, as a quick test of whether two words could be alike. */
export function letterBits(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) & 31);
  return bits;
}
