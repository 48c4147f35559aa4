/** The `periods` kind of rule: named periods offered from the item's date. */

import type { Field, Profile, RuleOfKind, Term } from '../../profile/types.ts';
import { anyOf } from '../options.ts';
import type { Choice, RuleKind, RuleScope, Verdict } from '../types.ts';
import { type Years, yearsOf } from './search.ts';

type Options = RuleOfKind<'periods'>;

const YEAR = '(\\d{1,4}) ?(b\\.?c\\.?(?:e\\.?)?)?(?: ?(?:a\\.?d|c\\.?e)\\.?)?';
const YEARS_AT_END = new RegExp(`${YEAR} ?[-–] ?(?:${YEAR}|present)?\\)?$`, 'i');

/** The years in "Jazz Age (1919-1929)", "Antiquity (700BC -600AD)" or "Today (1970-present)". */
export function yearsInLabel(label: string): Years | undefined {
  const [, first, firstEra, last, lastEra] = YEARS_AT_END.exec(label) ?? [];
  if (!first) return undefined;
  return {
    first: Number(first) * (firstEra || lastEra ? -1 : 1),
    last: last ? Number(last) * (lastEra ? -1 : 1) : Number.POSITIVE_INFINITY,
  };
}

function periodsOf(dates: string[], options: Options, { library, today }: RuleScope): Term[] {
  const spans = dates.flatMap((date) => yearsOf(date, today) ?? []);
  if (spans.length === 0) return [];
  return (library.get(options.list)?.list() ?? []).filter(({ label }) => {
    const period = yearsInLabel(label);
    return period && spans.some(({ first, last }) => first <= period.last && last >= period.first);
  });
}

function itemDates(options: Options, { fields }: RuleScope): string[] {
  return options.from.flatMap((id) => fields[id] ?? []);
}

export const periodsRule: RuleKind<Options> = {
  checkValue(value: string, options: Options, scope: RuleScope): Verdict[] {
    const offers = periodsOf([value], options, scope).map(({ label }) => ({ values: [label] }));
    if (offers.length === 0 || offers.some(({ values }) => values[0] === value)) return [];
    return [{ rule: 'period-name', severity: 'warning', message: 'This field takes the name of a period.', offers }];
  },

  checkField(values: string[], options: Options, scope: RuleScope): Verdict[] {
    const labels =
      values.length > 0 ? [] : periodsOf(itemDates(options, scope), options, scope).map(({ label }) => label);
    if (labels.length === 0) return [];
    const offers = [labels, ...(labels.length > 1 ? labels.map((label) => [label]) : [])]
      .filter((choice) => scope.field.repeatable || choice.length === 1)
      .map((choice) => ({ values: choice }));
    const message = 'If the item is about the time when it was made, its date suggests a period.';
    return [{ rule: 'period-from-date', severity: 'hint', message, offers }];
  },

  choices(typed: string, options: Options, scope: RuleScope): Choice[] {
    const dates = typed.trim() ? [typed] : itemDates(options, scope);
    return periodsOf(dates, options, scope).map((term) => ({
      values: [term.label],
      label: term.label,
      aside: 'from the date',
      note: term.definition,
      term,
    }));
  },

  describe(options: Options, _field: Field, profile: Profile): string[] {
    return [`Periods are offered from ${anyOf(profile, options.from)}.`];
  },
};
