/** Finding the place that a mistyped name was meant for. */
import { oneSlipApart } from '../../support/slips.ts';
import type { Library } from '../../vocabulary/types.ts';
import { type Entry, placesNamed, type Region, townsOpeningLike } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import type { State } from './states.ts';

/** Shorter names are too often one letter from another real place. */
const SHORTEST_MENDED = 6;
const NEARBY = /^(?:near|outside(?: of)?|(?:north|south|east|west) of|(?:city|town|village) of|downtown) /i;

/** Whether one name is likely a misspelling of the other. */
export function isMisspelling(first: string, second: string): boolean {
  const [a, b] = [placeKey(first), placeKey(second)];
  // The Catskills are not Catskill.
  if (a === b || a === `${b}s` || Math.min(a.length, b.length) < SHORTEST_MENDED) return false;
  return oneSlipApart(a, b);
}

/** The state's towns that an unknown name may stand for: "Schenectedy", "near Fonda", "NYC". */
export function townsLike(name: string, state: State, region: Region, library: Library): Entry[] {
  const bare = name.replace(NEARBY, '').replace(/^(?:n\.?y\.?c\.?|new york city)$/i, 'New York');
  const entries =
    bare !== name
      ? placesNamed(bare, region, library)
      : townsOpeningLike(name, state).filter(({ town }) => isMisspelling(name, town ?? ''));
  return entries.filter((entry) => entry.state === state);
}
