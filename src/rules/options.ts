/** Reading what a profile says about a field's rules. */

import { fieldById } from '../profile/fields.ts';
import type { Field, Profile, Rule, RuleOfKind } from '../profile/types.ts';
import { listed } from '../support/text.ts';

export function ruleOf<Kind extends Rule['kind']>(field: Field, kind: Kind): RuleOfKind<Kind> | undefined {
  return field.rules.find((rule): rule is RuleOfKind<Kind> => rule.kind === kind);
}

export function labelOf(profile: Profile, fieldId: string): string {
  return fieldById(profile, fieldId)?.label ?? fieldId;
}

/** "Creator, Contributor or Publisher". */
export function anyOf(profile: Profile, fieldIds: readonly string[]): string {
  const labels = fieldIds.map((id) => labelOf(profile, id));
  return listed(labels, 'or');
}
