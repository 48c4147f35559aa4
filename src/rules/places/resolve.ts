/** Completes a typed place from the gazetteer. */
import type { Library } from '../../vocabulary/types.ts';
import { nameCased } from '../names/person.ts';
import { type Entry, placesNamed, type Region } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import { isCounty, type Place, readPlace, UNITED_STATES } from './read.ts';
import { stateNamed } from './states.ts';

export interface Resolved {
  place: Place;
  /** The gazetteer's places of this name, within the state if one was given. */
  namesakes: Entry[];
  /** Those that also fit the county. */
  matches: Entry[];
}

/** A city's outskirts can have a few ZIP codes in the next county. */
const MAIN_COUNTY_RATIO = 4;
const NOT_A_TOWN = /^(?:lake|mount|fort|port|camp|new|north|south|east|west|central|upper|lower|university)$/i;

export function sameName(a: string | undefined, b: string | undefined): boolean {
  return placeKey(a ?? '') === placeKey(b ?? '');
}

/** "fonda ny": a state with no comma before it counts only after one of its own places. */
function withStateSplitOff(place: Place, region: Region, library: Library): Place {
  const [text] = place.names;
  if (!text || place.names.length > 1 || place.state || place.country || placesNamed(text, region, library).length > 0)
    return place;
  const words = text.split(' ');
  for (let at = Math.max(1, words.length - 3); at < words.length; at++) {
    const [name, state] = [words.slice(0, at).join(' '), stateNamed(words.slice(at).join(' '))];
    if (!state || NOT_A_TOWN.test(name) || !placesNamed(name, region, library).some((entry) => entry.state === state))
      continue;
    return isCounty(name) ? { names: [], county: name, state } : { ...place, names: [name], state };
  }
  return place;
}

/** "Fonda, Montgomery, New York": the middle name is a county if the town before it lies there. */
function withCountyNamed(place: Place, region: Region, library: Library): Place {
  const [town, middle] = place.names.slice(-2);
  if (!town || !middle || place.county) return place;
  const county = placesNamed(town, region, library).find(
    (entry) => entry.state === place.state && sameName(entry.county?.replace(/ \w+$/, ''), middle),
  )?.county;
  return county ? { ...place, names: place.names.slice(0, -1), county } : place;
}

export function resolvePlace(text: string, separator: string, region: Region, library: Library): Resolved {
  const read = withCountyNamed(withStateSplitOff(readPlace(text, separator), region, library), region, library);
  const town = read.names.at(-1);
  const isAbroad = read.country !== undefined && read.country !== UNITED_STATES;
  const namesakes = (isAbroad ? [] : placesNamed(town ?? read.county ?? '', region, library)).filter(
    (entry) => !read.state || entry.state === read.state,
  );
  const inCounty = namesakes.filter((entry) => !read.county || sameName(entry.county, read.county));
  const matches = inCounty.filter(
    (entry) =>
      !inCounty.some(
        (other) =>
          other.state === entry.state && other.size > entry.size && other.size >= entry.size * MAIN_COUNTY_RATIO,
      ),
  );

  // The person's own spelling stays, unless it was typed without care for capitals, or shortens Fort or Mount.
  const respell = (typed: string, known: string | undefined): string => {
    const isCareless = /^\p{Ll}/u.test(typed) && !/\p{Lu}/u.test(typed.replace(/ County$/, ''));
    if (known && (isCareless || typed === typed.toUpperCase() || /^[FM]t\b/.test(typed))) return known;
    return isCareless ? nameCased(typed.toLowerCase()) : typed;
  };
  const names = read.names.map((name) => respell(name, name === town ? namesakes[0]?.town : undefined));
  const county = read.county && respell(read.county, matches[0]?.county);
  return { place: { ...read, names, county }, namesakes, matches };
}
