/** Finding the place that a mistyped name was meant for. */
import type { Library } from '../../vocabulary/types.ts';
import { type Entry, placesNamed, type Region, townsOpeningLike } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import type { State } from './states.ts';

/** Shorter names are too often one letter from another real place. */
const SHORTEST_MENDED = 6;
const NEARBY = /^(?:near|outside(?: of)?|(?:north|south|east|west) of|(?:city|town|village) of|downtown) /i;

/** One letter more, less or different, or two neighbors changed around. */
export function isOneSlipApart(first: string, second: string): boolean {
  const [a, b] = [placeKey(first), placeKey(second)];
  // The Catskills are not Catskill.
  if (a === b || a === `${b}s` || Math.min(a.length, b.length) < SHORTEST_MENDED) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const same = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  return same(1, 1) || same(1, 0) || same(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && same(2, 2));
}

/** The state's towns that an unknown name may stand for: "Schenectedy", "near Fonda", "NYC". */
export function townsLike(name: string, state: State, region: Region, library: Library): Entry[] {
  const bare = name.replace(NEARBY, '').replace(/^(?:n\.?y\.?c\.?|new york city)$/i, 'New York');
  const entries =
    bare !== name
      ? placesNamed(bare, region, library)
      : townsOpeningLike(name, state).filter(({ town }) => isOneSlipApart(name, town ?? ''));
  return entries.filter((entry) => entry.state === state);
}
