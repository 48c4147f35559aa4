/** Writes a date in a guideline's form. */
import type { Field, RuleOfKind } from '../../profile/types.ts';
import { ruleOf } from '../options.ts';
import { isDoubted, isoText, mapPoints, yearSpan } from './calendar.ts';
import type { DatePoint, Doubt, KnownDate } from './types.ts';

export type DateStyle = RuleOfKind<'date'>;

export function dateStyleOf(field: Field | undefined): DateStyle | undefined {
  return field && ruleOf(field, 'date');
}

export function fill(template: string | undefined, slots: Record<string, string | undefined>): string | undefined {
  if (Object.values(slots).includes(undefined)) return undefined;
  return template?.replace(/\{(\w+)\}/g, (whole, name: string) => slots[name] ?? whole);
}

function ordinal(number: number): string {
  const ending = Math.floor(number / 10) === 1 ? undefined : ['st', 'nd', 'rd'][(number % 10) - 1];
  return `${number}${ending ?? 'th'}`;
}

function doubtTemplate(doubt: Doubt | undefined, style: DateStyle): string | undefined {
  if (!doubt) return '{date}';
  return doubt === 'probably' ? (style.probable ?? style.approximate) : style.approximate;
}

function writePoint(point: DatePoint, style: DateStyle): string | undefined {
  return fill(doubtTemplate(point.doubt, style), { date: isoText(point) });
}

function writeUnit({ start, unit }: KnownDate, style: DateStyle): string | undefined {
  // "1900s" would be taken for the century, so that decade is written by its ends.
  const decade = unit === 'decade' && start.year % 100 !== 0 && fill(style.decade, { year: String(start.year) });
  const century = unit === 'century' && fill(style.century, { ordinal: ordinal(start.year / 100 + 1) });
  return fill(doubtTemplate(start.doubt, style), { date: decade || century || undefined });
}

function writeSpan(start: DatePoint, end: DatePoint, style: DateStyle): string | undefined {
  const hasMonths = Boolean(start.month ?? end.month);
  if (hasMonths && !style.dayRange) return undefined;
  // A mark after a date belongs to that end alone, but a word before the first end covers both.
  const coversBoth = start.doubt && !doubtTemplate(start.doubt, style)?.startsWith('{date}');
  if (coversBoth) return fill(style.approximateRange, { from: isoText(start), to: isoText(end) });
  if (start.doubt === 'about' && end.doubt === 'about' && style.approximateRange && !hasMonths) {
    return fill(style.approximateRange, { from: isoText(start), to: isoText(end) });
  }
  return fill(hasMonths ? style.dayRange : style.range, { from: writePoint(start, style), to: writePoint(end, style) });
}

/** The date in this style, or nothing if the style cannot say all of it. */
export function writeDate(date: KnownDate, style: DateStyle): string | undefined {
  const { start, end, bulk, copyright } = date;
  if (bulk) {
    const [whole, most] = [{ ...date, bulk: undefined }, bulk.date].map((part) => writeDate(part, style));
    return style.bulk ? fill(`{whole}, ${bulk.word} {most}`, { whole, most }) : undefined;
  }
  if (copyright) return end || start.month || start.doubt ? undefined : fill(style.copyright, { year: isoText(start) });
  return end ? (writeUnit(date, style) ?? writeSpan(start, end, style)) : writePoint(start, style);
}

function coarser(date: KnownDate): KnownDate {
  const { start, end } = date;
  if (!end || end.year !== start.year) return mapPoints(date, ({ year, doubt }) => ({ year, doubt }));
  const month = start.month === end.month ? start.month : undefined;
  return { start: { year: start.year, month, doubt: start.doubt ?? end.doubt } };
}

/** The nearest things that this style can say, where it cannot say the date itself. */
export function writeNearest(date: KnownDate, style: DateStyle): string[] {
  const plain: KnownDate = { start: date.start, end: date.end, unit: date.unit };
  const rough = plain.end ? coarser(plain) : plain;
  const sure = isDoubted(rough) ? mapPoints(rough, (point) => ({ ...point, doubt: undefined })) : rough;
  for (const attempt of [plain, rough, sure]) {
    const written = writeDate(attempt, style);
    if (written) return [written];
  }
  return [sure.start, sure.end].flatMap((point) => (point ? [isoText(point)] : []));
}

/** One example of each form that the style has. */
export function sampleForms(style: DateStyle): string[] {
  const samples: KnownDate[] = [
    { start: { year: 1917, month: 9, day: 15 } },
    { start: { year: 1900, month: 5 } },
    { start: { year: 1934, doubt: 'about' } },
    yearSpan(1907, 1915),
    { start: { year: 1921 } },
  ];
  return samples.flatMap((date) => writeDate(date, style) ?? []);
}
