/** Finds the names that a text gives whole. */
import type { Term } from '../../profile/types.ts';
import { oneLine } from '../../support/text.ts';
import type { Match } from '../types.ts';
import { KIND, NAMED, rounded } from './costs.ts';
import { cell, rows, type Tables } from './tables.ts';
import { type Name, nameHash, namesOf, sameNoun, wordsOf } from './words.ts';

export interface NamedMatch {
  termNumber: number;
  kind: Name['kind'];
  match: Match;
}

/** A space between digits matters: 1 12 is not 11 2. */
function runTogether(words: readonly string[]): string {
  return words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');
}

function punctuationOf(text: string): string {
  return text.replace(/[\p{L}\p{M}]/gu, '');
}

function difference(text: string, words: readonly string[], name: Name): number | undefined {
  const written = oneLine(name.text.normalize());
  if (written === text) return 0;
  if (written.toLowerCase() === text.toLowerCase()) return NAMED.otherCase;
  const own = wordsOf(written);
  if (own.length === 0) return undefined;
  if (own.join(' ') === words.join(' ')) return NAMED.otherPunctuation;
  if (runTogether(own) === runTogether(words)) return NAMED.otherSpacing;
  // "cats" is not the plural of the code "cat".
  if (name.kind === 'code') return undefined;
  const isSame =
    own.length === words.length
      ? own.every((word, place) => sameNoun(word, words[place] as string))
      : sameNoun(runTogether(own), runTogether(words));
  if (!isSame) return undefined;
  return NAMED.otherNumber + (punctuationOf(written) === punctuationOf(text) ? 0 : NAMED.otherPunctuation);
}

/** Best first. A term may appear more than once. */
export function findNamed(typed: string, tables: Tables, termAt: (number: number) => Term): NamedMatch[] {
  const text = oneLine(typed.normalize());
  const words = wordsOf(text);
  const bucket = nameHash(words) % (tables.hashNameStarts.length - 1);
  const found: NamedMatch[] = [];
  for (const number of rows(tables.hashNameStarts, tables.hashNames, bucket)) {
    const termNumber = cell(tables.nameTerm, number);
    const term = termAt(termNumber);
    const name = namesOf(term)[cell(tables.nameSlot, number)] as Name;
    const cost = difference(text, words, name);
    if (cost === undefined) continue;
    const match: Match = {
      term,
      ranges: [[0, name.text.length]],
      closeness: 'same',
      score: rounded(cost + KIND[name.kind]),
    };
    if (name.kind !== 'label') match.via = name.text;
    found.push({ termNumber, kind: name.kind, match });
  }
  return found.sort((a, b) => a.match.score - b.match.score || a.termNumber - b.termNumber);
}
