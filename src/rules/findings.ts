/** Turns what a rule says about a value into a finding whose fixes rewrite whole fields. */
import { fieldById } from '../profile/fields.ts';
import type { Fields, Severity } from '../profile/types.ts';
import { quoted } from '../support/text.ts';
import { labelOf } from './options.ts';
import type { Finding, Fix, Offer, RuleScope, Verdict } from './types.ts';
import { joinValues } from './values.ts';

/** The options that a profile can give any rule. */
export interface CommonOptions {
  severity?: Severity;
  why?: string;
  section?: string;
}

/** The list with one value replaced. A replacement that is already elsewhere in the list is not added again. */
function replaced(values: string[], place: number, replacements: string[]): string[] {
  const others = values.filter((_, index) => index !== place);
  const fresh = replacements.filter((value) => !others.includes(value));
  return [...values.slice(0, place), ...fresh, ...values.slice(place + 1)];
}

function additions(alsoAdd: Fields, { profile, fields }: RuleScope): Fields {
  return Object.fromEntries(
    Object.entries(alsoAdd).map(([id, added]) => {
      const all = [...new Set([...(fields[id] ?? []), ...added])];
      return [id, fieldById(profile, id)?.repeatable ? all : [all.join(' ')]];
    }),
  );
}

function moveFix(offer: Offer, target: string, left: string[], { profile, field, fields }: RuleScope): Fix {
  const held = (fields[target] ?? []).filter((value) => !offer.values.includes(value));
  const displaced = fieldById(profile, target)?.repeatable ? undefined : held[0];
  const label = offer.label ?? `Move it to ${labelOf(profile, target)}`;
  return {
    label: displaced ? `${label}, in place of ${quoted(displaced)}` : label,
    changes: { [field.id]: left, [target]: displaced ? offer.values : [...held, ...offer.values] },
  };
}

function toFix(offer: Offer, place: number | undefined, scope: RuleScope): Fix {
  const { field, fields, profile } = scope;
  const having = (values: string[]): string[] =>
    place === undefined ? values : replaced(fields[field.id] ?? [], place, values);
  const fix = offer.moveTo
    ? moveFix(offer, offer.moveTo, having([]), scope)
    : {
        label: offer.label ?? (joinValues(offer.values, profile) || 'Remove it'),
        changes: { [field.id]: having(offer.values) },
      };
  return { ...fix, changes: { ...fix.changes, ...additions(offer.alsoAdd ?? {}, scope), ...offer.alsoSet } };
}

/** `place` is the position of the value at fault. Without it the verdict is about the whole field. */
export function toFinding(verdict: Verdict, options: CommonOptions, scope: RuleScope, place?: number): Finding {
  const { field, fields } = scope;
  const fixes = (verdict.offers ?? []).map((offer) => toFix(offer, place, scope));
  const finding: Finding = {
    field: field.id,
    severity: verdict.aside ? verdict.severity : (options.severity ?? verdict.severity),
    rule: verdict.rule,
    message: verdict.message,
    fixes,
  };
  const why = verdict.aside ? verdict.why : (options.why ?? verdict.why);
  const section = options.section ?? field.section;
  if (why) finding.why = why;
  if (section) finding.section = section;
  if (place !== undefined) finding.value = fields[field.id]?.[place];
  if (verdict.certain && fixes.length === 1) finding.certain = true;
  return finding;
}
