/** Reads decades, centuries, seasons and their parts from tidied, lower-case text. */
import { datesIn, doubted, yearSpan } from './calendar.ts';
import { yearsEndingIn } from './read-point.ts';
import type { DateReading, KnownDate } from './types.ts';

const TENS = 'twenties thirties forties fifties sixties seventies eighties nineties'.split(' ');
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(' ');
const ORDINALS = [
  'tenth',
  'eleventh',
  'twelfth',
  ...TEENS.slice(3).map((word) => `${word}th`),
  'twentieth',
  'twenty first',
];

/** Which tenths of a decade or century each word covers. */
const PARTS: Record<string, [from: number, to: number]> = { early: [0, 4], mid: [3, 7], late: [6, 10] };

function decade(year: number): KnownDate {
  return { ...yearSpan(year, year + 9), unit: 'decade' };
}

function century(year: number): KnownDate {
  return { ...yearSpan(year, year + 99), unit: 'century' };
}

function decadeWithoutCentury(tens: number, today: Date): DateReading {
  return { kind: 'unsure', reason: 'Which century is it?', dates: yearsEndingIn(tens, today).map(decade) };
}

function readWhole(text: string, today: Date): DateReading | undefined {
  const plural = /^(\d{3}0) ?'?s$/.exec(text);
  if (plural) {
    const year = Number(plural[1]);
    const isCentury = year % 100 === 0 && year + 99 < today.getFullYear();
    return isCentury ? { kind: 'date', date: century(year), also: decade(year) } : { kind: 'date', date: decade(year) };
  }
  if (/^[12]\d\d[-_xu?]$/.test(text)) return { kind: 'date', date: decade(Number(text.slice(0, 3)) * 10) };
  if (/^[12]\d([-_xu?])\1$/.test(text)) return { kind: 'date', date: century(Number(text.slice(0, 2)) * 100) };

  const short = /^'?(\d0)'?s$/.exec(text);
  if (short) return decadeWithoutCentury(Number(short[1]), today);
  const [tensWord = '', hundredsWord] = text.split(/[ -]/).reverse();
  if (TENS.includes(tensWord)) {
    const tens = (TENS.indexOf(tensWord) + 2) * 10;
    if (text === tensWord) return decadeWithoutCentury(tens, today);
    const hundreds = TEENS.indexOf(hundredsWord ?? '') + 10;
    return hundreds < 10 ? undefined : { kind: 'date', date: decade(hundreds * 100 + tens) };
  }

  const named = /^(?:(\d\d?) ?(?:st|nd|rd|th)|([a-z -]+?))[ -](?:century|cent|c)$/.exec(text);
  const inWords = ORDINALS.indexOf(named?.[2]?.replace('-', ' ') ?? '');
  const number = inWords < 0 ? Number(named?.[1]) : inWords + 10;
  return number > 1 ? { kind: 'date', date: century((number - 1) * 100) } : undefined;
}

function partOf(whole: KnownDate, [from, to]: [number, number]): KnownDate {
  const tenth = whole.unit === 'century' ? 10 : 1;
  return doubted(yearSpan(whole.start.year + from * tenth, whole.start.year + to * tenth - 1), 'about');
}

export function readPeriod(text: string, today: Date): DateReading | undefined {
  const season =
    /^(?:(?:spring|summer|fall|autumn|winter|early|mid|late)(?: of| in)?[ ,-]+(\d{4})|(\d{4})[ ,]+(?:spring|summer|fall|autumn|winter))$/.exec(
      text,
    );
  if (season) {
    const dates = [{ start: { year: Number(season[1] ?? season[2]) } }];
    return { kind: 'unsure', reason: 'A part of a year cannot be written here, but the year can.', dates };
  }
  const [, word = '', rest = text] = /^(early|mid|late)(?:dle)?(?: of)?(?: the)?[ -]*(.+)$/.exec(text) ?? [];
  const whole = readWhole(rest, today);
  const part = PARTS[word];
  if (!whole || !part) return whole;
  const dates = datesIn(whole).flatMap((date) => [partOf(date, part), date]);
  return { kind: 'unsure', reason: `"${word}" does not say which years are meant.`, dates };
}
