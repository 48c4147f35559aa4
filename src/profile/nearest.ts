import Fuse from 'fuse.js';
import { listed, squash } from '../support/text.ts';

const MOST_LISTED = 12;
const LONGEST_NAME = 60;

function letters(name: string): string {
  return [...squash(name)].sort().join('');
}

/** The known name that was most likely meant, if any is close. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  // Fuse counts two swapped letters as two slips, which is too many in a short name.
  const shuffled = known.find((other) => letters(other) === letters(name));
  const alikeInLength = known.filter((other) => other.length <= name.length * 2 + 1);
  return shuffled ?? new Fuse(alikeInLength, { threshold: 0.35 }).search(name)[0]?.item;
}

/** A remedy for a name that is not known: the likely one, else all of them if they are few, else `otherwise`. */
export function suggestion(name: string, known: readonly string[], otherwise: string): string {
  const guess = nearest(name, known);
  if (guess) return `Did you mean "${guess}"?`;
  return known.length > 0 && known.length <= MOST_LISTED ? `Use ${listed(known, 'or')}.` : otherwise;
}
