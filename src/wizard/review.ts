/** The whole record at a glance, with what needs attention first. */

import { inAskingOrder } from '../profile/fields.ts';
import type { Field, Fields } from '../profile/types.ts';
import { checkRecord, withoutKept } from '../rules/engine.ts';
import { isProblem } from '../rules/severity.ts';
import type { Finding } from '../rules/types.ts';
import { counted, listed } from '../support/text.ts';
import { byGravity } from './assess.ts';
import type { WizardSetup, WizardState } from './types.ts';

export interface FieldEntry {
  kind: 'field';
  field: Field;
  values: string[];
  findings: Finding[];
}

export type ReviewEntry = FieldEntry | { kind: 'save' | 'parts' | 'go-to'; label: string };

export interface Review {
  entries: ReviewEntry[];
  /** Whether anything keeps the record from being complete. */
  hasErrors: boolean;
  summary: string;
  highlight: number;
}

export function findingsOn(fields: Fields, state: WizardState, setup: WizardSetup): Finding[] {
  if (setup.unaided) return [];
  const findings = withoutKept(checkRecord(fields, setup.context), state.content.kept ?? []);
  return byGravity(
    // Defaults may be left out, since a record is then asked for them.
    setup.routeOnly
      ? findings.filter(({ field }) => setup.route.includes(field) && (fields[field] || !setup.givesDefaults))
      : findings,
  );
}

/** The fields that the person may open. */
export function fieldEntries(fields: Fields, state: WizardState, setup: WizardSetup): FieldEntry[] {
  const findings = findingsOn(fields, state, setup);
  return inAskingOrder(setup.context.profile)
    .filter(({ id }) => !setup.routeOnly || setup.route.includes(id))
    .map((field) => ({
      kind: 'field',
      field,
      values: fields[field.id] ?? [],
      findings: findings.filter((finding) => finding.field === field.id),
    }));
}

export function needsAttention(entry: ReviewEntry): entry is FieldEntry {
  return entry.kind === 'field' && entry.findings.some(isProblem);
}

const entriesByContent = new WeakMap<object, FieldEntry[]>();

export function reviewOf(state: WizardState, setup: WizardSetup): Review {
  const all = entriesByContent.get(state.content) ?? fieldEntries(state.content.fields, state, setup);
  entriesByContent.set(state.content, all);
  const isError = ({ findings }: FieldEntry): boolean => findings[0]?.severity === 'error';
  const troubled = all.filter(needsAttention).sort((a, b) => Number(isError(b)) - Number(isError(a)));
  const others = all.filter(
    (entry) => !troubled.includes(entry) && (entry.values.length > 0 || setup.route.includes(entry.field.id)),
  );
  const hasErrors = all.some(isError);
  const unlisted = all.length - troubled.length - others.length;
  const parts = state.content.parts?.length ?? 0;
  const entries: ReviewEntry[] = [
    { kind: 'save', label: setup.saveLabel ?? (hasErrors ? 'Save as a draft, to finish later' : 'Save this record') },
    ...troubled,
    ...others,
  ];
  if (setup.allowsParts) {
    entries.push({
      kind: 'parts',
      label: parts ? `Sides and pages (${counted(parts, 'file')})` : 'Add sides or pages',
    });
  }
  if (unlisted > 0) entries.push({ kind: 'go-to', label: `Fill in another field (${unlisted} more)` });
  return {
    entries,
    hasErrors,
    summary: summarize(
      troubled.flatMap(({ findings }) => findings),
      setup,
    ),
    highlight: Math.min(state.highlight ?? (hasErrors ? 1 : 0), entries.length - 1),
  };
}

function summarize(findings: Finding[], { unaided, givesDefaults }: WizardSetup): string {
  if (unaided) return 'Look over your answers.';
  if (givesDefaults && findings.length === 0) return 'New records start with what you fill in here.';
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const [errors, warnings] = [count('error'), count('warning')];
  const parts = [
    errors && `${counted(errors, 'error')} to fix`,
    warnings && `${counted(warnings, 'warning')} to look at`,
  ];
  return errors + warnings === 0 ? 'Everything checks out.' : `${listed(parts.filter((part) => part !== 0))}.`;
}
