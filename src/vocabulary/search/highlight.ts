import type { Range } from '../types.ts';
import { sameNoun, wordsOf } from './words.ts';

// Anything that wordsOf would not break at.
const TOKEN = /&|[\p{L}\p{N}\p{M}\p{So}'’]+/gu;

/** Where, in a word as it is written, the part that folds to `typed` begins and ends. */
function typedPart(token: string, word: string, typed: string): Range {
  const from = word.indexOf(typed);
  if (from < 0 || sameNoun(word, typed)) return [0, token.length];
  let folded = 0;
  let start = 0;
  for (const { 0: letter, index } of token.matchAll(/\P{M}\p{M}*/gu)) {
    if (folded <= from) start = index;
    folded += wordsOf(letter).join('').length;
    if (folded >= from + typed.length) return [start, index + letter.length];
  }
  return [0, token.length];
}

/** `typedAt` holds, for each word of the text, what was typed for it. A misspelled word is marked whole. */
export function highlight(text: string, typedAt: readonly (string | undefined)[]): Range[] {
  const ranges: Range[] = [];
  let place = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const words = wordsOf(token);
    const typed = typedAt.slice(place, place + words.length).find(Boolean);
    place += words.length;
    if (!typed) continue;
    const [start, end] = typedPart(token, words.join(''), typed);
    ranges.push([index + start, index + end]);
  }
  return ranges;
}
