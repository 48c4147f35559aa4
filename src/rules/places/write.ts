import type { RuleOfKind } from '../../profile/types.ts';
import type { Entry } from './gazetteer.ts';
import { type Place, UNITED_STATES } from './read.ts';

export type PlaceStyle = RuleOfKind<'place'>;

/** Whether this style gives a town's county. */
export function wantsCounty(style: PlaceStyle): boolean {
  return style.parts.includes('county') && style.headings !== 'write';
}

export function placeOf({ town, county, state }: Entry, withCounty: boolean): Place {
  return { names: town ? [town] : [], state, county: withCounty || !town ? county : undefined };
}

/** Writes every part that the place has, even a county that the style does not ask for. */
export function writePlace({ names, county, state, country }: Place, style: PlaceStyle): string {
  if (style.headings === 'write') {
    const [name, ...within] = names.length > 0 ? names : [county];
    const largest = state?.abbreviation ?? country;
    if (!name) return state?.name ?? country ?? '';
    const qualifier = [...within, largest ?? (names.length > 0 && county)].filter(Boolean).join(', ');
    return qualifier ? `${name} (${qualifier})` : name;
  }
  const nation = state ? style.parts.includes('country') && UNITED_STATES : country;
  const pieces = [...names, county, state?.name, nation].filter(Boolean);
  const isLargestFirst = style.parts.at(-1) === 'town' && style.parts.length > 1;
  return (isLargestFirst ? pieces.reverse() : pieces).join(style.separator);
}
