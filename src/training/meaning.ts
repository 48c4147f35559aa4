/** When two values that both keep the rules say the same thing. */
import type { Field, RuleOfKind } from '../profile/types.ts';
import { isDoubted } from '../rules/dates/calendar.ts';
import { readInStyle } from '../rules/dates/own-form.ts';
import { ruleOf } from '../rules/options.ts';
import { readPlace } from '../rules/places/read.ts';
import { readRights } from '../rules/rights/statements.ts';
import type { RuleContext } from '../rules/types.ts';
import { fold, oneLine } from '../support/text.ts';
import { topicOf } from './topics.ts';

const COORDINATES = /(?:, ?-?\d+\.\d+){2}$/;

function dateKey(value: string, style: RuleOfKind<'date'>, today: Date): string | undefined {
  const reading = readInStyle(value, style, today);
  if (reading.kind !== 'date') return undefined;
  const { start, end, copyright } = reading.date;
  // "About" and "probably" differ only where the guideline has a form for each.
  const doubt = style.probable ? (start.doubt ?? end?.doubt) : isDoubted(reading.date);
  return [start.year, start.month, start.day, end?.year, end?.month, end?.day, doubt, copyright].join();
}

function samePlace(given: string, wanted: string, { separator }: RuleOfKind<'place'>): boolean {
  const [a, b] = [readPlace(given.replace(COORDINATES, ''), separator), readPlace(wanted, separator)];
  if (!a.state || a.state !== b.state || fold(a.names.join()) !== fold(b.names.join())) return false;
  if (fold(a.county ?? '') === fold(b.county ?? '')) return true;
  // A town's county may be added where none is asked for, and a heading such as "Utica (N.Y.)" has none.
  return a.names.length > 0 && (!b.county || (!a.county && given.endsWith(')')));
}

/** A statement's words as far as the institution's name. Its address has too many good forms. */
function withoutAddress(sentence: string): string {
  return oneLine(sentence).replace(/\b(contact) (?:the )?([^,]*).*/i, '$1 $2');
}

function keyOf(value: string, field: Field, { today }: RuleContext): string {
  const dates = ruleOf(field, 'date');
  const known = dates
    ? dateKey(value, dates, today)
    : ruleOf(field, 'rights') && (readRights(value).byAddress ?? readRights(value).byName)?.code;
  if (known) return known;
  if (topicOf(field) === 'identifiers') return value;
  const text = ruleOf(field, 'rights-sentence') ? withoutAddress(value) : oneLine(value);
  // The comma shows which name is the surname, and a question mark shows doubt.
  const marks = ruleOf(field, 'name') ? /[,?]/ : /\?/;
  return text.split(marks).map(fold).join('|') || text;
}

export function sameMeaning(given: string, wanted: string, field: Field, context: RuleContext): boolean {
  if (keyOf(given, field, context) === keyOf(wanted, field, context)) return true;
  const places = ruleOf(field, 'place');
  return places !== undefined && !places.dateFrom && samePlace(given, wanted, places);
}
