/** Scores names by pairing the typed words with theirs. */
import { findCandidates, MOST_WORDS } from './candidates.ts';
import { KIND, PHRASE, rounded, WORD } from './costs.ts';
import { Dictionary } from './dictionary.ts';
import { costAs, readWord, type TypedWord } from './spelling.ts';
import { cell, type Index, rows, type Tables } from './tables.ts';
import { isSmallWord, NAME_KINDS, type Name, otherNumbers } from './words.ts';

export interface ScoredName {
  name: number;
  score: number;
  /** For each of the name's words that was matched, by its place: the word typed for it. */
  typedAt: (string | undefined)[];
}

const REMEMBERED_WORDS = 500;
const SHORTEST_PART = 3;
const SHORT_WORD = 5;
const MOST_BESIDE_SHORT_SLIP = 2;

/** Gives each typed word the closest of the name's words that is still free. Returns their places, or -1. */
function pairWords(typed: readonly TypedWord[], words: Uint32Array): number[] {
  const pairs: [cost: number, typedPlace: number, place: number][] = [];
  typed.forEach((word, typedPlace) => {
    words.forEach((number, place) => {
      const cost = costAs(word, number);
      // Of two beginnings the longer chooses first, since the shorter fits more words.
      if (Number.isFinite(cost)) pairs.push([cost - word.text.length / 1e4, typedPlace, place]);
    });
  });
  const places = typed.map(() => -1);
  for (const [, typedPlace, place] of pairs.sort((a, b) => a[0] - b[0])) {
    if (places[typedPlace] === -1 && !places.includes(place)) places[typedPlace] = place;
  }
  return places;
}

export class WordSearch {
  readonly #tables: Tables;
  readonly #dictionary: Dictionary;
  // While a person types, only the last word changes.
  readonly #remembered = new Map<string, TypedWord>();

  constructor(index: Index) {
    this.#tables = index.tables;
    this.#dictionary = new Dictionary(index);
  }

  /** Best first. A name may appear more than once. */
  find(queryWords: readonly string[]): ScoredName[] {
    const words = queryWords.slice(0, MOST_WORDS);
    const found = this.#respacings(words).flatMap((other) => {
      const typed = other.map((word) => this.#read(word));
      return this.#scoreAll(findCandidates(typed, this.#tables).complete, typed, PHRASE.respaced);
    });
    const typed = words.map((word) => this.#read(word));
    const { complete, partial } = findCandidates(typed, this.#tables);
    found.push(...this.#scoreAll(complete, typed, 0));
    if (words.length > 1 && !found.some(({ score }) => score < WORD.unmatched)) {
      found.push(...this.#scoreAll(partial(), typed, 0));
    }
    return found.sort((a, b) => a.score - b.score || a.name - b.name);
  }

  #read(text: string): TypedWord {
    if (this.#remembered.size > REMEMBERED_WORDS) this.#remembered.clear();
    const word = this.#remembered.get(text) ?? readWord(text, this.#dictionary);
    this.#remembered.set(text, word);
    return word;
  }

  /** The query with two words joined, or one split, where that gives words that the vocabulary has. */
  #respacings(words: readonly string[]): string[][] {
    const isKnown = (word: string): boolean =>
      [word, ...otherNumbers(word)].some((form) => this.#dictionary.numberOf(form) !== undefined);
    const found = words.slice(0, MOST_WORDS - 1).flatMap((word, place) => {
      const next = words[place + 1] ?? '';
      if (next.length > 1 && !/\d/.test(word) && isKnown(word + next)) return [words.toSpliced(place, 2, word + next)];
      const [from, to] = this.#dictionary.beginningWith(word);
      if (from < to || words.length === MOST_WORDS) return [];
      for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
        const parts = [word.slice(0, cut), word.slice(cut)] as const;
        if (this.#dictionary.numberOf(parts[0]) !== undefined && isKnown(parts[1]))
          return [words.toSpliced(place, 1, ...parts)];
      }
      return [];
    });
    return found.slice(0, 2);
  }

  #scoreAll(names: Iterable<number>, typed: readonly TypedWord[], extra: number): ScoredName[] {
    const scored: ScoredName[] = [];
    for (const name of names) {
      const words = rows(this.#tables.nameWordStarts, this.#tables.nameWords, name);
      const places = pairWords(typed, words);
      const kind = NAME_KINDS[cell(this.#tables.nameKind, name)] as Name['kind'];
      const score = this.#score(typed, words, places, kind) + extra;
      if (!Number.isFinite(score)) continue;
      const typedAt = Array.from(words, (_, place) => typed[places.indexOf(place)]?.text);
      scored.push({ name, score: rounded(score), typedAt });
    }
    return scored;
  }

  /** Infinity where the name is too far from what was typed to be worth showing. */
  #score(typed: readonly TypedWord[], words: Uint32Array, places: number[], kind: Name['kind']): number {
    let score = PHRASE.base + KIND[kind];
    let worst = 0;
    let matched = 0;
    let unmatched = 0;
    typed.forEach((word, at) => {
      const number = words[places[at] as number];
      const cost =
        number === undefined ? (word.small ? WORD.smallWordUnmatched : WORD.unmatched) : costAs(word, number);
      score += cost;
      if (number !== undefined) worst = Math.max(worst, cost);
      if (word.small) return;
      if (number === undefined) unmatched++;
      else matched++;
    });
    let extraWords = 0;
    words.forEach((number, place) => {
      if (places.includes(place)) return;
      if (isSmallWord(this.#dictionary.word(number))) score += PHRASE.extraSmallWord;
      else extraWords++;
    });
    // One slip away from a code is another code.
    if (kind === 'code' && (worst === WORD.otherNumber || worst >= WORD.ending)) return Number.POSITIVE_INFINITY;
    // A short word is one letter away from some word of many a long name.
    const isShort = typed.length === 1 && (typed[0] as TypedWord).text.length <= SHORT_WORD;
    if (isShort && worst >= WORD.likelySlip && extraWords > MOST_BESIDE_SHORT_SLIP) return Number.POSITIVE_INFINITY;
    // Half of a query is enough only when that half is the whole name, typed out.
    const isConvincing = matched >= unmatched && extraWords === 0 && worst <= WORD.otherNumber && kind !== 'code';
    if (unmatched > 0 && matched < 2 * unmatched && !isConvincing) return Number.POSITIVE_INFINITY;
    const inTypedOrder = places.filter((place) => place >= 0);
    if (inTypedOrder.some((place, at) => place < (inTypedOrder[at - 1] ?? 0))) score += PHRASE.otherOrder;
    if (!places.includes(0)) score += PHRASE.laterStart;
    return score + PHRASE.extraWords(extraWords);
  }
}
