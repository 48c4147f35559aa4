/** Which of a vocabulary's words one typed word may stand for. The dictionary picks candidates; fuse.js judges them. */

import Fuse from 'fuse.js/basic';
import { swaps } from '../../support/slips.ts';
import { WORD } from './costs.ts';
import type { Dictionary } from './dictionary.ts';
import { isSmallWord, otherNumbers } from './words.ts';

export interface TypedWord {
  text: string;
  small: boolean;
  /** The numbers of the words that it is the beginning of. */
  begins: [from: number, to: number];
  unfinishedCost: number;
  /** The cost of reading it as each other word, by that word's number. */
  readings: Map<number, number>;
}

// fuse.js finds a pattern anywhere in a text. A mark that costs more to skip than two slips ties it to a word's ends.
const START = '^^^';
const END = '$$$';
/** With its marks, a longer pattern would pass the 32 characters that fuse.js compares at once. */
const LONGEST_FUZZY = 26;
const TWO_SLIPS_FROM = 8;
const UNFINISHED_SLIP_FROM = 6;
const ENDING_FROM = 4;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** For each text within `most` wrong, missing or extra letters of the pattern: its place and how many. */
function slipCounts(pattern: string, texts: string[], most: number): [place: number, slips: number][] {
  const options = { ignoreLocation: true, ignoreFieldNorm: true, isCaseSensitive: true, shouldSort: false };
  return new Fuse(texts, { ...options, includeScore: true, threshold: (most + 0.5) / pattern.length })
    .search(pattern)
    .map(({ refIndex, score = 1 }) => [refIndex, Math.round(score * pattern.length)]);
}

function oneSlipCost(typed: string, meant: string): number {
  const doubled = [...typed.matchAll(/(.)(?=\1)/g)].some(
    ({ index }) => typed.slice(0, index) + typed.slice(index + 1) === meant,
  );
  return doubled || meant.length > typed.length ? WORD.likelySlip : WORD.otherSlip;
}

/** Calls `offer` with each word that the typed one may be a misspelling of. */
function findSlips(typed: string, dictionary: Dictionary, offer: (number: number, cost: number) => void): void {
  const most = typed.length >= TWO_SLIPS_FROM ? 2 : 1;
  // fuse.js would count a swap as two slips.
  const swapped = swaps(typed);
  const forms = dictionary.lookalikes(typed, most).flatMap((number) => {
    const word = dictionary.word(number);
    const singular = typed.endsWith('s') ? word : word.replace(/s$/, '');
    return [...new Set([word, singular])].map((text) => ({
      number,
      text,
      extra: text === word ? 0 : WORD.otherNumber,
    }));
  });
  const marked = forms.map(({ text }) => START + text + END);
  for (const [place, slips] of slipCounts(START + typed + END, marked, most)) {
    const { number, text, extra } = forms[place] as (typeof forms)[number];
    const cost = slips > 1 ? WORD.twoSlips : oneSlipCost(typed, text);
    // Changing any one letter of three gives a different word, not a misspelled one.
    if (typed.length > 3 || cost === WORD.likelySlip) offer(number, cost + extra);
  }
  for (const { number, text, extra } of forms) if (swapped.includes(text)) offer(number, WORD.likelySlip + extra);
  if (typed.length < UNFINISHED_SLIP_FROM) return;
  const begun = new Set(slipCounts(START + typed, marked, 1).map(([place]) => place));
  for (const [place, { number, text }] of forms.entries()) {
    if (begun.has(place) || swapped.includes(text.slice(0, typed.length)))
      offer(number, WORD.otherSlip + WORD.unfinished);
  }
}

export function readWord(text: string, dictionary: Dictionary): TypedWord {
  const readings = new Map<number, number>();
  const offer = (number: number | undefined, cost: number): void => {
    if (number !== undefined && cost < (readings.get(number) ?? Number.POSITIVE_INFINITY)) readings.set(number, cost);
  };
  const forms = otherNumbers(text);
  offer(dictionary.numberOf(text), 0);
  for (const form of forms) offer(dictionary.numberOf(form), WORD.otherNumber);
  const isRealWord = readings.size > 0;
  const doubt = isRealWord ? WORD.slipFromRealWord : 0;
  const small = isSmallWord(text);
  // 1921 is not a misspelling of 1912.
  const isSpelled = !small && !/\d/.test(text);

  if (UNSPACED_SCRIPT.test(text)) {
    for (const number of dictionary.holding(text)) offer(number, WORD.ending);
  } else if (isSpelled && text.length >= ENDING_FROM) {
    const singular = text.replace(/(?<=....)s$/, '');
    for (const number of dictionary.holding(singular)) {
      const word = dictionary.word(number);
      // Three letters more make a compound; one or two make a different word.
      if ([text, ...forms].some((form) => word.endsWith(form) && word.length >= form.length + 3)) {
        offer(number, isRealWord ? WORD.ending : WORD.endingThatIsNoWord);
      }
    }
  }
  if (isSpelled && text.length >= 3 && text.length <= LONGEST_FUZZY) {
    findSlips(text, dictionary, (number, cost) => offer(number, cost + doubt));
  }
  if (!isRealWord && text.length >= ENDING_FROM && text.includes('f')) {
    // Spelling by sound: "foto" is two slips from "photo", too many for so short a word.
    const [from, to] = dictionary.beginningWith(text.replaceAll('f', 'ph'));
    for (let number = from; number < to; number++) offer(number, WORD.otherSlip + WORD.unfinished);
  }
  const unfinishedCost = isRealWord ? WORD.unfinishedRealWord : WORD.unfinished;
  return { text, small, begins: dictionary.beginningWith(text), unfinishedCost, readings };
}

/** Infinity where the typed word cannot stand for that word. */
export function costAs({ begins: [from, to], unfinishedCost, readings }: TypedWord, number: number): number {
  const begun = number >= from && number < to ? unfinishedCost : Number.POSITIVE_INFINITY;
  return Math.min(begun, readings.get(number) ?? begun);
}
