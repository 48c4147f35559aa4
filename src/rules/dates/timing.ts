/** Whether a date can be true: it is not in the future, and not before the item was made. */
import { labelOf } from '../options.ts';
import type { RuleScope, Verdict } from '../types.ts';
import { remark } from '../wording.ts';
import { isBefore, lastPoint, mapPoints, pointInWords } from './calendar.ts';
import { isTooLate, offersFor } from './offers.ts';
import { sureDates } from './search.ts';
import type { KnownDate } from './types.ts';
import type { DateStyle } from './write.ts';

export function futureVerdict(date: KnownDate, style: DateStyle, scope: RuleScope): Verdict | undefined {
  if (!isTooLate(date, style, scope.today)) return undefined;
  // Spreadsheets turn "21" into 2021 and "45" into 2045.
  const earlier = mapPoints(date, (point) => ({ ...point, year: point.year - 100 }));
  const isGuessable = !date.end && earlier.start.year < 2000 && date.start.day !== 29;
  return {
    rule: 'date-future',
    severity: 'error',
    message: `${pointInWords(lastPoint(date))} is in the future.`,
    offers: isGuessable ? offersFor([earlier], style, scope) : [],
  };
}

export function orderVerdicts(date: KnownDate, style: DateStyle, scope: RuleScope): Verdict[] {
  for (const id of style.notBefore) {
    const values = scope.fields[id] ?? [];
    const others = values.flatMap((value) => sureDates(value, scope.today));
    if (others.length === 0 || !others.every(({ start }) => isBefore(lastPoint(date), start))) continue;
    const message = `This is earlier than ${labelOf(scope.profile, id)} (${values[0]}). One of the two must be wrong.`;
    return [{ rule: 'date-order', severity: 'warning', message }];
  }
  if (lastPoint(date).year >= (style.earliest ?? 0)) return [];
  const message = `${scope.field.label} is hardly ever before ${style.earliest}. Is this the date of the original?`;
  return [remark('date-too-early', message)];
}
