/** The one engine behind the wizard, plain mode, `check`, `import` and training. */

import type { Field, Fields } from '../profile/types.ts';
import { toFinding } from './findings.ts';
import { type Step, stepsOf } from './kinds.ts';
import { checkEmpty, checkHeld, leftBlank } from './presence.ts';
import { gravestFirst } from './severity.ts';
import type { Finding, Fix, RuleContext, RuleScope } from './types.ts';
import { nearDuplicate, usesCatalogValues } from './used-values.ts';
import { sameValues } from './values.ts';

export interface Settled {
  fields: Fields;
  /** The findings whose fixes were applied, in that order. */
  applied: Finding[];
}

const NO_VALUES: string[] = [];

function passes(value: string, steps: Step[], scope: RuleScope): boolean {
  return steps.every(({ kind, options }) =>
    (kind.checkValue?.(value, options, scope) ?? []).every(({ severity }) => severity === 'hint'),
  );
}

function nearDuplicates(values: string[], steps: Step[], scope: RuleScope): Finding[] {
  if (!scope.facts || !usesCatalogValues(scope.field)) return [];
  return values.flatMap((value, place) => {
    const near = nearDuplicate(value, scope);
    // Consistency is not worth copying another record's mistake.
    return near && passes(near.used, steps, scope) ? [toFinding(near.verdict, near.options, scope, place)] : [];
  });
}

/** Everything to be said about one field of a record, the most serious first. */
export function checkField(field: Field, fields: Fields, context: RuleContext): Finding[] {
  const values = fields[field.id] ?? NO_VALUES;
  // Not a spread: in Node 20 that gives every scope a shape of its own, which slows each rule that reads it.
  const scope: RuleScope = Object.assign({}, context, { field, fields });
  if (field.obligation === 'leave-blank') return leftBlank(values, scope);
  const steps = stepsOf(field);
  const findings: Finding[] = [];
  for (const { kind, options } of steps) {
    for (const [place, value] of values.entries()) {
      for (const verdict of kind.checkValue?.(value, options, scope) ?? []) {
        findings.push(toFinding(verdict, options, scope, place));
      }
    }
    for (const verdict of kind.checkField?.(values, options, scope) ?? []) {
      findings.push(toFinding(verdict, options, scope));
    }
  }
  if (values.length === 0) findings.push(...checkEmpty(findings, scope));
  else findings.push(...checkHeld(values, scope), ...nearDuplicates(values, steps, scope));
  return findings.length > 1 ? findings.sort(gravestFirst) : findings;
}

/** Every field's findings, in export order. */
export function checkRecord(fields: Fields, context: RuleContext): Finding[] {
  const findings: Finding[] = [];
  for (const field of context.profile.fields) findings.push(...checkField(field, fields, context));
  return findings;
}

export function applyFix(fields: Fields, fix: Pick<Fix, 'changes'>): Fields {
  return Object.fromEntries(Object.entries({ ...fields, ...fix.changes }).filter(([, values]) => values.length > 0));
}

/** Applies a field's certain fixes until none is left, except those of findings that the person chose to keep. */
export function settleField(field: Field, fields: Fields, context: RuleContext, kept: readonly string[] = []): Settled {
  const settled: Settled = { fields, applied: [] };
  const seen = [fields[field.id]];
  // A profile's rules could undo each other's fixes for ever, so no earlier state is returned to.
  const isNew = ({ changes }: Fix): boolean => !seen.some((values) => sameValues(values, changes[field.id]));
  while (settled.fields[field.id]) {
    const finding = checkField(field, settled.fields, context).find(
      (found) => found.certain && !kept.includes(findingKey(found)) && found.fixes.every(isNew),
    );
    const fix = finding?.fixes[0];
    if (!fix) break;
    settled.fields = applyFix(settled.fields, fix);
    settled.applied.push(finding);
    seen.push(settled.fields[field.id]);
  }
  return settled;
}

export function settleRecord(fields: Fields, context: RuleContext, kept: readonly string[] = []): Settled {
  const settled: Settled = { fields, applied: [] };
  for (const field of context.profile.fields) {
    const next = settleField(field, settled.fields, context, kept);
    settled.fields = next.fields;
    settled.applied.push(...next.applied);
  }
  return settled;
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

/** Names a finding in a record's `kept` list. It holds the value, so a warning returns when the value changes. */
export function findingKey({ field, rule, value }: Pick<Finding, 'field' | 'rule' | 'value'>): string {
  return value === undefined ? `${field}:${rule}` : `${field}:${rule}:${value}`;
}

/** Leaves out the warnings and hints that a person chose to keep. An error cannot be kept. */
export function withoutKept(findings: readonly Finding[], kept: readonly string[] = []): Finding[] {
  return findings.filter((finding) => finding.severity === 'error' || !kept.includes(findingKey(finding)));
}
