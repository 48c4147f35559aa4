/** The `county` kind of rule: a listed county, found by its name or by one of its towns. */
import type { RuleOfKind } from '../../profile/types.ts';
import { quoted } from '../../support/text.ts';
import type { Choice, RuleKind, RuleScope, Verdict } from '../types.ts';
import { reform, refuse } from '../wording.ts';
import { type Entry, placesStarting } from './gazetteer.ts';
import { readPlace } from './read.ts';
import { resolvePlace, sameName } from './resolve.ts';
import { stateNamed } from './states.ts';

type Options = RuleOfKind<'county'>;

const MOST_TOWNS = 5;
const MOST_NEAR = 3;
const bareName = (county: string): string => county.replace(/ (?:County|Parish|Borough)\b.*$| \(.*$/i, '');

function allCounties(options: Options, { library }: RuleScope): string[] {
  return (library.get(options.list)?.list() ?? []).map(({ label }) => label);
}

function labelsOf(county: string | undefined, options: Options, scope: RuleScope): string[] {
  return county ? allCounties(options, scope).filter((label) => sameName(bareName(label), bareName(county))) : [];
}

/** Counties spelled nearly like this, unless it is plainly in another state. */
function nearCounties(text: string, options: Options, { library }: RuleScope): string[] {
  const { state, county, names } = readPlace(text, ', ');
  if (state && state !== stateNamed(options.state)) return [];
  const matches = library.get(options.list)?.search(bareName(county ?? names[0] ?? ''), { limit: MOST_NEAR });
  return (matches ?? []).map(({ term }) => term.label);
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
        ? labelsOf(place.county ?? place.names[0], options, scope)
        : [],
    around: counties.flatMap((county) => labelsOf(county, options, scope)),
  };
}

function fromPlaces(options: Options, scope: RuleScope): string[] {
  const places = scope.fields[options.from ?? ''] ?? [];
  return [...new Set(places.flatMap((place) => countiesIn(place, options, scope).around))];
}

export const countyRule: RuleKind<Options> = {
  checkValue(value: string, options: Options, scope: RuleScope): Verdict[] {
    if (allCounties(options, scope).includes(value)) return [];
    const { named, around } = countiesIn(value, options, scope);
    if (named.length === 1) return [reform('county-form', `A county is written as ${named[0]}.`, ...named)];
    if (around.length > 0) return [refuse('county-of-town', 'This field takes the county, not the town.', ...around)];
    const message = `${quoted(value)} is not a county of ${options.state}.`;
    return [refuse('county-unknown', message, ...nearCounties(value, options, scope))];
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
    const choiceOf = (label: string): Choice => ({ values: [label], label });
    if (!typed.trim()) {
      const suggested = fromPlaces(options, scope).map((label) => ({ ...choiceOf(label), aside: 'from the place' }));
      return [...suggested, ...allCounties(options, scope).map(choiceOf)];
    }
    const state = stateNamed(options.state);
    const entries = placesStarting(typed, { homeState: options.state }, scope.library).filter(
      (entry) => entry.state === state,
    );
    const choicesOf = (found: Entry[]): Choice[] =>
      found.flatMap(({ town, county }) =>
        labelsOf(county, options, scope).map((label) => ({ ...choiceOf(label), via: town })),
      );
    const { named, around } = countiesIn(typed, options, scope);
    const towns = entries.filter(({ town }) => town).slice(0, MOST_TOWNS);
    // Enter takes the first. "Richland" is a county before it is a village in another one.
    return [
      ...named.map(choiceOf),
      ...choicesOf(towns.filter(({ town }) => sameName(town, typed))),
      ...choicesOf([...entries.filter(({ town }) => !town), ...towns]),
      ...[...around, ...nearCounties(typed, options, scope)].map(choiceOf),
    ];
  },

  closed: (): boolean => true,

  describe(options: Options): string[] {
    return [`Type a county, or a town in ${options.state} to have its county offered.`];
  },
};
