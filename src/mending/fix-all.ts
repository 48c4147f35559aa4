/** Applying every certain fix in the catalog, as one batch that can be undone. */
import type { Catalog, RecordInput } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import { settleRecord } from '../rules/engine.ts';
import type { Finding } from '../rules/types.ts';
import { changesBetween, type Revision, revise } from './revise.ts';
import { recordsInContext } from './walk.ts';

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

export interface FixOptions {
  /** Only the records of this kind. */
  kind?: string;
  progress?: Progress;
  onFix?(fix: RecordFix): void;
}

export async function fixAll(catalog: Catalog, { kind, progress, onFix }: FixOptions = {}): Promise<FixResult> {
  let finished = 0;
  async function* inputs(): AsyncGenerator<RecordInput> {
    for await (const { record, context } of recordsInContext(catalog, 'Fixing', progress)) {
      if (kind !== undefined && record.kind !== kind) continue;
      const { fields, applied } = settleRecord(record.fields, context, record.kept);
      if (changesBetween(record.fields, fields).length === 0) continue;
      const revision = revise(record, { fields }, context);
      onFix?.({ ...revision, applied });
      if (record.status === 'draft' && revision.fixed.status === 'saved') finished += 1;
      yield revision.fixed;
    }
  }
  const batch = catalog.newId();
  const records = await catalog.saveAll(inputs(), 'Fixes applied to all', batch);
  return { records, finished, batch: records > 0 ? batch : undefined };
}
