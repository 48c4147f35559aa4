/** Putting together the values that are probably one thing written in several ways. A person decides whether they are. */

import type { Field } from '../profile/types.ts';
import type { RuleContext } from '../rules/types.ts';
import { swaps } from '../support/slips.ts';
import { isSmallWord, otherNumbers, wordsOf } from '../vocabulary/search/words.ts';
import { NO_VALUE, type UsedValue, writtenForm } from './values.ts';

/** In a shorter word, a slip makes another word: trail and trial. */
const SHORTEST_SLIPPED_WORD = 6;

/** Two spellings that are one slip apart have one of these in common. The first letter is seldom the wrong one. */
function slipsOf(word: string): string[] {
  if (word.length < SHORTEST_SLIPPED_WORD) return [];
  const leftOut = Array.from({ length: word.length }, (_, at) => word.slice(0, at) + word.slice(at + 1));
  // At the shortest length a changed letter is no slip either: houses and horses.
  return [word, ...(word.length > SHORTEST_SLIPPED_WORD ? leftOut : swaps(word)).slice(1)];
}

/** Gives each word the first spelling that it was shown, whatever its number or a slip. */
function speller(): (word: string) => string {
  const spellings = new Map<string, string>();
  const bySlip = new Map<string, string>();
  return (word) => {
    // Numbers, Roman ones too, differ by one character on purpose.
    if (/\d|^[ivxl]+$/.test(word)) return word;
    const known = spellings.get(word);
    if (known) return known;
    const slips = slipsOf(word);
    const near = [...otherNumbers(word).map((each) => spellings.get(each)), ...slips.map((each) => bySlip.get(each))];
    const spelling = near.find(Boolean) ?? word;
    spellings.set(word, spelling);
    if (spelling === word) for (const slip of slips) bySlip.set(slip, word);
    return spelling;
  };
}

function keysOf(value: string, spell: (word: string) => string): string[] {
  // In a date or a number, the marks are the meaning.
  if (!/\p{L}/u.test(value)) return [];
  const words = wordsOf(value);
  if (/\d/.test(value)) return [words.map(spell).join(' ')];
  // A lone letter is an initial, or tells "Company A" from "Company".
  const meaningful = words.filter((word) => word.length === 1 || !isSmallWord(word));
  return [words.join(''), meaningful.map(spell).sort().join(' ')];
}

/** `values` come most used first, and so do the groups and their members. */
export function similarGroups(values: readonly UsedValue[], field: Field, context: RuleContext): UsedValue[][] {
  const spell = speller();
  const groups: UsedValue[][] = [];
  const byKey = new Map<string, UsedValue[]>();
  for (const entry of values) {
    const { value } = entry;
    const written =
      value === NO_VALUE || field.input === 'long' ? value : writtenForm(field, value, context).values.join('; ');
    const keys = [written, ...keysOf(value, spell), ...(written === value ? [] : keysOf(written, spell))].filter(
      Boolean,
    );
    const group = keys.map((key) => byKey.get(key)).find(Boolean) ?? [];
    if (group.push(entry) === 1) groups.push(group);
    for (const key of keys) if (!byKey.has(key)) byKey.set(key, group);
  }
  return groups;
}
