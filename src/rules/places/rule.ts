/** The `place` kind of rule. The gazetteer is not complete, so a place that it lacks is never a fault. */
import { fieldById } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { fold } from '../../support/text.ts';
import { readDate } from '../dates/read.ts';
import type { Choice, RuleKind, RuleScope, Verdict } from '../types.ts';
import { reform, remark } from '../wording.ts';
import { type Ending, itemDate, splitEnding } from './ending.ts';
import { type Entry, localEntries, placesNamed, placesStarting } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import { type Place, UNITED_STATES } from './read.ts';
import { type Resolved, resolvePlace } from './resolve.ts';
import { stateNamed } from './states.ts';
import { type PlaceStyle, placeOf, wantsCounty, writePlace } from './write.ts';

/** A verdict whose offers are still places, without the ending. */
interface Advice extends Omit<Verdict, 'offers'> {
  places: Place[];
}

const MOST_CHOICES = 8;
/** Lake George is a village in one county and a lake in three. */
const WIDER_THAN_A_TOWN = /\b(?:lakes?|river|mountains?|islands?|canal)\b/i;
const FEATURE = /\b(?:creek|falls|mount|bay|valley|forest|park|region|city)\b/i;

function completed({ place }: Resolved, entry: Entry, style: PlaceStyle): Place {
  return { ...place, state: entry.state, county: place.county ?? (wantsCounty(style) ? entry.county : undefined) };
}

function adviseWithoutState(resolved: Resolved, style: PlaceStyle, { library }: RuleScope): Advice | undefined {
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
  const places =
    home && place.names.length < 2 && !/[(\d]/.test(name) && !place.country ? [{ ...place, state: home }] : [];
  return {
    rule: 'place-incomplete',
    severity: 'hint',
    message: 'Add the state or country, if it lies in one.',
    places,
  };
}

function adviseOnCounty(resolved: Resolved, style: PlaceStyle): Advice | undefined {
  const { place, namesakes, matches } = resolved;
  const town = place.names.at(-1);
  if (!town) return undefined;
  if (place.county) {
    const known = namesakes.filter(({ county }) => county);
    if (matches.length > 0 || known.length === 0) return undefined;
    const message = `The ${town} that Fieldwise knows is in ${known[0]?.county}. Check the county.`;
    return {
      rule: 'place-county',
      severity: 'hint',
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

function sample(style: PlaceStyle): string {
  const state = { code: '', name: 'State', abbreviation: 'State' };
  return writePlace({ names: ['Town'], county: wantsCounty(style) ? 'County' : undefined, state }, style);
}

function joined(place: string, ending: string | undefined, style: PlaceStyle): string {
  return [place, ending].filter(Boolean).join(style.separator);
}

function judgePlace(value: string, ending: Ending, style: PlaceStyle, scope: RuleScope): Verdict[] {
  const resolved = resolvePlace(ending.place, style.separator, style, scope.library);
  const { place, namesakes } = resolved;
  if (
    place.isHeading &&
    style.headings !== 'convert' &&
    (style.headings === 'accept' || writePlace(place, style) === value)
  )
    return [];
  // "Tbilisi, Georgia" is in no state.
  if (
    place.state?.code === 'GA' &&
    !place.stateIsShort &&
    !place.isHeading &&
    !place.country &&
    !place.county &&
    namesakes.length === 0
  )
    return [];

  const advice = place.state ? adviseOnCounty(resolved, style) : adviseWithoutState(resolved, style, scope);
  const verdicts: Verdict[] = [];
  if (advice) {
    const { places, ...verdict } = advice;
    const last = ending.text ?? (advice.certain ? undefined : itemDate(style, scope));
    const values = new Set(places.map((each) => joined(writePlace(each, style), last, style)));
    verdicts.push({
      ...verdict,
      aside: verdict.severity === 'hint',
      offers: [...values].slice(0, MOST_CHOICES).map((text) => ({ values: [text] })),
    });
  }
  // A name in the United States with no state is too little understood to be rearranged.
  const isPlaced =
    Boolean(place.state) || (Boolean(place.country) && (place.country !== UNITED_STATES || place.names.length === 0));
  const written = joined(isPlaced ? writePlace(place, style) : ending.place, ending.text, style);
  if (written === value || advice?.severity === 'warning') return verdicts;
  const losesCounty = style.headings === 'write' && Boolean(place.county) && place.names.length > 0;
  const isGuess = Boolean(place.stateIsShort) && namesakes.length === 0 && place.names.length > 0;
  const message = `${scope.profile.name} writes a place as ${sample(style)}${style.dateFrom ? `${style.separator}Date` : ''}.`;
  return [
    {
      rule: 'place-form',
      severity: 'warning',
      message,
      certain: !isGuess && !losesCounty,
      offers: [{ values: [written] }],
    },
    ...verdicts,
  ];
}

export const placeRule: RuleKind<PlaceStyle> = {
  checkValue(value: string, style: PlaceStyle, scope: RuleScope): Verdict[] {
    if (/^(?:unknown|not known|unidentified|n a|none)$/.test(fold(value))) {
      const offers = [{ values: [], label: 'Leave it blank' }];
      return [
        {
          rule: 'place-unknown',
          severity: 'warning',
          message: 'Leave this blank when the place is not known.',
          certain: true,
          offers,
        },
      ];
    }
    const ending = splitEnding(value, style, scope);
    const faults = ending.faults.map((fault) => ({
      ...fault,
      offers: fault.offers?.map(({ values }) => ({ values: [joined(ending.place, values[0], style)] })),
    }));
    if (!ending.place) {
      if (faults.length > 0 || !ending.text || ending.text === value) return faults;
      return [reform('place-form', `This is written as ${ending.text}.`, ending.text)];
    }
    if (/\d{4}/.test(ending.place) && readDate(ending.place, scope.today).kind !== 'unreadable') {
      return [{ rule: 'place-is-date', severity: 'warning', message: 'This is a date, and this field is for places.' }];
    }
    const verdicts = [...faults, ...judgePlace(value, ending, style, scope)];
    const date =
      ending.text || verdicts.some(({ severity }) => severity !== 'hint') ? undefined : itemDate(style, scope);
    if (!date) return verdicts;

    return [...verdicts, remark('place-date', 'A place here usually ends with its date.', joined(value, date, style))];
  },

  choices(typed: string, style: PlaceStyle, scope: RuleScope): Choice[] {
    const ending = splitEnding(typed.trim(), style, scope);
    const [name = '', ...within] = ending.place.split(/\s*(?:,| -+ )\s*/);
    const isWithin = ({ state, county }: Entry): boolean =>
      within.every((text) =>
        [state.name, state.code, state.abbreviation, county ?? ''].some((part) =>
          placeKey(part).startsWith(placeKey(text)),
        ),
      );
    let entries = name ? placesStarting(name, style, scope.library).filter(isWithin) : localEntries(style);
    if (entries.length === 0 && name) {
      const { place, matches } = resolvePlace(ending.place, style.separator, style, scope.library);
      if (place.names.length < 2) entries = matches;
    }
    const last = ending.text ?? itemDate(style, scope);
    const labels = entries
      .slice(0, name ? MOST_CHOICES : undefined)
      .map((entry) => joined(writePlace(placeOf(entry, wantsCounty(style)), style), last, style));
    return [...new Set(labels)].map((label) => ({ values: [label], label }));
  },

  describe(style: PlaceStyle, _field: Field, profile: Profile): string[] {
    const dateField = fieldById(profile, style.dateFrom ?? '');
    return [
      `A place is written as ${sample(style)}. Type a town to have the rest offered; any other place is welcome too.`,
      ...(dateField ? [`It ends with a date, which is offered from ${dateField.label}.`] : []),
      ...(style.coordinates ? ['Latitude and longitude may follow it, or stand alone.'] : []),
    ];
  },
};
