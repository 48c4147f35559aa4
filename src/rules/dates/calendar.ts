/** Months, the order of dates, and dates in words. */
import type { DatePoint, DateReading, Doubt, KnownDate } from './types.ts';

export const MONTHS: string[] =
  'January February March April May June July August September October November December'.split(' ');

export function pointOf(day: Date): DatePoint {
  return { year: day.getFullYear(), month: day.getMonth() + 1, day: day.getDate() };
}

export function lastPoint(date: KnownDate): DatePoint {
  return date.end ?? date.start;
}

/** Whether the whole of `a` comes before the whole of `b`. A month is not before its own year. */
export function isBefore(a: DatePoint, b: DatePoint): boolean {
  if (a.year !== b.year) return a.year < b.year;
  if (!a.month || !b.month) return false;
  if (a.month !== b.month) return a.month < b.month;
  return (a.day ?? 31) < (b.day ?? 1);
}

export function yearSpan(first: number, last: number): KnownDate {
  return first === last ? { start: { year: first } } : { start: { year: first }, end: { year: last } };
}

export function mapPoints(date: KnownDate, change: (point: DatePoint) => DatePoint): KnownDate {
  return { ...date, start: change(date.start), ...(date.end && { end: change(date.end) }) };
}

export function doubted(date: KnownDate, doubt: Doubt): KnownDate {
  return mapPoints(date, (point) => ({ ...point, doubt }));
}

export function isDoubted(date: KnownDate): boolean {
  return Boolean(date.start.doubt ?? date.end?.doubt);
}

/** Every date that a reading holds or guesses at. */
export function datesIn(reading: DateReading): KnownDate[] {
  if (reading.kind === 'none') return [];
  if (reading.kind === 'date') return reading.also ? [reading.date, reading.also] : [reading.date];
  return reading.kind === 'open' ? [reading.date] : reading.dates;
}

/** Why no calendar has this date, or nothing if it is a real one. */
export function impossibility({ year, month, day }: DatePoint): string | undefined {
  if (year < 1) return 'There is no year 0.';
  if (month === undefined) return undefined;
  if (month < 1 || month > 12) return `There is no month ${month}.`;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  if (day === undefined || (day >= 1 && day <= days)) return undefined;
  return day < 1 ? 'There is no day 0.' : `${MONTHS[month - 1]} ${year} has only ${days} days.`;
}

/** "1917-09-15", "1900-05", "1921". */
export function isoText({ year, month, day }: DatePoint): string {
  const rest = [month, day].flatMap((part) => (part ? [String(part).padStart(2, '0')] : []));
  return [String(year).padStart(4, '0'), ...rest].join('-');
}

/** "September 15, 1917", "May 1900", "1921". */
export function pointInWords({ year, month, day }: DatePoint): string {
  if (!month) return String(year);
  return `${MONTHS[month - 1]} ${day ? `${day}, ` : ''}${year}`;
}

export function dateInWords(date: KnownDate): string {
  const prefix = date.copyright ? 'copyright' : (date.start.doubt ?? date.end?.doubt);
  return [prefix, pointInWords(date.start), date.end && `to ${pointInWords(date.end)}`].filter(Boolean).join(' ');
}
