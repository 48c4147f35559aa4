/** Reads one year, month or day from tidied, lower-case text. */
import { impossibility, MONTHS, yearSpan } from './calendar.ts';
import type { DatePoint, DateReading } from './types.ts';

const TIME = /(?<=\d)(?:t|,? (?:at )?)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const GAP = '(?:00|mm|dd|xx|uu|\\?\\?|__)';
const PARTLY_MASKED = new RegExp(`^(\\d{4})-(?:${GAP}(?:-(?:${GAP}|\\d\\d))?|(\\d\\d)-${GAP})$`);
const NUMERALS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
export const NO_YEAR: DateReading = { kind: 'unsure', reason: 'This date has no year.', dates: [] };

/** The parts of a date with its month in words. In "March 14-15, 1813" each end lacks some. */
export interface WordedParts {
  year?: number;
  month?: number;
  /** Numbers of one or two digits: a day, or a year without its century. */
  small: number[];
}

export function wordedParts(text: string): WordedParts | undefined {
  const parts: WordedParts = { small: [] };
  const words = text.replace(/(?<=\d)(?:st|nd|rd|th|d)\b/g, '').replace(/\b(?:the|of|day)\b/g, ' ');
  for (const token of words.match(/[a-z]+|\d+|[^\s,./'-]/g) ?? []) {
    const month = token.length > 2 ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(token)) + 1 : 0;
    if (month && !parts.month) parts.month = month;
    else if (/^\d{4}$/.test(token) && parts.year === undefined) parts.year = Number(token);
    else if (/^\d\d?$/.test(token)) parts.small.push(Number(token));
    else return undefined;
  }
  return parts;
}

/** The last two years that ended in these two digits, earlier first. */
export function yearsEndingIn(digits: number, today: Date): number[] {
  const latest = today.getFullYear() - ((today.getFullYear() - digits) % 100);
  return [latest - 100, latest];
}

export function pointReading(year: number, month?: number, day?: number): DateReading {
  const start = { year, ...(month !== undefined && { month }), ...(day !== undefined && { day }) };
  const reason = impossibility(start);
  if (!reason) return { kind: 'date', date: { start } };
  const swapped = { year, month: day, day: month };
  const guesses = day === undefined || impossibility(swapped) ? [] : [{ start: swapped }];
  return { kind: 'impossible', reason, dates: guesses };
}

function oneOf(points: DatePoint[], reason: string): DateReading {
  const possible = points.filter((point) => !impossibility(point));
  const [only] = possible.length > 0 ? possible : points;
  if (only && possible.length < 2) return pointReading(only.year, only.month, only.day);
  return { kind: 'unsure', reason, dates: possible.map((start) => ({ start })) };
}

function withoutCentury(points: DatePoint[]): DateReading {
  const reason = 'This could mean more than one date. Which is it?';
  const reading = oneOf(points, reason);
  // "2/29/00" fits only 2000, but the century is still a guess.
  return reading.kind === 'date' ? { kind: 'unsure', reason, dates: [reading.date] } : reading;
}

function readYearLast(first: number, second: number, year: string, today: Date): DateReading {
  const inYear = (full: number): DatePoint[] => [
    { year: full, month: first, day: second },
    ...(first === second ? [] : [{ year: full, month: second, day: first }]),
  ];
  if (year.length === 2) return withoutCentury(yearsEndingIn(Number(year), today).flatMap(inYear));
  const points = inYear(Number(year));
  return oneOf(first > 12 ? points.reverse() : points, 'The month could come first or second. Which is it?');
}

/** "1969-11" is a month and "1912-13" is two years. "1910-11" can be either. */
function readYearAndTwo(year: number, mark: string, digits: string): DateReading {
  const month = pointReading(year, Number(digits));
  const end = year - (year % 100) + Number(digits);
  if (digits.length < 2 || end <= year || !'-/'.includes(mark)) return month;
  const span = yearSpan(year, end);
  return month.kind === 'date' ? { ...month, also: span } : { kind: 'date', date: span };
}

function readNumeric(text: string, today: Date): DateReading | undefined {
  const masked = PARTLY_MASKED.exec(text);
  if (masked) {
    const known = pointReading(Number(masked[1]), masked[2] && masked[2] !== '00' ? Number(masked[2]) : undefined);
    if (known.kind !== 'date') return known;
    return { kind: 'unsure', reason: 'Part of this date is missing.', dates: [known.date] };
  }
  if (/^(?:\?{4}|[xuy_]{4}|0000|-)-\d\d-\d\d$/.test(text)) return NO_YEAR;
  const year =
    /^(\d{4})$/.exec(text) ?? /^(?:a\.?d\.? ?)(\d{1,4})$/.exec(text) ?? /^(\d{1,4}) ?(?:a\.?d|c\.?e)$/.exec(text);
  if (year) return pointReading(Number(year[1]));

  const ymd = /^(\d{4})([-/.: ])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^(1[5-9]\d\d|20\d\d)()([01]\d)([0-3]\d)$/.exec(text);
  if (ymd) return pointReading(Number(ymd[1]), Number(ymd[3]), Number(ymd[4]));
  const mixed = /^(\d{4})[ ,]+(\d\d?)[-/](\d\d?)$/.exec(text);
  if (mixed) {
    const [year, a, b] = mixed.slice(1).map(Number) as [number, number, number];
    const day = pointReading(year, a, b);
    if (day.kind !== 'date' || b > 12 || b <= a) return day;
    const months = { start: { year, month: a }, end: { year, month: b } };
    return { kind: 'unsure', reason: 'This could be one day or a span of months.', dates: [day.date, months] };
  }
  const two = /^(\d{4})([-/.])(\d\d?)$/.exec(text);
  if (two) return readYearAndTwo(Number(two[1]), two[2] ?? '', two[3] ?? '');
  const monthFirst = /^(\d\d?)[-/.](\d{4})$/.exec(text);
  if (monthFirst) return pointReading(Number(monthFirst[2]), Number(monthFirst[1]));
  const last = /^(\d\d?)([-/. ])(\d\d?)\2'?(\d{4}|\d\d)$/.exec(text);
  if (last) return readYearLast(Number(last[1]), Number(last[3]), last[4] ?? '', today);
  if (/^'?\d\d$/.test(text))
    return withoutCentury(yearsEndingIn(Number(text.slice(-2)), today).map((year) => ({ year })));
  return undefined;
}

function readWorded(text: string, today: Date): DateReading | undefined {
  const parts = wordedParts(text);
  if (!parts?.month) return undefined;
  const { year, month, small } = parts;
  const [first, second] = small;
  if (year !== undefined) {
    // "March 1920-21" and "1920-21 March" are spans, not the 21st.
    if (/\d{4}[-/]\d\d?\b/.test(text)) return undefined;
    return second === undefined ? pointReading(year, month, first) : undefined;
  }
  if (first === undefined || small.length > 2) return small.length === 0 ? NO_YEAR : undefined;
  if (second === undefined && first <= 31 && !/['-]\d\d$/.test(text)) return NO_YEAR;
  const day = second === undefined ? {} : { day: first };
  return withoutCentury(yearsEndingIn(second ?? first, today).map((full) => ({ year: full, month, ...day })));
}

/** As on a title page. Only the years since printing began, so that "mix" stays a word. */
function readRoman(text: string): DateReading | undefined {
  if (!/^m(?:cd|dc{0,4}|cm|m)(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4})$/.test(text) || text.length < 3) return undefined;
  const amounts = [...text].map((letter) => NUMERALS[letter] ?? 0);
  return pointReading(amounts.reduce((sum, each, at) => sum + (each < (amounts[at + 1] ?? 0) ? -each : each), 0));
}

export function readPoint(text: string, today: Date): DateReading | undefined {
  const day = text.replace(TIME, '');
  return readNumeric(day, today) ?? readWorded(day, today) ?? readRoman(day);
}
