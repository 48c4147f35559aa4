/** Values given on the command line as `--set FIELD=VALUE`. */
import { requireField } from '../profile/fields.ts';
import type { Fields, Profile } from '../profile/types.ts';
import { checkField, hasErrors, settleRecord } from '../rules/engine.ts';
import { labelOf } from '../rules/options.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { UserError } from '../support/errors.ts';
import { listed } from '../support/text.ts';
import { findingJson, findingText } from './findings.ts';
import { printJson, tell } from './output.ts';

/** A field that is named with nothing after "=" gets an empty list. */
export function readAssignments(assignments: readonly string[], profile: Profile): Fields {
  const fields = new Map<string, string[]>();
  for (const assignment of assignments) {
    const at = assignment.indexOf('=');
    if (at < 1) {
      throw new UserError(
        `"${assignment}" is not a field and its value.`,
        'Write it as --set "FIELD=VALUE", with the quotation marks.',
      );
    }
    const field = requireField(profile, assignment.slice(0, at));
    fields.set(field.id, [...(fields.get(field.id) ?? []), ...readValues(assignment.slice(at + 1), field, profile)]);
  }
  return Object.fromEntries(fields);
}

export function readHostSupplied(names: readonly string[], profile: Profile): string[] {
  const allowed = profile.fields.filter(({ hostMaySupply }) => hostMaySupply);
  const ids = names.map((name) => {
    const field = requireField(profile, name);
    if (allowed.includes(field)) return field.id;
    throw new UserError(
      `${profile.name} does not let the repository fill in ${field.label}.`,
      allowed.length > 0
        ? `It allows that only for ${listed(allowed.map(({ label }) => label))}.`
        : 'Leave out --host-supplies.',
    );
  });
  return [...new Set(ids)];
}

/** Says what was rewritten and what is still wrong. Hints would bury both, so only --json has them. */
export function tellFindings(profile: Profile, findings: readonly Finding[], applied: readonly Finding[] = []): void {
  for (const finding of applied) {
    const changes = Object.entries(finding.fixes[0]?.changes ?? {}).map(
      ([id, values]) =>
        `\n  ${labelOf(profile, id)} is now ${values.length > 0 ? `"${values.join(profile.separator)}"` : 'empty'}`,
    );
    tell(findingText(finding, profile, true) + changes.join(''));
  }
  for (const finding of findings) if (finding.severity !== 'hint') tell(findingText(finding, profile));
}

/**
 * Default values in the guideline's forms, judged beside the `others` that a new record will have too. Gives nothing,
 * having said why, if one has an error: it would turn every new record into a draft.
 */
export function settleDefaults(
  given: Fields,
  others: Fields,
  context: RuleContext,
  json?: boolean,
): Fields | undefined {
  const { profile } = context;
  const filled = Object.entries({ ...others, ...given }).filter(([, values]) => values.length > 0);
  const { fields, applied } = settleRecord(Object.fromEntries(filled), { ...context, facts: undefined });
  const ids = new Set([...Object.keys(given), ...applied.flatMap(({ fixes }) => Object.keys(fixes[0]?.changes ?? {}))]);
  const findings = profile.fields
    .filter(({ id }) => ids.has(id) && fields[id])
    .flatMap((field) => checkField(field, fields, { ...context, facts: undefined }));
  tellFindings(profile, findings, applied);
  if (hasErrors(findings)) {
    if (json) printJson({ findings: findings.map((finding) => findingJson(finding, profile)) });
    tell('Nothing was changed. Correct the values above and run the command again.');
    return undefined;
  }
  for (const { id, label, unique } of profile.fields) {
    if (unique && given[id]?.length) tell(`Each record needs its own ${label}, so remember to change it every time.`);
  }
  return Object.fromEntries([...ids].map((id) => [id, fields[id] ?? []]));
}
