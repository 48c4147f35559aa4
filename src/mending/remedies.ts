/** What can be done about a problem, in the records named: its own, or all that have it. */

import type { CatalogRecord } from '../catalog/types.ts';
import type { Fields } from '../profile/types.ts';
import { applyFix, checkRecord, findingKey, hasErrors, withoutKept } from '../rules/engine.ts';
import type { Finding, Fix, RuleContext } from '../rules/types.ts';
import { quoted } from '../support/text.ts';
import type { BulkChange } from './bulk.ts';
import { kindKey, likeness, type Problem, withSuggestions } from './problems.ts';
import { problemsOf } from './revise.ts';

/** Enough for a long list with the same fault in every value, and an end to rules that undo each other. */
const MOST_FIXES_IN_A_RECORD = 200;

/** The record's fields after every certain fix of one rule in one field. */
function settledLike({ field, rule }: Finding, record: CatalogRecord, context: RuleContext): Fields {
  let { fields } = record;
  for (let count = 0; count < MOST_FIXES_IN_A_RECORD; count++) {
    const findings = withoutKept(checkRecord(fields, context), record.kept);
    const fix = findings.find((each) => each.certain && each.field === field && each.rule === rule)?.fixes[0];
    if (!fix) break;
    fields = applyFix(fields, fix);
  }
  return fields;
}

function findingsLike(problem: Problem, record: CatalogRecord, context: RuleContext): Finding[] {
  const keyOf = (finding: Finding, holder: CatalogRecord): string =>
    `${kindKey(finding, holder)}\t${likeness(finding, holder)}`;
  const wanted = keyOf(problem.finding, problem.record);
  return withSuggestions(problem.finding.field, record, context).filter((finding) => keyOf(finding, record) === wanted);
}

/** Each record gets its own fix of that name, so that its other values stay. One that is offered none is left alone. */
export function fixing(problem: Problem, { label }: Fix, ids: readonly string[]): BulkChange {
  const { certain } = problem.finding;
  return {
    reason: certain
      ? `Write ${problem.kind.label} as the guideline asks`
      : `Fix ${problem.kind.label}: ${quoted(label)}`,
    ids,
    amend(record, context) {
      if (certain) return { fields: settledLike(problem.finding, record, context) };
      const fixes = findingsLike(problem, record, context).flatMap((finding) => finding.fixes);
      const fix = fixes.find((each) => each.label === label);
      return fix && { fields: applyFix(record.fields, fix) };
    },
  };
}

export function keeping(problem: Problem, ids: readonly string[]): BulkChange {
  return {
    reason: `Keep a warning about ${problem.kind.label}`,
    ids,
    amend(record, context) {
      const keys = findingsLike(problem, record, context).map(findingKey);
      return keys.length > 0 ? { kept: [...new Set([...(record.kept ?? []), ...keys])] } : undefined;
    },
  };
}

export function finishing(ids: readonly string[]): BulkChange {
  return {
    reason: 'Mark drafts with no errors as finished',
    ids,
    amend: (record, context) => (hasErrors(problemsOf(record, context)) ? undefined : { status: 'saved' }),
  };
}
