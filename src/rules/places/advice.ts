/** What a place lacks or has wrong, by the gazetteer, and the places that may be meant. */
import type { RuleScope, Verdict } from '../types.ts';
import { type Entry, localEntries, placesNamed } from './gazetteer.ts';
import { type Place, UNITED_STATES } from './read.ts';
import { type Resolved, sameName } from './resolve.ts';
import { isMisspelling, townsLike } from './slips.ts';
import { type State, stateNamed } from './states.ts';
import { type PlaceStyle, placeOf, wantsCounty } from './write.ts';

/** A verdict whose offers are still places, without the ending. */
interface Advice extends Omit<Verdict, 'offers'> {
  places: Place[];
}

/** Lake George is a village in one county and a lake in three. */
const WIDER_THAN_A_TOWN = /\b(?:lakes?|river|mountains?|islands?|canal)\b/i;
const IN_NO_COUNTRY = /\b(?:ocean|sea)$|^(?:europe|asia|africa|antarctica|(?:north|south|central) america)$/i;
const PROVINCE =
  /^(?:alberta|british columbia|manitoba|new brunswick|newfoundland(?: and labrador)?|northwest territories|nova scotia|nunavut|ontario|prince edward island|qu[eé]bec|saskatchewan|yukon)$/i;
const FEATURE = /\b(?:creek|falls|mount|bay|valley|forest|park|region|city)\b/i;

function completed({ place }: Resolved, entry: Entry, style: PlaceStyle): Place {
  return { ...place, state: entry.state, county: place.county ?? (wantsCounty(style) ? entry.county : undefined) };
}

function adviseOnSpelling(
  { place }: Resolved,
  state: State,
  style: PlaceStyle,
  { library }: RuleScope,
): Advice | undefined {
  const towns = townsLike(place.names.at(-1) ?? '', state, style, library).filter(
    ({ county }) => !place.county || sameName(county, place.county),
  );
  if (towns.length === 0) return undefined;
  const places = towns.map((town) => placeOf(town, wantsCounty(style)));
  return { rule: 'place-spelling', severity: 'hint', message: `Do you mean ${towns[0]?.town}?`, places };
}

function adviseWithoutState(resolved: Resolved, style: PlaceStyle, scope: RuleScope): Advice | undefined {
  const { library } = scope;
  const { place, matches } = resolved;
  const home = stateNamed(style.homeState ?? '');
  const name = place.names.at(-1) ?? place.county;
  if (!name) {
    const towns = placesNamed(place.country ?? '', style, library).filter(({ state }) => state === home);
    if (towns.length === 0) return undefined;
    const message = `${place.country} is a country, and also a town in ${home?.name}.`;
    return {
      rule: 'place-which',
      severity: localEntries(style).some(({ town }) => town === place.country) ? 'warning' : 'hint',
      message,
      places: towns.map((town) => placeOf(town, wantsCounty(style))),
    };
  }
  if (place.country && place.country !== UNITED_STATES) return undefined;
  if (place.names.length > 1 && !place.country && PROVINCE.test(name)) {
    if (!wantsCounty(style)) return undefined;
    const places = [{ names: style.exactParts ? place.names.slice(0, -1) : place.names, country: 'Canada' }];
    return { rule: 'place-incomplete', severity: 'hint', message: 'If this is in Canada, add the country.', places };
  }
  if (matches.length > 0) {
    const question =
      matches.length > 1 ? `Say which ${name} this is.` : `Is this the ${name} in ${matches[0]?.state.name}?`;
    const message = `${question} If it is somewhere else, add its state or country.`;
    return {
      rule: 'place-which',
      severity: 'warning',
      message,
      places: matches.map((entry) => completed(resolved, entry, style)),
    };
  }
  if (IN_NO_COUNTRY.test(name)) return undefined;
  const respelled = home && place.names.length === 1 && adviseOnSpelling(resolved, home, style, scope);
  if (respelled) return respelled;
  const places =
    home && place.names.length < 2 && !/[(\d]/.test(name) && !place.country ? [{ ...place, state: home }] : [];
  return {
    rule: 'place-incomplete',
    severity: 'hint',
    message: 'Add the state or country, if it lies in one.',
    places,
  };
}

function adviseOnCounty(resolved: Resolved, style: PlaceStyle, scope: RuleScope): Advice | undefined {
  const { place, namesakes, matches } = resolved;
  const town = place.names.at(-1);
  if (!town) return undefined;
  const respelled = namesakes.length === 0 && place.state && adviseOnSpelling(resolved, place.state, style, scope);
  if (respelled) return respelled;
  if (place.county) {
    const known = namesakes.filter(({ county }) => county);
    if (matches.length > 0 || known.length === 0) return undefined;
    const message = `The ${town} that Fieldwise knows is in ${known[0]?.county}. Check the county.`;
    // A state can have two places of one name, but the guideline's own list and a near miss are hard to argue with.
    const isSure =
      localEntries(style).some((entry) => entry.state === place.state && sameName(entry.town, town)) ||
      known.some(({ county }) => isMisspelling(county ?? '', place.county ?? ''));
    return {
      rule: 'place-county',
      severity: isSure ? 'warning' : 'hint',
      message,
      places: known.map(({ county }) => ({ ...place, county })),
    };
  }
  if (!wantsCounty(style)) return undefined;
  const mayBeWider =
    WIDER_THAN_A_TOWN.test(town) ||
    (FEATURE.test(town) && matches.every(({ mayBeFeature }) => mayBeFeature)) ||
    town === place.state?.name;
  const places = matches.filter(({ county }) => county).map((entry) => completed(resolved, entry, style));
  if (places.length === 0) {
    if (mayBeWider || matches.length > 0) return undefined;
    return { rule: 'place-county', severity: 'hint', message: 'If this is a town, add its county.', places };
  }
  if (mayBeWider)
    return { rule: 'place-county', severity: 'hint', message: 'If you mean the town, add its county.', places };
  const message =
    places.length > 1 ? `Which county is this ${town} in?` : 'A town is written with its county and state.';
  return { rule: 'place-county', severity: 'warning', message, certain: places.length === 1, places };
}

/** A place that is allowed as it stands, but is a heading or has more parts than the style names. */
function adviseOnParts(resolved: Resolved, style: PlaceStyle): Advice | undefined {
  const { place, matches } = resolved;
  if (!style.exactParts || !(place.state || place.country) || (!place.isHeading && place.names.length < 2))
    return undefined;
  const [match] = matches;
  const whole = match ? completed(resolved, match, style) : place;
  // In a state the town is the last name. Abroad, nothing tells a town from a province.
  const towns = place.state ? place.names.slice(-1) : place.names;
  const places = towns.length > 0 ? towns.map((town) => ({ ...whole, names: [town] })) : [whole];
  const message = place.isHeading
    ? 'A Library of Congress heading is allowed, but this is not the usual form.'
    : `The usual form gives only the town and its ${place.state ? 'county and state' : 'country'}.`;
  return { rule: 'place-parts', severity: 'hint', message, places };
}

/** `isAccepted` is for a heading that the style lets stand. */
export function adviseOn(
  resolved: Resolved,
  isAccepted: boolean,
  style: PlaceStyle,
  scope: RuleScope,
): Advice | undefined {
  if (isAccepted) return adviseOnParts(resolved, style);
  const advice = resolved.place.state
    ? adviseOnCounty(resolved, style, scope)
    : adviseWithoutState(resolved, style, scope);
  return advice ?? adviseOnParts(resolved, style);
}
