/** Values that keep the rules, and are partly what was wanted. */
import type { Field } from '../profile/types.ts';
import { isDoubted } from '../rules/dates/calendar.ts';
import { readInStyle } from '../rules/dates/own-form.ts';
import { splitName } from '../rules/names/parts.ts';
import { ruleOf } from '../rules/options.ts';
import type { RuleContext } from '../rules/types.ts';
import { fold } from '../support/text.ts';

type Comparison = (given: string, wanted: string, field: Field, context: RuleContext) => string | false | undefined;

const name: Comparison = (given, wanted, field, { library }) => {
  const bare = (value: string): string => fold(splitName(value, library).name);
  return ruleOf(field, 'name') && bare(given) === bare(wanted) && 'That is the right name. Compare what follows it.';
};

const date: Comparison = (given, wanted, field, { today }) => {
  const style = ruleOf(field, 'date');
  const [own, model] = [given, wanted].map((value) => style && readInStyle(value, style, today));
  if (own?.kind !== 'date' || model?.kind !== 'date' || own.date.end || model.date.end) return undefined;
  if (own.date.start.year !== model.date.start.year) return undefined;
  if (isDoubted(own.date) && isDoubted(model.date)) return 'That is the right year. Compare how the doubt is shown.';
  return wanted.startsWith(`${given}-`) && 'That is true, but you know more of the date. Give all of it.';
};

const datedPlace: Comparison = (given, wanted, field) => {
  const style = ruleOf(field, 'place');
  if (!style?.dateFrom) return undefined;
  const place = (value: string): string =>
    fold(
      value
        .split(style.separator)
        .filter((part) => !/\d/.test(part))
        .join(),
    );
  return place(given) === place(wanted) && 'That is the right place. Compare the date that follows it.';
};

const title: Comparison = (given, wanted, { meaning }) => {
  if (meaning !== 'title') return undefined;
  const [own = '', model = ''] = [given, wanted].map((value) => fold(value).replace(/^(?:the|an?) /, ''));
  if (own === model) return 'That is the right title. Compare how it starts.';
  return own.includes(' ') && model.startsWith(`${own} `) && 'That is only the start of the title.';
};

/** What to say about a near miss. Nothing where the value is simply another one. */
export function nearMiss(given: string[], wanted: string[], field: Field, context: RuleContext): string | undefined {
  const pairs = given.flatMap((own) => wanted.map((model) => [own, model] as const));
  return [name, date, datedPlace, title]
    .flatMap((compare) => pairs.map(([own, model]) => compare(own, model, field, context)))
    .find((note) => typeof note === 'string');
}
