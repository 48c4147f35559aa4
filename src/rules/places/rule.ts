/** The `place` kind of rule. The gazetteer is not complete, so a place that it lacks is never a fault. */

import { fieldById } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { fold } from '../../support/text.ts';
import { readDate } from '../dates/read.ts';
import { isProblem } from '../severity.ts';
import type { Choice, RuleKind, RuleScope, Verdict } from '../types.ts';
import { reform, remark, warn } from '../wording.ts';
import { adviseOn } from './advice.ts';
import { type Ending, itemDate, splitEnding } from './ending.ts';
import { type Entry, localEntries, placesStarting } from './gazetteer.ts';
import { placeKey } from './keys.ts';
import { UNITED_STATES } from './read.ts';
import { resolvePlace } from './resolve.ts';
import { type PlaceStyle, placeOf, wantsCounty, writePlace } from './write.ts';

const MOST_CHOICES = 8;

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
  const isAccepted =
    Boolean(place.isHeading) &&
    style.headings !== 'convert' &&
    (style.headings === 'accept' || writePlace(place, style) === value);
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

  const advice = adviseOn(resolved, isAccepted, style, scope);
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
  if (isAccepted || written === value || advice?.severity === 'warning') return verdicts;
  const meant = (advice?.rule === 'place-spelling' && verdicts[0]?.offers) || [];
  const losesCounty = style.headings === 'write' && Boolean(place.county) && place.names.length > 0;
  const isGuess = Boolean(place.stateIsShort) && namesakes.length === 0 && place.names.length > 0;
  const message = `${scope.profile.name} writes a place as ${sample(style)}${style.dateFrom ? `${style.separator}Date` : ''}.`;
  return [
    {
      rule: 'place-form',
      severity: 'warning',
      message,
      certain: !isGuess && !losesCounty && meant.length === 0,
      offers: [...meant, { values: [written] }],
    },
    ...verdicts,
  ];
}

function unknownVerdict({ field }: RuleScope): Verdict {
  if (field.obligation === 'required')
    return warn('place-unknown', 'Give the smallest place that you are sure of, even just the state or country.');
  const offers = [{ values: [], label: 'Leave it blank' }];
  return { ...reform('place-unknown', 'Leave this blank when the place is not known.'), offers };
}

export const placeRule: RuleKind<PlaceStyle> = {
  checkValue(value: string, style: PlaceStyle, scope: RuleScope): Verdict[] {
    if (/^(?:unknown|not known|unidentified|n a|none)$/.test(fold(value))) return [unknownVerdict(scope)];
    const ending = splitEnding(value, style, scope);
    const faults = ending.faults.map((fault) => ({
      ...fault,
      offers: fault.offers?.map(({ values }) => ({ values: [joined(ending.place, values[0], style)] })),
    }));
    if (!ending.place) {
      if (faults.length > 0 || !ending.text) return faults;
      if (ending.text === value)
        return style.dateFrom ? [remark('place-missing', 'Put the place before the date, if you know it.')] : [];
      return [reform('place-form', `This is written as ${ending.text}.`, ending.text)];
    }
    if (/\d{4}/.test(ending.place) && readDate(ending.place, scope.today).kind !== 'unreadable') {
      return [{ rule: 'place-is-date', severity: 'warning', message: 'This is a date, and this field is for places.' }];
    }
    const verdicts = [...faults, ...judgePlace(value, ending, style, scope)];
    const date = ending.text || verdicts.some(isProblem) ? undefined : itemDate(style, scope);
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
