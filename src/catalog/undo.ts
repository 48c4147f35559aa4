/** The list of batches, and taking one back. */
import { join } from 'node:path';
import { UserError } from '../support/errors.ts';
import { isTexts, same } from '../support/json.ts';
import { type BatchHeading, type BatchStep, runBatch } from './batch.ts';
import { contentOf, type RecordDocument, versionsOf } from './document.ts';
import { fileNameOf, randomId } from './ids.ts';
import { readDocument, tolerantly } from './json-file.ts';
import { BATCHES, isDocumentName, namesIn } from './layout.ts';
import { mergeContent } from './merge.ts';
import { isStamp } from './shapes.ts';
import type { RecordStore } from './store.ts';
import type { Batch, Problem, Stamp, Undoing } from './types.ts';

interface BatchDocument extends BatchHeading {
  records: string[];
}

function readBatch(path: string): BatchDocument | undefined {
  return readDocument(path, (batch) =>
    isStamp(batch) && isTexts([batch.id, batch.reason]) && isTexts(batch.records)
      ? undefined
      : 'it does not describe a batch of records',
  );
}

export function listBatches(folder: string, problems?: Problem[]): Batch[] {
  const batches = namesIn(join(folder, BATCHES))
    .filter(isDocumentName)
    .flatMap((name): Batch[] => {
      const path = join(folder, BATCHES, name);
      const document = tolerantly(path, () => readBatch(path), problems);
      if (!document) return [];
      const { records, ...heading } = document;
      return [{ ...heading, count: records.length, undone: false }];
    })
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
  // Newest first, so that an undo which was itself undone does not count.
  const undone = new Set<string | undefined>();
  for (const batch of batches) {
    batch.undone = undone.has(batch.id);
    if (!batch.undone) undone.add(batch.undoes);
  }
  return batches;
}

/** Keeps later changes to other fields, and gives up where a later change would be lost. */
function reversal(stored: RecordDocument, batchId: string): ReturnType<BatchStep['decide']> {
  const versions = versionsOf(stored);
  const place = versions.findIndex(({ batch }) => batch === batchId);
  const after = versions[place];
  const before = versions.slice(place).find(({ batch }) => batch !== batchId);
  if (!after) return undefined;
  if (after.action === 'deleted') return stored.deleted ? { state: stored } : undefined;
  if (stored.deleted) return undefined;
  if (!before || before.action === 'deleted') {
    return same(contentOf(stored), after.content) ? { state: stored, action: 'deleted' } : undefined;
  }
  const { content, conflicts } = mergeContent(after.content, before.content, contentOf(stored));
  if (conflicts.length > 0) return undefined;
  return {
    state: { ...content, status: stored.status === after.status ? before.status : stored.status },
    action: 'restored',
  };
}

export async function undoBatch(store: RecordStore, id: string, stamp: Stamp): Promise<Undoing> {
  const batch = readBatch(join(store.folder, BATCHES, fileNameOf(id)));
  if (!batch) throw new UserError(`There is no batch "${id}".`, '"fieldwise history" lists imports and bulk changes.');
  if (listBatches(store.folder).some((each) => each.id === id && each.undone)) {
    throw new UserError(`"${batch.reason}" has already been undone.`, '"fieldwise history" shows when.');
  }
  const skipped: string[] = [];
  async function* steps(ids: string[]): AsyncIterable<BatchStep> {
    for (const recordId of ids) {
      const decide: BatchStep['decide'] = (stored) => {
        const change = stored && reversal(stored, id);
        if (!change && !stored?.deleted) skipped.push(recordId);
        return change;
      };
      if (store.peek(store.pathOf(fileNameOf(recordId)))) yield { id: recordId, decide };
      else skipped.push(recordId);
    }
  }
  const heading = { id: randomId(), ...stamp, reason: `Undo: ${batch.reason}`, undoes: id };
  return { undone: await runBatch(store, heading, steps(batch.records)), skipped };
}
