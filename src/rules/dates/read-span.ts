/** Reads one date or one span, with its words of doubt, from tidied, lower-case text. */
import { datesIn, doubted, isBefore, isoText, lastPoint, pointInWords } from './calendar.ts';
import { readPeriod } from './read-period.ts';
import { NO_YEAR, pointReading, readPoint, wordedParts } from './read-point.ts';
import type { DateReading, Doubt, KnownDate } from './types.ts';

const ABOUT = 'circa|cira|cir|cia|ca|approximately|approximate|approx|appx|about|abt|around|roughly|estimated|est';
const DOUBTS: [RegExp, Doubt][] = [
  [new RegExp(`^(?:(?:${ABOUT})(?![a-z])\\.?|c[. ]|~) ?(.+)$`), 'about'],
  [new RegExp(`^(.+?),? ?\\(?(?:(?<![a-z])(?:${ABOUT}|or so)\\.?|-?ish)\\)?$`), 'about'],
  [/^(?:probably|prob\.?|possibly|perhaps|maybe|likely) (.+)$/, 'probably'],
];
const FILLER = /^(?:(?:taken|made|created|dated|written|sometime|in|on|from|during|the) )+/;
const JOINS = / ?(?:--?|\/|\.\.) ?| (?:to|through|thru|until|till) /g;
const MOST_CHOICES = 4;

function mapDates(reading: DateReading, change: (date: KnownDate) => KnownDate): DateReading {
  if (reading.kind === 'none') return reading;
  if ('dates' in reading) return { ...reading, dates: reading.dates.map(change) };
  if (reading.kind === 'date' && reading.also)
    return { ...reading, date: change(reading.date), also: change(reading.also) };
  return { ...reading, date: change(reading.date) };
}

function readSingle(text: string, today: Date): DateReading | undefined {
  const plain = readPoint(text, today) ?? readPeriod(text, today);
  const asked = plain ? undefined : /^(.+?) ?(?:[?~%]|\(\?\))$/.exec(text)?.[1];
  const reading = asked ? (readPoint(asked, today) ?? readPeriod(asked, today)) : undefined;
  return plain ?? (reading && mapDates(reading, (date) => doubted(date, /[~%]$/.test(text) ? 'about' : 'probably')));
}

function spanOf(from: KnownDate, to: KnownDate): KnownDate {
  const [start, end] = [from.start, lastPoint(to)];
  return isoText(start) === isoText(end) ? { start: end.doubt ? end : start } : { start, end };
}

function join(from: DateReading, to: DateReading): DateReading {
  const impossible = [from, to].find(({ kind }) => kind === 'impossible');
  if (impossible?.kind === 'impossible') return { ...impossible, dates: [] };
  if (from.kind === 'date' && to.kind === 'date') {
    const [start, end] = [from.date.start, lastPoint(to.date)];
    // In "1900s-1920s" the first end can only be a decade, and in "1890s-1900s" the second may be.
    const also = to.also?.unit && !isBefore(lastPoint(to.also), start) && spanOf(from.date, to.also);
    if (!isBefore(end, start)) return { kind: 'date', date: spanOf(from.date, to.date), ...(also && { also }) };
    const reason = `This span ends (${pointInWords(end)}) before it starts (${pointInWords(start)}).`;
    return { kind: 'impossible', reason, dates: [spanOf(to.date, from.date)] };
  }
  const dates = datesIn(from)
    .flatMap((first) => datesIn(to).map((last) => spanOf(first, last)))
    .filter((date) => !isBefore(lastPoint(date), date.start));
  if (dates.length === 0) return NO_YEAR;
  return {
    kind: 'unsure',
    reason: 'This could mean more than one span. Which is it?',
    dates: dates.slice(0, MOST_CHOICES),
  };
}

/** "March 14-15, 1813", "1920 March-April": each end borrows what it lacks from the other. */
function readSharing(left: string, right: string): DateReading | undefined {
  const [a, b] = [wordedParts(left), wordedParts(right)];
  if (!a || !b || a.small.length > 1 || b.small.length > 1) return undefined;
  const [month, year] = [a.month ?? b.month, a.year ?? b.year];
  if (!month || !year || (a.year && b.year)) return undefined;
  if ((!a.month || !b.month) && (a.small.length === 0 || b.small.length === 0)) return undefined;
  const inYears = (first: number, last: number): DateReading =>
    join(pointReading(first, month, a.small[0]), pointReading(last, b.month ?? month, b.small[0]));
  if ((b.month ?? month) >= month) return inYears(year, year);
  const overNewYear = a.year ? inYears(year, year + 1) : inYears(year - 1, year);
  if (overNewYear.kind !== 'date') return overNewYear;
  return { kind: 'unsure', reason: 'This span seems to run into a new year.', dates: [overNewYear.date] };
}

function readEnds(text: string, today: Date): DateReading | undefined {
  const between = /^(?:between|btw\.?|bet\.?) (.+?)(?: and | & | ?- ?)(.+)$/.exec(text);
  // ISO 8601 cuts "1970-01/1971" at the slash, so that cut is tried first.
  const marks = [...text.matchAll(JOINS)].sort((a, b) => Number(b[0] === '/') - Number(a[0] === '/'));
  const splits = between
    ? [between.slice(1)]
    : marks.map((mark) => [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)]);
  const readings = splits.flatMap(([left = '', right = '']) => {
    const shared = readSharing(left, right);
    if (shared) return shared;
    // A bare "04" is a piece of a longer date, not a year.
    if (/^\d\d$/.test(left) || /^\d\d$/.test(right)) return [];
    const [from, to] = [left, right].map((end) => readQualified(end, today, readSingle));
    return from && to ? join(from, to) : [];
  });
  // "1920-03-1921-04" can be cut in several places, of which one makes sense.
  return readings.find(({ kind }) => kind === 'date') ?? readings[0];
}

type Reader = (text: string, today: Date) => DateReading | undefined;

function readQualified(typed: string, today: Date, read: Reader): DateReading | undefined {
  const text = typed.replace(FILLER, '');
  for (const [pattern, doubt] of DOUBTS) {
    const rest = pattern.exec(text)?.[1]?.replace(FILLER, '');
    const reading = rest ? read(rest, today) : undefined;
    if (reading) return mapDates(reading, (date) => doubted(date, doubt));
  }
  return read(text, today);
}

function readSingleOrEnds(text: string, today: Date): DateReading | undefined {
  const tight = text.replace(/^(\d{4})(?: ?- ?| to )'?(\d\d)$/, '$1-$2');
  const single = readSingle(tight, today);
  // With spaces or "to" between them, "1910 - 11" is years and not a month.
  if (tight !== text && single?.kind === 'date' && single.also) return { kind: 'date', date: single.also };
  return single ?? readEnds(text, today);
}

export function readSpan(text: string, today: Date): DateReading | undefined {
  const [, mark, rest = ''] = /^(©|\(c\)|copyright(?:ed)?|cop\.|c(?=\d)) ?(.+)$/.exec(text) ?? [];
  if (!mark) return readQualified(text, today, readSingleOrEnds);
  const reading = readSingleOrEnds(rest, today);
  if (reading?.kind !== 'date') return reading;
  const copyright = { ...reading.date, copyright: true };
  if (mark !== 'c') return { kind: 'date', date: copyright };
  const reason = 'A "c" joined to a year can mean "about" or "copyright". Which is it?';
  return { kind: 'unsure', reason, dates: [doubted(reading.date, 'about'), copyright] };
}
