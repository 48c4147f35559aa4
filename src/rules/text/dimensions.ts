/** Giving a size in both inches and centimeters. */
import type { KindOf } from '../types.ts';
import { hint, warn } from '../wording.ts';

const CENTIMETERS_PER_INCH = 2.54;
const FRACTION_SIGNS = '¼½¾⅛⅜⅝⅞';
const NUMBER = `(?:(?:\\d+[ -])?\\d+/[1-9]\\d*|(?:\\d+ ?)?[${FRACTION_SIGNS}]|\\d*\\.\\d+|\\d+)`;
// A bare "in" is a unit only where no word follows it, or after two measurements: not in "2 in color".
const INCHES = `(?:inch(?:es)?\\b|in\\.|in\\b(?! *\\p{L})|(?<=[x×][^x×]{1,12})in\\b|["”″])`;
const CENTIMETERS = '(?:centimet(?:er|re)s?\\b|cm\\b\\.?)';

function sizePattern(unit: string): RegExp {
  return new RegExp(`(?<![\\d.,/])${NUMBER}(?:(?: ?${unit})? *(?:[x×]|by) *${NUMBER}){0,2} *${unit}`, 'giu');
}

const IN_INCHES = sizePattern(INCHES);
const IN_CENTIMETERS = sizePattern(CENTIMETERS);
const IN_BOTH = new RegExp(`(${IN_INCHES.source}) ?\\((${IN_CENTIMETERS.source})\\)`, 'giu');

function amountOf(number: string): number {
  const spelled = number.replace(new RegExp(`[${FRACTION_SIGNS}]`), (sign) => ` ${sign.normalize('NFKD')}`);
  const parts = spelled.split(/[ -]+/).filter(Boolean);
  return parts.reduce((sum, part) => {
    const [top, bottom = '1'] = part.split(/[/⁄]/);
    return sum + Number(top) / Number(bottom);
  }, 0);
}

function rounded(amount: number): number {
  const steps = amount < 1 ? 100 : 10;
  return Math.round(Number((amount * steps).toFixed(6))) / steps;
}

function amountsIn(size: string): number[] {
  return (size.match(new RegExp(NUMBER, 'g')) ?? []).map(amountOf);
}

function converted(size: string, factor: number, unit: string): string {
  return `${size} (${amountsIn(size)
    .map((amount) => rounded(amount * factor))
    .join(' x ')} ${unit})`;
}

/** The value with the centimeters in parentheses worked out again, where they are further out than rounding explains. */
function reconciled(value: string): string {
  return value.replace(IN_BOTH, (whole, inches: string, metric: string) => {
    const given = amountsIn(metric).sort((a, b) => a - b);
    const exact = amountsIn(inches)
      .map((amount) => amount * CENTIMETERS_PER_INCH)
      .sort((a, b) => a - b);
    const agree = exact.every((amount, at) => Math.abs(amount - (given[at] ?? amount)) <= 1 + amount / 20);
    return agree || given.length !== exact.length ? whole : converted(inches, CENTIMETERS_PER_INCH, 'cm.');
  });
}

/** A closing quotation mark after a number, as in "Class of 1912", is no inch mark. */
function isQuotation(size: string, before: string): boolean {
  return /^\d+["”]$/.test(size) && (before.match(/(?:^|[\s(])["“]/g) ?? []).length > 0;
}

export const dimensions: KindOf<'dimensions'> = {
  checkValue(value) {
    const agreed = reconciled(value);
    if (agreed !== value)
      return [warn('dimensions-differ', 'The inches and centimeters are not the same size.', agreed)];
    const withMetric = value.replace(IN_INCHES, (size, at: number) =>
      isQuotation(size, value.slice(0, at)) ? size : converted(size, CENTIMETERS_PER_INCH, 'cm.'),
    );
    const withInches = value.replace(IN_CENTIMETERS, (size) => converted(size, 1 / CENTIMETERS_PER_INCH, 'in.'));
    if ((withMetric === value) === (withInches === value)) return [];
    const both = withMetric === value ? withInches : withMetric;
    return [hint('dimensions', 'Give the size in both inches and centimeters.', both)];
  },
  describe: () => ['A size is given in both inches and centimeters.'],
};
