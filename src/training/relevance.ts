/** Whether free words have anything to do with an item. It compares words, and understands none of them. */
import { fold } from '../support/text.ts';

const ENDINGS = /(?<=\p{L}{3})(?:ing|ers?|ed|es|e|s|ies|y)$/u;

/** "Skates", "skater" and "skating" have one stem. */
const stemOf = (word: string): string => word.replace(ENDINGS, '').replace(/(\p{L})\1$/u, '$1');
const stemSet = (words: string): Set<string> => new Set(words.split(' ').map(stemOf));

const EMPTY_WORDS = stemSet(
  'the and with from for this that are was were has have its his her their she they you not but about into one some ' +
    'old show item thing scan scanned file jpg jpeg tif tiff untitled unknown donor says',
);
/** What an original may be, where a guideline has no list of its own to say so. */
const KINDS = stemSet('letter postcard card photo photograph snapshot picture image map interview cassette tape');

function stemsOf(text: string): string[] {
  const words = fold(text).split(' ');
  return words.flatMap((word) => (word.length > 2 ? stemOf(word) : [])).filter((stem) => !EMPTY_WORDS.has(stem));
}

/** "Old postcard" would fit a thousand items. */
export function namesOnlyAKind(text: string): boolean {
  const stems = stemsOf(text);
  return stems.length > 0 && stems.every((stem) => KINDS.has(stem));
}

export function sharesAWord(text: string, about: string): boolean {
  const known = new Set(stemsOf(about));
  return stemsOf(text).some((stem) => known.has(stem) && !KINDS.has(stem));
}

/** "Snow--New York (State)" is about snow. */
export function mainHeading(subject: string): string {
  return subject.replace(/ ?(?:--|\().*/, '');
}
