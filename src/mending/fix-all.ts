/** Applying fixes to every record that has the fault, as one batch that can be undone. */
import type { Catalog, CatalogRecord, RecordInput } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import { applyFix, checkRecord, type Settled, settleRecord, withoutKept } from '../rules/engine.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { changesBetween, type Revision, revise } from './revise.ts';
import { recordsInContext } from './walk.ts';

/** Narrows the fixes to one field, one rule, or both. Only certain fixes are ever applied. */
export interface FixFilter {
  field?: string;
  rule?: string;
}

export interface RecordFix extends Revision {
  applied: Finding[];
}

export interface FixResult {
  records: number;
  /** Drafts whose last error was fixed, and which are now saved records. */
  finished: number;
  /** The id to undo it by. Absent if nothing changed. */
  batch?: string;
}

/** Enough for a long list with the same fault in every value, and an end to rules that undo each other. */
const MOST_FIXES_IN_A_RECORD = 200;

export function settleLike({ fields, kept }: CatalogRecord, context: RuleContext, { field, rule }: FixFilter): Settled {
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

/** What `fixAll` would do, a record at a time. Nothing is written. */
export async function* previewFixes(
  catalog: Catalog,
  filter: FixFilter = {},
  progress?: Progress,
): AsyncGenerator<RecordFix> {
  for await (const { record, context } of recordsInContext(catalog, 'Fixing', progress)) {
    const { fields, applied } = settleLike(record, context, filter);
    if (changesBetween(record.fields, fields).length > 0) yield { ...revise(record, { fields }, context), applied };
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
      if (fix.record.status === 'draft' && fix.fixed.status === 'saved') finished += 1;
      yield fix.fixed;
    }
  }
  const batch = catalog.newId();
  const records = await catalog.saveAll(inputs(), 'Fixes applied to all', batch);
  return { records, finished, batch: records > 0 ? batch : undefined };
}
