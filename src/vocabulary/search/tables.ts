/** The search index: flat tables of numbers, so that the same code searches one in memory or one on disk. */
import type { Term } from '../../profile/types.ts';
import { isSmallWord, letterBits, NAME_KINDS, nameHash, namesOf, wordsOf } from './words.ts';

/** Raise it whenever a table, or anything in words.ts, changes: saved indexes are then rebuilt. */
export const INDEX_VERSION = 1;

export interface Table {
  readonly length: number;
  subarray(from: number, to: number): Uint32Array;
}

/**
 * A "name" is a label, code, variant or everyday word. Names are numbered shortest first, and words in sorted order.
 * Row n of a table with a `…Starts` companion runs from starts[n] to starts[n + 1].
 */
export const TABLE_NAMES = [
  'nameTerm',
  'nameSlot',
  'nameKind',
  'nameWordStarts',
  'nameWords',
  'wordNameStarts',
  'wordNames',
  'hashNameStarts',
  'hashNames',
  'spellingStarts',
  'wordLetters',
] as const;

export type Tables<Kind extends Table = Table> = Record<(typeof TABLE_NAMES)[number], Kind>;

export interface Index<Kind extends Table = Table> {
  tables: Tables<Kind>;
  /** Every word in sorted order, run together. `spellingStarts` says where each begins. */
  spellings(): string;
}

export function cell(table: Table, at: number): number {
  return table.subarray(at, at + 1)[0] as number;
}

/** The rows from `first` up to, but not including, `end`. */
export function rows(starts: Table, values: Table, first: number, end: number = first + 1): Uint32Array {
  return values.subarray(cell(starts, first), cell(starts, end));
}

export function whole(table: Table): Uint32Array {
  return table.subarray(0, table.length);
}

function startsOf(lengths: ArrayLike<number>): Uint32Array {
  const starts = new Uint32Array(lengths.length + 1);
  for (let at = 0; at < lengths.length; at++) starts[at + 1] = (starts[at] as number) + (lengths[at] as number);
  return starts;
}

/** A counting sort: the places in `keys` that hold each key, in order. */
function groupPlaces(keys: Uint32Array, keyCount: number): { starts: Uint32Array; places: Uint32Array } {
  const counts = new Uint32Array(keyCount);
  for (const key of keys) (counts[key] as number)++;
  const starts = startsOf(counts);
  const next = starts.slice();
  const places = new Uint32Array(keys.length);
  keys.forEach((key, place) => {
    places[(next[key] as number)++] = place;
  });
  return { starts, places };
}

const LONGEST = 255;

/** Every name in the terms' own order, with its words numbered as they were first met. */
function gatherNames(terms: Iterable<Term>): {
  columns: Record<'term' | 'slot' | 'kind' | 'hash' | 'length' | 'wordCount' | 'words', number[]>;
  wordNumbers: Map<string, number>;
} {
  const columns: ReturnType<typeof gatherNames>['columns'] = {
    term: [],
    slot: [],
    kind: [],
    hash: [],
    length: [],
    wordCount: [],
    words: [],
  };
  const wordNumbers = new Map<string, number>();
  let termNumber = 0;
  for (const term of terms) {
    for (const [slot, { kind, text }] of namesOf(term).entries()) {
      const words = wordsOf(text);
      let mainWords = 0;
      for (const word of words) {
        if (!wordNumbers.has(word)) wordNumbers.set(word, wordNumbers.size);
        columns.words.push(wordNumbers.get(word) as number);
        if (!isSmallWord(word)) mainWords++;
      }
      columns.term.push(termNumber);
      columns.slot.push(slot);
      columns.kind.push(NAME_KINDS.indexOf(kind));
      columns.hash.push(nameHash(words));
      columns.length.push(Math.min(mainWords, 15) * (LONGEST + 1) + Math.min(text.length, LONGEST));
      columns.wordCount.push(words.length);
    }
    termNumber++;
  }
  return { columns, wordNumbers };
}

export function buildIndex(terms: Iterable<Term>): Index<Uint32Array> {
  const { columns, wordNumbers } = gatherNames(terms);
  const order = groupPlaces(Uint32Array.from(columns.length), 16 * (LONGEST + 1)).places;
  const inOrder = (column: number[]): Uint32Array => order.map((place) => column[place] as number);

  const words = [...wordNumbers.keys()].sort();
  const sortedNumber = new Uint32Array(words.length);
  for (const [place, word] of words.entries()) sortedNumber[wordNumbers.get(word) as number] = place;

  const gatheredStarts = startsOf(columns.wordCount);
  const nameWords = new Uint32Array(columns.words.length);
  const owners = new Uint32Array(nameWords.length);
  let filled = 0;
  order.forEach((place, name) => {
    for (let at = gatheredStarts[place] as number; at < (gatheredStarts[place + 1] as number); at++) {
      nameWords[filled] = sortedNumber[columns.words[at] as number] as number;
      owners[filled++] = name;
    }
  });

  const byWord = groupPlaces(nameWords, words.length);
  const buckets = order.length + 1;
  const byHash = groupPlaces(
    inOrder(columns.hash).map((hash) => hash % buckets),
    buckets,
  );
  const spellings = words.join('');
  return {
    spellings: () => spellings,
    tables: {
      nameTerm: inOrder(columns.term),
      nameSlot: inOrder(columns.slot),
      nameKind: inOrder(columns.kind),
      nameWordStarts: startsOf(inOrder(columns.wordCount)),
      nameWords,
      wordNameStarts: byWord.starts,
      wordNames: byWord.places.map((place) => owners[place] as number),
      hashNameStarts: byHash.starts,
      hashNames: byHash.places,
      spellingStarts: startsOf(words.map((word) => word.length)),
      wordLetters: Uint32Array.from(words, letterBits),
    },
  };
}
