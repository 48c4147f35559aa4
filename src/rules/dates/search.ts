/** What a date means for searching, sorting and comparing. */
import { isoText, lastPoint } from './calendar.ts';
import { coverOf, readDate } from './read.ts';
import type { KnownDate } from './types.ts';

export interface Years {
  first: number;
  last: number;
}

/** The dates that a text surely stands for: none if it is unknown, open-ended, faulty or could be in different years. */
export function sureDates(text: string, today: Date): KnownDate[] {
  const reading = readDate(text, today);
  if (reading.kind === 'date') return [reading.date];
  if (reading.kind === 'several') return reading.dates;
  if (reading.kind !== 'unsure') return [];
  const years = new Set(reading.dates.flatMap((date) => [date.start.year, lastPoint(date).year]));
  return years.size === 1 ? [...years].map((year) => ({ start: { year } })) : [];
}

export function yearsOf(text: string, today: Date): Years | undefined {
  const cover = coverOf(sureDates(text, today));
  return cover && { first: cover.start.year, last: lastPoint(cover).year };
}

/** One date as plain ISO 8601 values: itself, or each year of a span up to this one. */
export function searchValues({ start, end }: KnownDate, today: Date): string[] {
  if (!end) return [isoText(start)];
  if (start.year === end.year)
    return [isoText({ year: start.year, ...(start.month === end.month && { month: start.month }) })];
  const last = Math.max(start.year, Math.min(end.year, today.getFullYear()));
  return Array.from({ length: last - start.year + 1 }, (_, at) => isoText({ year: start.year + at }));
}

/** "1934?" gives 1934; "1934-1936" gives 1934, 1935 and 1936; "unknown" gives nothing. */
export function searchDates(text: string, today: Date): string[] {
  return [...new Set(sureDates(text, today).flatMap((date) => searchValues(date, today)))];
}
