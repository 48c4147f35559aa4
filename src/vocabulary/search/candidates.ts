/** Picks, from the index, the few names that are worth scoring. */
import { WORD } from './costs.ts';
import type { TypedWord } from './spelling.ts';
import { rows, type Tables } from './tables.ts';

/** Each typed word has two bits in a name's mark: one for any reading, and one for a reading without a slip. */
export const MOST_WORDS = 16;
const MOST_OF_EACH_SORT = 600;

// Shared by all vocabularies: searches never overlap.
let sharedMarks = new Uint32Array(0);

function markNames(typed: readonly TypedWord[], tables: Tables): Uint32Array {
  const count = tables.nameTerm.length;
  if (sharedMarks.length < count) sharedMarks = new Uint32Array(count);
  const marks = sharedMarks.subarray(0, count).fill(0);
  const mark = (from: number, to: number, bits: number): void => {
    const names = rows(tables.wordNameStarts, tables.wordNames, from, to);
    for (let at = 0; at < names.length; at++) (marks[names[at] as number] as number) |= bits;
  };
  typed.forEach(({ begins, readings }, place) => {
    const any = 1 << place;
    const clean = any | (any << MOST_WORDS);
    mark(...begins, clean);
    for (const [number, cost] of readings) mark(number, number + 1, cost <= WORD.unfinished ? clean : any);
  });
  return marks;
}

/** Names are numbered shortest first, so the first that pass are the ones with the fewest words left over. */
function firstMarked(marks: Uint32Array, wanted: number, fewest: number): number[] {
  const found: number[] = [];
  for (let name = 0; name < marks.length && found.length < MOST_OF_EACH_SORT; name++) {
    let bits = (marks[name] as number) & wanted;
    let count = 0;
    for (; bits !== 0; bits &= bits - 1) count++;
    if (count >= fewest) found.push(name);
  }
  return found;
}

/** Names that hold every main word typed and, on request, names that hold at least half of them. */
export function findCandidates(
  typed: readonly TypedWord[],
  tables: Tables,
): { complete: Set<number>; partial(): Set<number> } {
  const marks = markNames(typed, tables);
  const places = typed.map((_, place) => place);
  const mainPlaces = places.filter((place) => !typed[place]?.small);
  const needed = mainPlaces.length > 0 ? mainPlaces : places;
  const bitsOf = (chosen: number[]): number => chosen.reduce((bits, place) => bits | (1 << place), 0);
  const holding = (fewest: number, bits: number): number[] => firstMarked(marks, bits, fewest);
  return {
    complete: new Set([
      ...holding(places.length, bitsOf(places) << MOST_WORDS),
      ...holding(needed.length, bitsOf(needed)),
    ]),
    partial: () =>
      new Set([
        ...holding(Math.max(1, needed.length - 1), bitsOf(needed)),
        ...holding(Math.ceil(needed.length / 2), bitsOf(needed) << MOST_WORDS),
      ]),
  };
}
