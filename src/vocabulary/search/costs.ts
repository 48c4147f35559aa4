/** What each departure from the typed text adds to a match's score. Together they are the ranking. */
import type { Name } from './words.ts';

/** The whole name was typed. */
export const NAMED = {
  otherCase: 0.005,
  otherPunctuation: 0.01,
  otherSpacing: 0.05,
  otherNumber: 0.06,
};

export const KIND: Record<Name['kind'], number> = { label: 0, code: 0.02, variant: 0.03, everyday: 0.075 };

/** For each typed word. */
export const WORD = {
  otherNumber: 0.06,
  unfinished: 0.2,
  /** "dogs" is more likely finished, as in "Guide dogs", than the start of "Dogsledding". */
  unfinishedRealWord: 0.3,
  /** "boat" for "steamboats". */
  ending: 0.72,
  /** "ools" is more likely a slip for "pools" than the end of "schools". */
  endingThatIsNoWord: 1,
  /** Swapped, dropped and doubled letters are the commonest slips, and each has far fewer ways to happen. */
  likelySlip: 0.75,
  otherSlip: 0.85,
  twoSlips: 1.4,
  /** A word that the list has is less likely to be a slip for another. */
  slipFromRealWord: 0.15,
  smallWordUnmatched: 0.25,
  unmatched: 1.7,
};

/** For the name as a whole. */
export const PHRASE = {
  /** Keeps every match by words behind every name that was typed whole. */
  base: 0.15,
  otherOrder: 0.08,
  laterStart: 0.02,
  extraSmallWord: 0.04,
  /** Each further word costs less, so a long heading that holds the typed word stays ahead of a look-alike. */
  extraWords: (count: number): number => 0.66 * (1 - 0.6 ** count),
  /** "post card" read as "postcard", or the reverse. */
  respaced: 0.3,
};

/** Equal matches must have equal scores, in whatever order their costs were added. */
export function rounded(score: number): number {
  return Math.round(score * 1000) / 1000;
}
