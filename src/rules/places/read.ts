/** Takes a place apart, whichever way round and with whatever marks it was written. */
import { countryNamed, isTownIn } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import { type State, stateNamed } from './states.ts';

export const UNITED_STATES = 'United States';

export interface Place {
  /** What lies below the county, smallest first. The last is the town or feature. */
  names: string[];
  county?: string;
  state?: State;
  country?: string;
  /** The state was not spelled out, and "WA" is also in Australia. */
  stateIsShort?: boolean;
  /** It was a Library of Congress heading, such as "Utica (N.Y.)". */
  isHeading?: boolean;
}

const DASHES = /--+|—|\s[-–]\s/;
const COUNTY = /^(.+) (county|co\.?|parish|borough|census area)$/i;
const isUnitedStates = (piece: string): boolean => /^(?:usa?|unitedstates(?:ofamerica)?)$/.test(placeKey(piece));

export function isCounty(piece: string): boolean {
  return COUNTY.test(piece);
}

function piecesOf(text: string, mark: string | RegExp): string[] {
  return text
    .split(mark)
    .map((piece) => piece.trim())
    .filter(Boolean);
}

function isLargestFirst(pieces: string[], text: string): boolean {
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  if (isUnitedStates(first) || isUnitedStates(last)) return isUnitedStates(first);
  const state = stateNamed(last);
  // "Brazil -- Indiana" is a town in a state, but "France -- Washington" is a place in a country.
  if (state)
    return text.includes('--') && !stateNamed(first) && Boolean(countryNamed(first)) && !isTownIn(first, state);
  const startsLarge = Boolean(stateNamed(first) ?? countryNamed(first));
  if (/--|—/.test(text)) return startsLarge || isCounty(first) || !(countryNamed(last) || isCounty(last));
  return startsLarge && !text.includes(',') && !countryNamed(last) && !isCounty(last);
}

function fromSmallestFirst(pieces: string[]): Place {
  const names = [...pieces];
  const place: Place = { names };
  const last = (): string => names.at(-1) ?? '';
  if (isUnitedStates(last())) {
    place.country = UNITED_STATES;
    names.pop();
  }
  const state = stateNamed(last());
  if (state) {
    place.stateIsShort = !placeKey(names.pop() ?? '').startsWith(placeKey(state.name));
    place.state = state;
  } else if (!place.country && countryNamed(last())) {
    const typed = names.pop() ?? '';
    place.country = /\p{Lu}.*\p{Ll}/u.test(typed) ? typed.replace(/\.$/, '') : countryNamed(typed);
  }
  if (isCounty(last())) place.county = names.pop()?.replace(/ (?:co\.?|county)$/i, ' County');
  return place;
}

function withoutZipCode(text: string): string {
  const [, before, state = ''] = /^(.*, ?([\p{L}. ]+?)),? \d{5}(?:-\d{4})?$/u.exec(text) ?? [];
  return before && stateNamed(state) ? before : text;
}

/** Bare hyphens part "Fonda-Montgomery County-New York", but not "Winston-Salem". */
function withPartsSpaced(text: string): string {
  const [, town, county, state = ''] = /^(.+?) ?- ?([^-]+ County) ?- ?([^-]+)$/i.exec(text) ?? [];
  return town && !text.includes('--') && stateNamed(state) ? [town, county, state].join(' - ') : text;
}

export function readPlace(text: string, separator: string): Place {
  const [, name, qualifier] = /^([^()]+?),? \(([^()]+)\)$/.exec(text) ?? [];
  if (name && qualifier && !DASHES.test(name)) {
    const place = fromSmallestFirst([name, ...piecesOf(qualifier, ',')]);
    if (place.state || place.country) return { ...place, isHeading: true, stateIsShort: false };
  }
  const whole = withPartsSpaced(withoutZipCode(text.replace(/(?<=\p{Ll}{5})\.$/u, '')));
  const levels = piecesOf(whole, DASHES).flatMap((level) =>
    /[^\s,-]/.test(separator) ? piecesOf(level, separator) : level,
  );
  // Among dashes, a comma belongs to the name ("Sinai, Mount") unless a state or country follows it.
  const groups = levels.map((level) => {
    const pieces = piecesOf(level, ',');
    const last = pieces.at(-1) ?? '';
    return levels.length === 1 || stateNamed(last) || isUnitedStates(last) || countryNamed(last) ? pieces : [level];
  });
  const ordered = groups.length === 1 ? groups.flat().map((piece) => [piece]) : groups;
  const isReversed = ordered.length > 1 && isLargestFirst(ordered.flat(), text);
  return fromSmallestFirst((isReversed ? ordered.reverse() : ordered).flat());
}
