/** Applying fixes to every record that has the fault, as one batch that can be undone. */
import { setImmediate as breathe } from 'node:timers/promises';
import { valuesIn } from '../catalog/document.ts';
import { ruleContext } from '../catalog/rule-context.ts';
import type { Catalog, CatalogRecord, RecordInput, Version } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import type { Fields } from '../profile/types.ts';
import { deriveFields } from '../rules/derive.ts';
import { applyFix, checkRecord, hasErrors, type Settled, settleRecord, withoutKept } from '../rules/engine.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { sameValues } from '../rules/values.ts';

/** Narrows the fixes to one field, one rule, or both. Only certain fixes are ever applied. */
export interface FixFilter {
  field?: string;
  rule?: string;
}

export interface RecordFix {
  record: CatalogRecord;
  context: RuleContext;
  applied: Finding[];
  changes: Version['changes'];
  /** The record as it would be saved. */
  fixed: RecordInput;
}

export interface FixResult {
  records: number;
  /** Drafts whose last error was fixed, and which are now saved records. */
  finished: number;
  /** The id to undo it by. Absent if nothing changed. */
  batch?: string;
}

const RECORDS_BETWEEN_BREATHS = 200;
/** Enough for a long list with the same fault in every value, and an end to rules that undo each other. */
const MOST_FIXES_IN_A_RECORD = 200;

/** Each record with the rules for its kind. */
export async function* recordsInContext(
  catalog: Catalog,
  doing: string,
  progress?: Progress,
): AsyncGenerator<{ record: CatalogRecord; context: RuleContext }> {
  const contexts = new Map<string, RuleContext>();
  const { saved, drafts } = catalog.counts();
  let done = 0;
  for (const record of catalog.records()) {
    const context = contexts.get(record.kind) ?? ruleContext(catalog, record.kind);
    contexts.set(record.kind, context);
    done += 1;
    progress?.(doing, done, saved + drafts);
    if (done % RECORDS_BETWEEN_BREATHS === 0) await breathe();
    yield { record, context: { ...context, recordId: record.id } };
  }
}

function settleLike({ fields, kept }: CatalogRecord, context: RuleContext, { field, rule }: FixFilter): Settled {
  if (field === undefined && rule === undefined) return settleRecord(fields, context, kept);
  const settled: Settled = { fields, applied: [] };
  const isWanted = (finding: Finding): boolean =>
    finding.certain === true && finding.field === (field ?? finding.field) && finding.rule === (rule ?? finding.rule);
  while (settled.applied.length < MOST_FIXES_IN_A_RECORD) {
    const finding = withoutKept(checkRecord(settled.fields, context), kept).find(isWanted);
    if (!finding?.fixes[0]) break;
    settled.fields = applyFix(settled.fields, finding.fixes[0]);
    settled.applied.push(finding);
  }
  return settled;
}

function changesBetween(before: Fields, after: Fields): Version['changes'] {
  return Object.keys({ ...before, ...after })
    .map((field) => ({ field, before: valuesIn(before, field), after: valuesIn(after, field) }))
    .filter((change) => !sameValues(change.before, change.after));
}

/** What `fixAll` would do, a record at a time. Nothing is written. */
export async function* previewFixes(
  catalog: Catalog,
  filter: FixFilter = {},
  progress?: Progress,
): AsyncGenerator<RecordFix> {
  for await (const { record, context } of recordsInContext(catalog, 'Fixing', progress)) {
    const { fields: settled, applied } = settleLike(record, context, filter);
    if (changesBetween(record.fields, settled).length === 0) continue;
    const fields = deriveFields(settled, context, record.fields);
    // A draft that had no errors is one that a person has not finished, and stays so.
    const isMended =
      record.status === 'draft' &&
      hasErrors(checkRecord(record.fields, context)) &&
      !hasErrors(checkRecord(fields, context));
    const fixed: RecordInput = { ...record, fields, status: isMended ? 'saved' : record.status };
    yield { record, context, applied, changes: changesBetween(record.fields, fields), fixed };
  }
}

export async function fixAll(
  catalog: Catalog,
  filter: FixFilter = {},
  watch: { progress?: Progress; onFix?: (fix: RecordFix) => void } = {},
): Promise<FixResult> {
  let finished = 0;
  async function* inputs(): AsyncGenerator<RecordInput> {
    for await (const fix of previewFixes(catalog, filter, watch.progress)) {
      watch.onFix?.(fix);
      if (fix.fixed.status !== fix.record.status) finished += 1;
      yield fix.fixed;
    }
  }
  const batch = catalog.newId();
  const records = await catalog.saveAll(inputs(), 'Fixes applied to all', batch);
  return { records, finished, batch: records > 0 ? batch : undefined };
}
