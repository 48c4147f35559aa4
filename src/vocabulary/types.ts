import type { Term } from '../profile/types.ts';

/** Start and end (exclusive) of matched text, in UTF-16 units. */
export type Range = [start: number, end: number];

export interface Match {
  term: Term;
  /** The variant, code or everyday word that led to the term, where its label did not. */
  via?: string;
  /** What matched, within `via` if there is one and otherwise within the label. */
  ranges: Range[];
  /** How the query relates to that text: the same words, or only near it. */
  closeness: 'same' | 'near';
  /** From 0 (the label itself) upward. Comparable between vocabularies. */
  score: number;
}

export interface SearchOptions {
  limit?: number;
  /** How often the catalog uses a label; more-used terms rank higher among equals. */
  usage?: (label: string) => number;
}

export interface Vocabulary {
  name: string;
  title: string;
  size: number;
  /**
   * The terms that this text names outright, by label, code or variant (never an everyday word), whatever its case,
   * accents, punctuation or plural. Labels come first. Cheap enough to run on every value of a large import.
   */
  lookup(text: string): Match[];
  /** Ranked fuzzy matches, best first. Nonsense finds nothing. */
  search(query: string, options?: SearchOptions): Match[];
  /** The first terms, in the list's own order. */
  list(limit?: number): Term[];
}

/** Every vocabulary within reach, opened on first use: the catalog's, the person's, the profile's and the shipped. */
export interface Library {
  get(name: string): Vocabulary | undefined;
}
