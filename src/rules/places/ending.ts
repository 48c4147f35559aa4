/** What some guidelines write after a place: its date, or its coordinates. */
import { fieldById } from '../../profile/fields.ts';
import { pointInWords } from '../dates/calendar.ts';
import { isExact } from '../dates/offers.ts';
import { readDate } from '../dates/read.ts';
import { dateRule } from '../dates/rule.ts';
import { dateStyleOf } from '../dates/write.ts';
import type { RuleScope, Verdict } from '../types.ts';
import { faultOf, readPair } from './degrees.ts';
import type { PlaceStyle } from './write.ts';

export interface Ending {
  /** The text before the ending. */
  place: string;
  /** The ending in the guideline's form, or as typed if it is faulty. */
  text?: string;
  /** What is wrong with it. Offers hold the ending alone. */
  faults: Verdict[];
}

const DECIMALS = 5;

function exactInWords(text: string, today: Date): string {
  const reading = readDate(text, today);
  return reading.kind === 'date' && isExact(reading.date) ? pointInWords(reading.date.start) : text;
}

function dateEnding(text: string, style: PlaceStyle, scope: RuleScope): Omit<Ending, 'place'> | undefined {
  const { kind } = readDate(text, scope.today);
  if (kind === 'unreadable' || kind === 'none' || !/\d{4}|\d\/\d|\d--|century/i.test(text)) return undefined;
  const dateStyle = dateStyleOf(fieldById(scope.profile, style.dateFrom ?? ''));
  const verdicts =
    (dateStyle && dateRule.checkValue?.(text, { ...dateStyle, inexactTo: undefined, exactTo: undefined }, scope)) ?? [];
  const written = verdicts.find(({ certain }) => certain)?.offers?.[0]?.values[0] ?? text;
  const faults = verdicts
    .filter(({ certain, severity }) => !certain && severity !== 'hint')
    .map((verdict) => ({
      ...verdict,
      offers: verdict.offers?.map(({ values }) => ({ values: values.map((date) => exactInWords(date, scope.today)) })),
    }));
  return { text: faults.length > 0 ? text : exactInWords(written, scope.today), faults };
}

function coordinatesEnding(text: string): Omit<Ending, 'place'> | undefined {
  const pair = readPair(text, DECIMALS);
  if (!pair) return undefined;
  const message = faultOf(pair.latitude, 'latitude') ?? faultOf(pair.longitude, 'longitude');
  if (message) return { text, faults: [{ rule: 'coordinate-impossible', severity: 'error', message }] };
  return { text: `${pair.latitude.text}, ${pair.longitude.text}`, faults: [] };
}

export function splitEnding(value: string, style: PlaceStyle, scope: RuleScope): Ending {
  const marks = /\d/.test(value) ? value.matchAll(/^|\s*(?:--|—|,)\s*|\s+[-–]\s+| (?=\d{4}s?$)/g) : [];
  for (const mark of marks) {
    const rest = value.slice(mark.index + mark[0].length);
    const ending = (style.coordinates && coordinatesEnding(rest)) || (style.dateFrom && dateEnding(rest, style, scope));
    if (ending) return { ...ending, place: value.slice(0, mark.index) };
  }
  // Coordinates that were typed first move to the end.
  const [, pair = '', place = ''] = /^(-?\d+\.\d+,? ?-?\d+\.\d+),? (\p{L}.*)$/u.exec(value) ?? [];
  const opening = style.coordinates && coordinatesEnding(pair);
  return opening ? { ...opening, place } : { place: value, faults: [] };
}

/** The item's own date, as it would end a place. */
export function itemDate(style: PlaceStyle, scope: RuleScope): string | undefined {
  const value = scope.fields[style.dateFrom ?? '']?.[0];
  const ending = value ? dateEnding(value, style, scope) : undefined;
  return ending?.faults.length === 0 ? ending.text : undefined;
}
