/** What to offer for a date: its form here, a move to the field that has a form for it, or the nearest thing. */
import { fieldById } from '../../profile/fields.ts';
import type { Offer, RuleScope } from '../types.ts';
import { dateInWords, isBefore, isDoubted, pointOf } from './calendar.ts';
import { searchValues } from './search.ts';
import type { KnownDate } from './types.ts';
import { type DateStyle, dateStyleOf, writeDate, writeNearest } from './write.ts';

export function isExact(date: KnownDate): boolean {
  return !date.end && !isDoubted(date) && !date.copyright;
}

/** A decade or century that has begun may end after today. */
function endsTooLate({ end }: KnownDate, today: Date): boolean {
  const year = today.getFullYear();
  const isOpenPeriod = !end?.month && [10, 100].some((size) => end?.year === year - (year % size) + size - 1);
  return end !== undefined && isBefore(pointOf(today), end) && !isOpenPeriod;
}

export function isTooLate(date: KnownDate, style: DateStyle, today: Date): boolean {
  return !style.future && (isBefore(pointOf(today), date.start) || endsTooLate(date, today));
}

/** The field's values for this date, if it belongs here and has a form here. */
export function valuesFor(date: KnownDate, style: DateStyle, today: Date): string[] | undefined {
  if (style.eachYear) return searchValues(date, today);
  const written = style.exactTo && isExact(date) ? undefined : writeDate(date, style);
  return written ? [written] : undefined;
}

/** Moves a date to another field, in that field's form; or words, if that field takes words. */
export function moveOffers(what: KnownDate | string, fieldId: string | undefined, scope: RuleScope): Offer[] {
  const target = fieldById(scope.profile, fieldId ?? '');
  if (!target) return [];
  const style = dateStyleOf(target);
  let value: string | undefined;
  if (typeof what === 'string') value = style?.freeText === false ? undefined : what;
  else value = style ? writeDate(what, style) : dateInWords(what);
  return value ? [{ values: [value], moveTo: target.id, label: `Move it to ${target.label} as ${value}` }] : [];
}

function offersForOne(date: KnownDate, style: DateStyle, scope: RuleScope): Offer[] {
  const values = valuesFor(date, style, scope.today);
  if (values) {
    const words = dateInWords(date);
    return [{ values, ...(values.length === 1 && /[a-z]{3}/.test(words) && { label: `${values[0]} (${words})` }) }];
  }
  if (style.exactTo && isExact(date)) {
    const about = writeDate({ start: { ...date.start, doubt: 'about' } }, style);
    return [...moveOffers(date, style.exactTo, scope), ...(about ? [{ values: [about] }] : [])];
  }
  const moves = moveOffers(date, style.inexactTo, scope);
  if (moves.length > 0) return moves;
  const plain = { start: date.start, end: date.end };
  if (style.exactTo && isExact(plain)) return offersForOne(plain, style, scope);
  return writeNearest(date, style)
    .filter((value) => style.future || !(Number(value.slice(0, 4)) > scope.today.getFullYear()))
    .filter((value) => !style.exactTo || !/^\d{4}(?:-\d\d)*$/.test(value))
    .map((value) => ({ values: [value] }));
}

export function offersFor(dates: KnownDate[], style: DateStyle, scope: RuleScope): Offer[] {
  const offers = dates
    .filter((date) => !isTooLate(date, style, scope.today))
    .flatMap((date) => offersForOne(date, style, scope));
  const keys = offers.map(({ values, moveTo }) => `${moveTo} ${values}`);
  return offers.filter((_, at) => keys.indexOf(keys[at] ?? '') === at);
}
