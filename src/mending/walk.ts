/** Going through many records with progress, and without blocking the keyboard. */
import { setImmediate as breathe } from 'node:timers/promises';
import { knownKind } from '../catalog/kinds.ts';
import { ruleContext } from '../catalog/rule-context.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import type { RuleContext } from '../rules/types.ts';

const RECORDS_BETWEEN_BREATHS = 200;

export function contextOf(catalog: Catalog, { kind, id }: CatalogRecord): RuleContext {
  return ruleContext(catalog, knownKind(catalog.profile, kind), id);
}

function* recordsNamed(catalog: Catalog, ids: readonly string[]): Generator<CatalogRecord> {
  for (const id of ids) {
    const record = catalog.get(id);
    if (record) yield record;
  }
}

/** Each record, or each of `ids` that is still there, with the rules for its kind. */
export async function* recordsInContext(
  catalog: Catalog,
  doing: string,
  progress?: Progress,
  ids?: readonly string[],
): AsyncGenerator<{ record: CatalogRecord; context: RuleContext }> {
  const contexts = new Map<string, RuleContext>();
  const { saved, drafts } = ids ? { saved: ids.length, drafts: 0 } : catalog.counts();
  let done = 0;
  for (const record of ids ? recordsNamed(catalog, ids) : catalog.records()) {
    const context = contexts.get(record.kind) ?? contextOf(catalog, record);
    contexts.set(record.kind, context);
    done += 1;
    progress?.(doing, done, saved + drafts);
    if (done % RECORDS_BETWEEN_BREATHS === 0) await breathe();
    yield { record, context: { ...context, recordId: record.id } };
  }
}
