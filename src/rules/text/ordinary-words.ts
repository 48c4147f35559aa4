/** Tells ordinary English words from names, by a spelling list. */

import { lazy } from '../../support/memo.ts';
import { readBuiltData } from '../../support/paths.ts';

/** Words with spaces between them. */
export interface WordData {
  stems: string;
  names: string;
}

const ENDINGS = /(?:s|es|ies|ed|ied|ing|ings|er|ers|ly|ment|ments|ion|ions|ation|ations)$/;

const lists = lazy(() => {
  const { stems, names } = readBuiltData<WordData>('words.json');
  return { stems: new Set(stems.split(' ')), names: new Set(names.toLowerCase().split(' ')) };
});

export function isOrdinaryWord(typed: string): boolean {
  const { stems } = lists();
  const word = typed.toLowerCase();
  const longest = ENDINGS.exec(word)?.index ?? word.length;
  const bases = [word.slice(0, longest), word.replace(/s$/, '')].filter(({ length }) => length > 2);
  // Only before these: "running" is a word, but "Dugger" is a town.
  const undoubled = word.replace(/(.)\1(?:ed|ing)$/, '$1');
  return [word, undoubled, ...bases.flatMap((base) => [base, `${base}e`, `${base}y`])].some((stem) => stems.has(stem));
}

/** "Miller" and "Brazil" are names as well as ordinary words. */
export function isListedName(word: string): boolean {
  return lists().names.has(word.toLowerCase());
}
