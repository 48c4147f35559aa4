/** Finds towns and counties: the profile's own, the shipped ones, and those of an added GNIS file. */
import { existsSync } from 'node:fs';
import type { Term } from '../../profile/types.ts';
import { lazy, memoized } from '../../support/memo.ts';
import { builtDataPath, readBuiltData } from '../../support/paths.ts';
import type { Library } from '../../vocabulary/types.ts';
import { type GazetteerRow, placeKey, shardOf } from './keys.ts';
import { type State, stateNamed } from './states.ts';

export interface Entry {
  /** Absent for a county itself. */
  town?: string;
  county?: string;
  state: State;
  size: number;
  /** It is from an added GNIS file, which holds creeks and ridges as well as towns. */
  mayBeFeature?: boolean;
}

export interface Region {
  homeState?: string;
  localTowns?: Record<string, string[]>;
}

const GNIS = 'gnis';
const readShard = memoized((name): GazetteerRow[] => (existsSync(builtDataPath(name)) ? readBuiltData(name) : []));
const countries = lazy(() => new Map(Object.entries(readBuiltData<Record<string, string>>('places/countries.json'))));
const shippedNamed = memoized((key): Entry[] => shippedEntries(key, (other) => other === key));
const shippedOpening = memoized((letters): Entry[] => shippedEntries(letters, () => true));

export function countryNamed(text: string): string | undefined {
  return countries().get(placeKey(text));
}

function shippedEntries(key: string, fits: (other: string) => boolean): Entry[] {
  if (!/^[a-z]{2}/.test(key)) return [];
  return readShard(shardOf(key)).flatMap(([other, town, county, code, size]) => {
    const state = fits(other) && stateNamed(code);
    return state ? [{ town: town || undefined, county: county || undefined, state, size }] : [];
  });
}

export function isTownIn(name: string, state: State): boolean {
  return shippedNamed(placeKey(name)).some((entry) => entry.state === state);
}

/** Every shipped town of a state whose name opens with the same two letters. */
export function townsOpeningLike(name: string, state: State): Entry[] {
  return shippedOpening(placeKey(name).slice(0, 2)).filter((entry) => entry.town && entry.state === state);
}

export function localEntries({ homeState = '', localTowns = {} }: Region): Entry[] {
  const state = stateNamed(homeState);
  if (!state) return [];
  return Object.entries(localTowns).flatMap(([county, towns]) =>
    [...towns, undefined].map((town) => ({ town, county, state, size: Number.POSITIVE_INFINITY })),
  );
}

/** A GNIS term names its county and state as its broader terms. */
function addedEntries(terms: Term[]): Entry[] {
  return terms.flatMap(({ label, broader = [] }) => {
    const state = stateNamed(broader.at(-1) ?? '');
    return state
      ? [{ town: label.replace(/ \([^()]*\)$/, ''), county: broader.at(-2), state, size: 1, mayBeFeature: true }]
      : [];
  });
}

const nameKey = (entry: Entry): string => placeKey(entry.town ?? entry.county ?? '');

/** Each place once: the profile's own first, then the home state's, then larger before smaller. */
function ranked(entries: Entry[], region: Region): Entry[] {
  const home = stateNamed(region.homeState ?? '');
  const unique = new Map<string, Entry>();
  for (const entry of entries) {
    const key = `${nameKey(entry)} ${placeKey(entry.county ?? '')} ${entry.state.code}`;
    if (!unique.has(key)) unique.set(key, entry);
  }
  return [...unique.values()].sort(
    (a, b) => Number(b.state === home) - Number(a.state === home) || b.size - a.size || 0,
  );
}

/** The towns, or the counties, with just this name. */
export function placesNamed(name: string, region: Region, library: Library): Entry[] {
  const key = placeKey(name);
  const added = addedEntries((library.get(GNIS)?.lookup(name) ?? []).map(({ term }) => term));
  const entries = [...localEntries(region), ...shippedNamed(key), ...added];
  return ranked(
    entries.filter((entry) => nameKey(entry) === key),
    region,
  );
}

/** Places whose names start with these letters. Within and outside the home state, a whole name comes first. */
export function placesStarting(start: string, region: Region, library: Library): Entry[] {
  const key = placeKey(start);
  const home = stateNamed(region.homeState ?? '');
  const rank = (entry: Entry): number => (entry.state === home ? 0 : 2) + (nameKey(entry) === key ? 0 : 1);
  const entries = [
    ...localEntries(region).filter((entry) => nameKey(entry).startsWith(key)),
    ...shippedEntries(key, (other) => other.startsWith(key)),
    ...(key.length > 2 ? addedEntries((library.get(GNIS)?.search(start) ?? []).map(({ term }) => term)) : []),
  ];
  return ranked(entries, region).sort((a, b) => rank(a) - rank(b));
}
