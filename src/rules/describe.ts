/** What is checked in a field, in plain words. */

import type { Field, Profile } from '../profile/types.ts';
import { stepsOf } from './kinds.ts';
import { anyOf, labelOf } from './options.ts';
import { usesCatalogValues } from './used-values.ts';
import { separatorMark } from './values.ts';

function describeDerivation({ derive }: Field, profile: Profile): string[] {
  if (!derive) return [];
  if (derive.kind === 'stamp') return ["It is filled in for you with your initials and today's date."];
  if (derive.kind === 'years' || derive.kind === 'copy') {
    return [`It is filled in for you from ${labelOf(profile, derive.from)}.`];
  }
  return ['It is worked out for you from the items.'];
}

function describeGroups(field: Field, profile: Profile): string[] {
  return profile.groups
    .filter(({ fields }) => fields.includes(field.id))
    .map(({ fields }) => `At least one of ${anyOf(profile, fields)} must be filled in.`);
}

export function describeRules(field: Field, profile: Profile): string[] {
  if (field.obligation === 'leave-blank') return ['It stays blank.'];
  const divided = field.split ? `, divided by "${separatorMark(profile)}"` : '';
  const sentences = [
    ...(field.obligation === 'required' ? ['It must be filled in.'] : []),
    ...describeGroups(field, profile),
    ...(field.repeatable ? [`It can hold several values${divided}.`] : []),
    ...describeDerivation(field, profile),
    ...stepsOf(field).flatMap(({ kind, options }) => kind.describe?.(options, field, profile) ?? []),
    ...(field.unique ? [`No two records ${field.unique === 'error' ? 'can' : 'should'} have the same value.`] : []),
    ...(usesCatalogValues(field) ? ['It is compared with the spellings that the catalog already uses.'] : []),
  ];
  return [...new Set(sentences)];
}
