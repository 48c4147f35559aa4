import { toStringMethod } from 'fast-check';
import { findField } from '../../../src/profile/fields.ts';
import { loadProfile, shippedProfiles } from '../../../src/profile/load.ts';
import { checkField, settleField } from '../../../src/rules/engine.ts';
import { openLibrary } from '../../../src/vocabulary/library.ts';

export const today = new Date(2025, 5, 15);

const profiles = await Promise.all(shippedProfiles().map(({ id }) => loadProfile(id)));
const contexts = profiles
  .flatMap((profile) => [profile, ...Object.values(profile.companions)])
  .map((profile) => ({ profile, library: openLibrary({ profile }), today }));

export const contextOf = (id) => contexts.find(({ profile }) => profile.id === id);

/** Every shipped field that has a rule of this kind. */
export const fieldsWith = (kind) =>
  contexts.flatMap((context) =>
    context.profile.fields.flatMap((field) =>
      field.rules
        .filter((rule) => rule.kind === kind)
        .map((options) => ({ context, field, options, [toStringMethod]: () => `${context.profile.id} ${field.id}` })),
    ),
  );

/** What a person would see for one value: the complaints, what is written unasked, and what is offered. */
export function judge(profileId, name, value, others = {}) {
  const context = contextOf(profileId);
  const field = findField(context.profile, name);
  const fields = { ...others, [field.id]: [value].flat() };
  const findings = checkField(field, fields, context);
  const fixes = findings.flatMap((finding) => finding.fixes);
  return {
    findings,
    fixes,
    faults: findings.filter(({ severity }) => severity !== 'hint').map(({ severity, rule }) => `${severity} ${rule}`),
    written: (settleField(field, fields, context).fields[field.id] ?? []).join('; '),
    offered: fixes.map(({ changes }) => changes[field.id].join('; ')),
  };
}
