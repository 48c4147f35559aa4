/** One record with a change made, and everything that follows from it. */

import { completeRecord } from '../catalog/complete.ts';
import { valuesIn } from '../catalog/document.ts';
import type { CatalogRecord, RecordContent, RecordInput, Version } from '../catalog/types.ts';
import type { Fields } from '../profile/types.ts';
import { checkRecord, findingKey, hasErrors, withoutKept } from '../rules/engine.ts';
import { isProblem } from '../rules/severity.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { sameValues } from '../rules/values.ts';

export type Amendment = Partial<Pick<RecordInput, 'fields' | 'kept' | 'status'>>;

export interface Revision {
  record: CatalogRecord;
  context: RuleContext;
  changes: Version['changes'];
  /** The record as it would be saved. */
  fixed: RecordInput;
  /** Errors and warnings that it did not have before. */
  gained: Finding[];
}

export function changesBetween(before: Fields, after: Fields): Version['changes'] {
  return Object.keys({ ...before, ...after })
    .map((field) => ({ field, before: valuesIn(before, field), after: valuesIn(after, field) }))
    .filter((change) => !sameValues(change.before, change.after));
}

/** The errors, and the warnings that nobody has chosen to keep. */
export function problemsOf({ fields, kept }: RecordContent, context: RuleContext): Finding[] {
  return withoutKept(checkRecord(fields, context), kept).filter(isProblem);
}

/** Derived fields, term addresses and draft status follow the change. Nothing is written. */
export function revise(record: CatalogRecord, amendment: Amendment, context: RuleContext): Revision {
  const before = problemsOf(record, context);
  const { content, findings } = completeRecord({ ...record, ...amendment }, context, record.fields);
  const known = new Set(before.map(findingKey));
  const gained = findings.filter((finding) => isProblem(finding) && !known.has(findingKey(finding)));
  // A draft that had no errors is one that a person has not finished, and stays so.
  const isMended = hasErrors(before) && !hasErrors(findings);
  const status = hasErrors(gained) ? 'draft' : isMended ? 'saved' : (amendment.status ?? record.status);
  const fixed = { ...content, id: record.id, revision: record.revision, status };
  return { record, context, changes: changesBetween(record.fields, content.fields), fixed, gained };
}
