/** The checks that need no rule: whether a field may be empty, may hold several values, or may share one. */

import type { Profile, RuleOfKind } from '../profile/types.ts';
import { oncePer } from '../support/memo.ts';
import { oneLine, quoted } from '../support/text.ts';
import { toFinding } from './findings.ts';
import { anyOf } from './options.ts';
import { damageIn } from './text/damage.ts';
import type { Finding, RuleScope, Verdict } from './types.ts';
import { joinValues } from './values.ts';
import { hint, refuse, warn } from './wording.ts';

/** The finding on the first field of a group that is wholly empty. */
export const MISSING_ONE_OF = 'missing-one-of';

export function leftBlank(values: string[], scope: RuleScope): Finding[] {
  if (values.length === 0) return [];
  const verdict = warn('leave-blank', `${scope.profile.name} asks you to leave ${scope.field.label} blank.`, '');
  return [toFinding(verdict, {}, scope)];
}

// The finding goes on the empty partner, so that filling in the first of a pair raises no alarm about the second.
const needsIn = oncePer((profile: Profile) =>
  profile.fields.flatMap((owner) =>
    owner.rules.filter((rule): rule is RuleOfKind<'needs'> => rule.kind === 'needs').map((rule) => ({ owner, rule })),
  ),
);

function missingPartner(scope: RuleScope): Finding | undefined {
  const { field, fields, profile } = scope;
  const need = needsIn(profile).find(({ owner, rule }) => rule.field === field.id && fields[owner.id]?.length);
  if (!need) return undefined;
  const message = `${need.owner.label} is filled in, so ${field.label} is needed too.`;
  return toFinding(refuse('missing-partner', message), need.rule, scope);
}

function missingGroup(scope: RuleScope): Finding | undefined {
  const { field, fields, profile, hostSupplied } = scope;
  const group = profile.groups.find(
    ({ fields: ids }) => ids[0] === field.id && !ids.some((id) => fields[id]?.length || hostSupplied?.includes(id)),
  );
  if (!group) return undefined;

  return toFinding(refuse(MISSING_ONE_OF, `Fill in at least one of ${anyOf(profile, group.fields)}.`), group, scope);
}

function missingAdvised({ field }: RuleScope): Verdict | undefined {
  if (field.derive || field.ask === 'never') return undefined;
  if (field.obligation === 'recommended') return hint('missing-recommended', `${field.label} is recommended.`);
  if (field.obligation !== 'required-if-applicable') return undefined;
  return hint('missing-recommended', `${field.label} is required if it applies to this item.`);
}

/** `found` is what the field's own rules have said, so that its emptiness is not mentioned twice. */
export function checkEmpty(found: Finding[], scope: RuleScope): Finding[] {
  const { field, hostSupplied } = scope;
  if (hostSupplied?.includes(field.id)) return [];
  if (field.obligation === 'required') {
    return [toFinding(refuse('missing-required', `${field.label} is required.`), {}, scope)];
  }
  const needed = missingPartner(scope) ?? missingGroup(scope);
  if (needed) return [needed];
  const advised = found.length === 0 && missingAdvised(scope);
  return advised ? [toFinding(advised, {}, scope)] : [];
}

export function onlyOne(values: string[], { field }: RuleScope): Verdict {
  return refuse('only-one', `${field.label} takes only one value.`, ...values);
}

function tooMany(values: string[], scope: RuleScope): Finding {
  const { field, profile } = scope;
  const verdict = onlyOne(values, scope);
  const joined = joinValues(values, profile);
  if (!field.vocabulary) verdict.offers?.unshift({ values: [joined], label: `Join them: ${joined}` });
  return toFinding(verdict, {}, scope);
}

function repeats(values: string[], scope: RuleScope): Finding[] {
  const keyOf = (value: string): string => oneLine(value).toLowerCase();
  const keys = values.map(keyOf);
  return values.flatMap((value, place) => {
    const first = keys.indexOf(keyOf(value));
    if (first === place) return [];
    const verdict = warn('repeated-value', `${quoted(value)} is in the list twice.`, '');
    // Dropping an exact copy loses nothing.
    return [toFinding({ ...verdict, certain: values[first] === value }, {}, scope, place)];
  });
}

export const NOT_UNIQUE = 'not-unique';

function clashes(values: string[], scope: RuleScope): Finding[] {
  const { field, facts, recordId } = scope;
  const severity = field.unique;
  if (!severity || !facts) return [];
  return values.flatMap((value, place) => {
    const other = facts.holders(field.id, value).find(({ id }) => id !== recordId);
    if (!other) return [];
    const named = other.title && other.title !== value ? `${other.id}, ${quoted(other.title)},` : other.id;
    const message = `${other.place ?? `Record ${named}`} already has this ${field.label}. Each record needs its own.`;
    return [toFinding({ rule: NOT_UNIQUE, severity, message }, {}, scope, place)];
  });
}

export function checkHeld(values: string[], scope: RuleScope): Finding[] {
  const damaged = values.flatMap((value, place) =>
    damageIn(value).map((verdict) => toFinding(verdict, {}, scope, place)),
  );
  const findings = [...clashes(values, scope), ...damaged];
  if (values.length === 1) return findings;
  return [...findings, ...(scope.field.repeatable ? [] : [tooMany(values, scope)]), ...repeats(values, scope)];
}
