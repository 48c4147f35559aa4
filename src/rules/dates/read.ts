/** Reads a date as people type it. It never picks between meanings: it reports them. */
import { isBefore, isDoubted, isoText, lastPoint, yearSpan } from './calendar.ts';
import { pointReading } from './read-point.ts';
import { readSpan } from './read-span.ts';
import type { DateReading, KnownDate } from './types.ts';

const NO_DATE =
  /^(?:(?:date )?(?:unknown|unkown|not known|not given|not recorded|not identified|unavailable)|unknown date|unk|undated|not dated|no date|no idea|(?:i )?don'?t know|n\.? ?d|s\.? ?d|n\/?a|none|mixed|various(?: dates)?|\?+)$/;
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b\.?,? /g;
const BEFORE =
  /^(?:before|pre|prior to|not after|no later than|bef\.?|by|until|\.\.\/)[ -]?(.+)$|^(.+) or (?:earlier|before)$/;
const AFTER =
  /^(?:after|post|since|not before|no earlier than|aft\.?)[ -]?(.+)$|^(.+?)(?: or (?:later|after)| ?-| ?(?:-|to) ?present|\/\.\.)$/;
/** No one date or span is longer, and trying every cut of a paragraph would be slow. */
const LONGEST = 90;

function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[’‘`]/g, "'")
    .replace(/[[\]]/g, '')
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .trim()
    .replace(/(?<!\.)[.,;]$/, '')
    .replace(/^\(([^()]*)\)$/, '$1')
    .trim();
}

function readOne(text: string, today: Date): DateReading | undefined {
  return text.length > LONGEST ? undefined : readSpan(text, today);
}

/** The dates of all the pieces, if every piece is plainly one. */
function readAll(pieces: string[], today: Date): KnownDate[] | undefined {
  const readings = pieces.map((piece) => readOne(piece.trim(), today));
  const dates = readings.flatMap((reading) => (reading?.kind === 'date' ? [reading.date] : []));
  return dates.length === pieces.length ? dates : undefined;
}

/** The shortest span that holds all these dates. */
export function coverOf(dates: KnownDate[]): KnownDate | undefined {
  const points = dates
    .flatMap((date) => [date.start, lastPoint(date)])
    .sort((a, b) => isoText(a).localeCompare(isoText(b)));
  const [start, end] = [points[0], points.at(-1)];
  if (!start || !end) return undefined;
  return isoText(start) === isoText(end) ? { start } : { start, end };
}

function readList(text: string, today: Date): DateReading | undefined {
  const pieces = text.split(text.includes(';') ? ';' : /,? and |,| & /).filter((piece) => piece.trim());
  const dates = pieces.length > 1 ? readAll(pieces, today) : undefined;
  const first = dates?.[0]?.start.year;
  if (!dates || !first) return undefined;
  // Consecutive years are one span, written out for searching.
  const isRun = dates.every(
    (date, at) => !date.end && !isDoubted(date) && !date.start.month && date.start.year === first + at,
  );
  return isRun ? { kind: 'date', date: yearSpan(first, first + dates.length - 1) } : { kind: 'several', dates };
}

function readAlternatives(text: string, today: Date): DateReading | undefined {
  const dates = text.includes(' or ') ? readAll(text.split(' or '), today) : undefined;
  const cover = dates && coverOf(dates);
  return cover && { kind: 'unsure', reason: 'This gives more than one possible date.', dates: [cover, ...dates] };
}

function readOpen(text: string, today: Date): DateReading | undefined {
  for (const [side, pattern] of [
    ['before', BEFORE],
    ['after', AFTER],
  ] as const) {
    const [, afterWord, beforeWord] = pattern.exec(text) ?? [];
    const reading = readOne(afterWord ?? beforeWord ?? '', today);
    if (reading?.kind === 'date') return { kind: 'open', side, date: reading.date };
    if (reading?.kind === 'impossible') return reading;
  }
  return undefined;
}

function readBulk(text: string, today: Date): DateReading | undefined {
  const [, whole = '', word = '', most = ''] = /^(.+?),? \(?(bulk|predominant)(?: dates)?:? (.+?)\)?$/.exec(text) ?? [];
  const [date, bulk] = readAll([whole, most], today) ?? [];
  if (!date || !bulk) return undefined;
  if (isBefore(bulk.start, date.start) || isBefore(lastPoint(date), lastPoint(bulk)))
    return { kind: 'impossible', reason: `The ${word} years must lie within the whole span.`, dates: [] };
  return { kind: 'date', date: { ...date, bulk: { word, date: bulk } } };
}

function yearsMentioned(text: string): KnownDate[] {
  const years = new Set(text.match(/(?<!\d)(?:1\d|20)\d\d(?!\d| ?b\.?c)/g));
  return [...years].slice(0, 4).map((year) => ({ start: { year: Number(year) } }));
}

export function readDate(typed: string, today: Date): DateReading {
  // Most dates are already a plain year or day.
  const [, year, month, day] = /^([12]\d{3})(?:-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01]))?$/.exec(typed) ?? [];
  if (year) return month ? pointReading(Number(year), Number(month), Number(day)) : pointReading(Number(year));
  const text = tidy(typed);
  if (NO_DATE.test(text)) return { kind: 'none' };
  const reading =
    text.length > LONGEST
      ? readList(text, today)
      : (readSpan(text, today) ??
        readBulk(text, today) ??
        readOpen(text, today) ??
        readAlternatives(text, today) ??
        readList(text, today));
  return reading ?? { kind: 'unreadable', dates: yearsMentioned(text) };
}
