/** The `date` kind of rule. */

import { fieldById } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { listed } from '../../support/text.ts';
import { anyOf, labelOf } from '../options.ts';
import type { Offer, RuleKind, RuleScope, Verdict } from '../types.ts';
import { dateInWords, datesIn, doubted, isDoubted, lastPoint } from './calendar.ts';
import { isExact, moveOffers, offersFor, valuesFor } from './offers.ts';
import { readInStyle } from './own-form.ts';
import { coverOf } from './read.ts';
import { futureVerdict, orderVerdicts } from './timing.ts';
import type { DateReading, KnownDate } from './types.ts';
import { type DateStyle, fill, sampleForms, writeDate } from './write.ts';

type Reading<Kind> = Extract<DateReading, { kind: Kind }>;

function fault(rule: string, message: string, offers: Offer[], style: DateStyle): Verdict {
  return { rule, severity: style.strict ? 'error' : 'warning', message, offers };
}

function formMessage(date: KnownDate, style: DateStyle, { profile }: RuleScope): string {
  if (style.eachYear && date.end) return 'A span is written one year at a time here, so that a search finds each year.';
  const what =
    (date.copyright && 'a copyright date') ||
    (isDoubted(date) && 'an approximate date') ||
    (date.unit && `a ${date.unit}`) ||
    (date.end && 'a span');
  return what
    ? `${profile.name} has its own way to write ${what}.`
    : 'Dates are written in digits, year first, so that they sort.';
}

function noFormVerdict(date: KnownDate, style: DateStyle, scope: RuleScope): Verdict {
  const offers = offersFor([date], style, scope);
  const target = fieldById(scope.profile, offers[0]?.moveTo ?? '');
  if (target) {
    const what = isExact(date) ? 'An exact date' : 'A date that is not exact';
    return fault('date-wrong-field', `${what} goes in ${target.label}.`, offers, style);
  }
  const message = `This field cannot hold all of that. It takes dates such as ${listed(sampleForms(style), 'or')}.`;
  return fault('date-no-form', message, offers, style);
}

function judgeDate(value: string, { date, also }: Reading<'date'>, style: DateStyle, scope: RuleScope): Verdict[] {
  if (date.unit && value === fill(style.decade, { year: String(date.start.year) })) return [];
  const values = valuesFor(date, style, scope.today);
  if (values?.length === 1 && values[0] === value) {
    const mayBeYears = also?.end && !also.unit && (isDoubted(also) || also.end.year === also.start.year + 1);
    const span = mayBeYears && writeDate(also, style);
    if (!span) return [];
    const message = `This means ${dateInWords(date)}. For a span of years, write ${span}.`;
    return [{ rule: 'date-month-or-span', severity: 'hint', message, offers: offersFor([also], style, scope) }];
  }
  if (also) {
    const message = `This could mean ${dateInWords(date)} or ${dateInWords(also)}. Which is it?`;
    return [fault('date-ambiguous', message, offersFor([date, also], style, scope), style)];
  }
  if (!values) return [noFormVerdict(date, style, scope)];
  // A decade is an estimate as much as a span, so a field for estimates may be its better home.
  const moves = date.unit ? moveOffers(date, style.inexactTo, scope) : [];
  const verdict = fault('date-form', formMessage(date, style, scope), [{ values }, ...moves], style);
  return [{ ...verdict, certain: moves.length === 0 }];
}

function judgeUnknown(value: string, style: DateStyle, scope: RuleScope): Verdict[] {
  // "Mixed" says that there are several dates, which "unknown" does not.
  const certain = !/mixed|various/i.test(value);
  if (style.unknown === 'word') {
    if (value === style.unknownWord) return [];
    const message = `${scope.profile.name} writes "${style.unknownWord}" when the date is not known.`;
    return [{ ...fault('date-unknown', message, [{ values: [style.unknownWord] }], style), certain }];
  }
  if (style.unknown === 'blank') {
    const offers = [{ values: [], label: 'Leave it blank' }];
    return [{ ...fault('date-unknown', 'Leave this blank when the date is not known.', offers, style), certain }];
  }
  const elsewhere = fieldById(scope.profile, style.inexactTo ?? '');
  const wide = style.earliest ? '' : ', even a wide one such as 1900-1950';
  const message = `Give your best guess${elsewhere ? ` in ${elsewhere.label}` : ''} instead${wide}.`;
  return [fault('date-unknown', message, [], style)];
}

function judgeSeveral(value: string, dates: KnownDate[], style: DateStyle, scope: RuleScope): Verdict {
  const each = dates.map((date) => valuesFor(date, style, scope.today));
  const canSplit = scope.field.repeatable && each.every((values) => values !== undefined);
  const offers = [
    ...(canSplit ? [{ values: each.flat() }] : []),
    ...moveOffers(value, style.inexactTo, scope),
    ...offersFor([coverOf(dates) ?? [], dates.slice(0, 3)].flat(), style, scope),
  ];
  return fault('date-several', 'This is more than one date.', offers, style);
}

function judgeOpen(value: string, { side, date }: Reading<'open'>, style: DateStyle, scope: RuleScope): Verdict {
  const known = doubted({ start: side === 'before' ? date.start : lastPoint(date) }, 'about');
  const message = `"${side}" has no form here. Add the ${side === 'before' ? 'earliest' : 'latest'} year that it could be, or give one year.`;
  // Where doubt cannot be written, the bare year would be the one year that it is not.
  const near = offersFor([known], style, scope).filter(({ values }) => !/^[\d-]+$/.test(values[0] ?? ''));
  return fault('date-open', message, [...moveOffers(value, style.inexactTo, scope), ...near], style);
}

function judgeForm(value: string, reading: DateReading, style: DateStyle, scope: RuleScope): Verdict[] {
  if (reading.kind === 'impossible') {
    const offers = offersFor(reading.dates, style, scope);
    return [{ rule: 'date-impossible', severity: 'error', message: reading.reason, offers }];
  }
  if (style.keep.some((pattern) => new RegExp(`^(?:${pattern})$`).test(value))) return [];
  if (reading.kind === 'none') return judgeUnknown(value, style, scope);
  const hasWords = /\p{L}{2}/u.test(value);
  if (reading.kind === 'date') {
    const staysInWords = style.freeText && !valuesFor(reading.date, style, scope.today) && !isExact(reading.date);
    return staysInWords ? [] : judgeDate(value, reading, style, scope);
  }
  if (style.freeText && (hasWords || reading.kind === 'several' || reading.kind === 'open')) return [];
  if (reading.kind === 'several') return [judgeSeveral(value, reading.dates, style, scope)];
  if (reading.kind === 'open') return [judgeOpen(value, reading, style, scope)];

  if (reading.dates.some((date) => writeDate(date, style) === value)) return [];
  const offers = [
    ...(hasWords ? moveOffers(value, style.inexactTo, scope) : []),
    ...offersFor(reading.dates, style, scope),
  ];
  if (reading.kind === 'unsure') return [fault('date-ambiguous', reading.reason, offers, style)];
  const message = `This does not read as a date. Try a form such as ${listed(sampleForms(style), 'or')}.`;
  return [fault('date-unreadable', message, offers, style)];
}

export const dateRule: RuleKind<DateStyle> = {
  checkValue(value: string, style: DateStyle, scope: RuleScope): Verdict[] {
    const reading = readInStyle(value, style, scope.today);
    const stated =
      reading.kind === 'date'
        ? [reading.date]
        : reading.kind === 'impossible' || reading.kind === 'unreadable'
          ? []
          : datesIn(reading);
    const future = stated.map((date) => futureVerdict(date, style, scope));
    // One of an ambiguous date's meanings may be in the future while another is not.
    const [tooLate] = reading.kind === 'unsure' && future.includes(undefined) ? [] : future.filter(Boolean);
    if (tooLate) return [tooLate];
    const order = reading.kind === 'date' ? orderVerdicts(reading.date, style, scope) : [];
    return [...judgeForm(value, reading, style, scope), ...order];
  },

  describe(style: DateStyle, _field: Field, profile: Profile): string[] {
    const label = (id: string): string => labelOf(profile, id);
    const unknown = { word: `write "${style.unknownWord}"`, blank: 'leave it blank', estimate: 'give an estimate' };
    return [
      `Type a date in any usual way. It is written like ${listed(sampleForms(style), 'or')}.`,
      style.eachYear && 'A span is written as each of its years.',
      `If the date is not known, ${unknown[style.unknown]}.`,
      style.inexactTo && `A date that is not exact goes in ${label(style.inexactTo)}.`,
      style.exactTo && `An exact date goes in ${label(style.exactTo)}.`,
      !style.future && 'It cannot be in the future.',
      style.earliest && `A year before ${style.earliest} is questioned.`,
      style.notBefore.length > 0 && `It cannot come before ${anyOf(profile, style.notBefore)}.`,
    ].filter((line) => typeof line === 'string');
  },
};
