/** The `county` kind of rule: a listed county, found by its name or by one of its towns. */
import type { RuleOfKind } from '../../profile/types.ts';
import type { Choice, RuleKind, RuleScope, Verdict } from '../types.ts';
import { placesStarting } from './gazetteer.ts';
import { resolvePlace, sameName } from './resolve.ts';
import { stateNamed } from './states.ts';

type Options = RuleOfKind<'county'>;

const MOST_TOWNS = 5;
const bareName = (county: string): string => county.replace(/ (?:County|Parish|Borough)\b.*$| \(.*$/i, '');

function labelOf(county: string | undefined, options: Options, { library }: RuleScope): string[] {
  const terms = county ? (library.get(options.list)?.list() ?? []) : [];
  return terms.map(({ label }) => label).filter((label) => sameName(bareName(label), bareName(county ?? '')));
}

/** The listed counties that a text names outright, and those that hold a town of that name. */
function countiesIn(text: string, options: Options, scope: RuleScope): { named: string[]; around: string[] } {
  const state = stateNamed(options.state);
  const withoutCoordinates = text.replace(/(?:, ?-?\d+\.\d+){2}$/, '');
  const { place, matches } = resolvePlace(withoutCoordinates, ', ', { homeState: options.state }, scope.library);
  if (place.state && place.state !== state) return { named: [], around: [] };
  const counties = place.county
    ? [place.county]
    : matches.filter((entry) => entry.state === state).map(({ county }) => county);
  return {
    named:
      place.names.length + Number(Boolean(place.county)) === 1
        ? labelOf(place.county ?? place.names[0], options, scope)
        : [],
    around: counties.flatMap((county) => labelOf(county, options, scope)),
  };
}

function fromPlaces(options: Options, scope: RuleScope): string[] {
  const places = scope.fields[options.from ?? ''] ?? [];
  return [...new Set(places.flatMap((place) => countiesIn(place, options, scope).around))];
}

export const countyRule: RuleKind<Options> = {
  checkValue(value: string, options: Options, scope: RuleScope): Verdict[] {
    const { named, around } = countiesIn(value, options, scope);
    const labels = named.length > 0 ? named : around;
    if (labels.length === 0 || labels.includes(value)) return [];
    const message =
      named.length > 0 ? `A county is written as ${labels[0]}.` : 'This field takes the county, not the town.';
    const offers = labels.map((label) => ({ values: [label] }));
    return [{ rule: 'county-form', severity: 'warning', message, certain: named.length === 1, offers }];
  },

  checkField(values: string[], options: Options, scope: RuleScope): Verdict[] {
    const labels = values.length > 0 ? [] : fromPlaces(options, scope);
    if (labels.length === 0) return [];
    const offers = scope.field.repeatable ? [{ values: labels }] : labels.map((label) => ({ values: [label] }));
    return [
      { rule: 'county-from-place', severity: 'hint', message: 'The place that you gave suggests a county.', offers },
    ];
  },

  choices(typed: string, options: Options, scope: RuleScope): Choice[] {
    if (!typed.trim())
      return fromPlaces(options, scope).map((label) => ({ values: [label], label, aside: 'from the place' }));
    const state = stateNamed(options.state);
    const entries = placesStarting(typed, { homeState: options.state }, scope.library).filter(
      (entry) => entry.state === state,
    );
    // "Richland" is a county before it is a village in another one.
    const found = [...entries.filter(({ town }) => !town), ...entries.filter(({ town }) => town).slice(0, MOST_TOWNS)];
    const choices = found.flatMap(({ town, county }) =>
      labelOf(county, options, scope).map((label) => ({ values: [label], label, via: town })),
    );
    return choices.filter((choice, at) => choices.findIndex(({ label }) => label === choice.label) === at);
  },

  describe(options: Options): string[] {
    return [`Type a county, or a town in ${options.state} to have its county offered.`];
  },
};
