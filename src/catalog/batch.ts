/** Saving many records at once: every file is written aside first, and one rename confirms them all. */
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { makeFolder, shareLikeFolder, syncPath } from '../support/atomic-write.ts';
import { attempt } from '../support/attempt.ts';
import { fileError } from '../support/errors.ts';
import { type Change, type RecordDocument, recordOf } from './document.ts';
import { StaleRecordError } from './errors.ts';
import { fileNameOf } from './ids.ts';
import { signatureOf } from './index/signature.ts';
import { documentText, readDocument, writeDocument } from './json-file.ts';
import { BATCHES, namesIn, PENDING, RECORDS } from './layout.ts';
import { isHeld, keepHeld, ownedName } from './owner.ts';
import { checkedDocument, type RecordStore } from './store.ts';
import type { Batch } from './types.ts';

const PREFIX = 'batch-';
/** Above this, one flush of the whole disk is quicker than one for each file. */
const MOST_SINGLE_FLUSHES = 200;
const RECORDS_BETWEEN_BREATHS = 200;

export type BatchHeading = Omit<Batch, 'count' | 'undone'>;

export interface BatchStep {
  id: string;
  /** Gives nothing to leave the record out. */
  decide(stored: RecordDocument | undefined): Pick<Change, 'state' | 'action' | 'created' | 'updated'> | undefined;
}

function removeAbandoned(pending: string): void {
  for (const name of namesIn(pending)) {
    const path = join(pending, name);
    if (name.startsWith(PREFIX) && !isHeld(path)) attempt(() => rmSync(path, { recursive: true }));
  }
}

async function flush(folder: string): Promise<void> {
  const names = namesIn(folder);
  if (names.length > MOST_SINGLE_FLUSHES && process.platform === 'linux') {
    const { execFile } = await import('node:child_process');
    const failure = await new Promise((resolve) => execFile('sync', ['-f', folder], resolve));
    if (!failure) return;
  }
  for (const name of names) syncPath(join(folder, name));
  syncPath(folder);
}

/** Returns, for each record written aside, the signature that its stored file had. */
async function stage(
  store: RecordStore,
  folder: string,
  steps: AsyncIterable<BatchStep>,
  heading: BatchHeading,
): Promise<Map<string, string>> {
  const { id: batch, at, by, reason } = heading;
  const seen = new Map<string, string>();
  for await (const { id, decide } of steps) {
    const name = fileNameOf(id);
    const signature = seen.get(id) ?? signatureOf(store.pathOf(name));
    const staged = seen.has(id) ? readDocument<RecordDocument>(`${folder}/${name}`) : undefined;
    const stored = staged ?? (signature ? store.read(id) : undefined);
    const change = decide(stored);
    if (!change) continue;
    const document = checkedDocument(stored, { ...change, id, stamp: { at, by }, reason, batch, order: seen.size + 1 });
    try {
      writeFileSync(`${folder}/${name}`, Buffer.from(documentText(document)));
    } catch (error) {
      throw fileError(error, 'save any of the records in', store.folder);
    }
    shareLikeFolder(`${folder}/${name}`, folder);
    seen.set(id, signature);
    // Lets progress be drawn and Ctrl-C be heard, even when the source never waits.
    if (seen.size % RECORDS_BETWEEN_BREATHS === 0) await breathe();
  }
  return seen;
}

function confirm(store: RecordStore, folder: string, signatures: Map<string, string>): void {
  store.exclusively((stillHere) => {
    for (const [id, signature] of signatures) {
      if (signatureOf(store.pathOf(fileNameOf(id))) === signature) continue;
      const current = store.read(id);
      throw new StaleRecordError(id, current && !current.deleted ? recordOf(current) : undefined);
    }
    try {
      renameSync(folder, store.confirmedFolder);
    } catch (error) {
      throw fileError(error, 'save any of the records in', store.folder);
    }
    syncPath(dirname(folder));
    store.placeConfirmed(stillHere);
  });
}

/** Returns how many records were saved. */
export async function runBatch(
  store: RecordStore,
  heading: BatchHeading,
  steps: AsyncIterable<BatchStep>,
): Promise<number> {
  const pending = join(store.folder, PENDING);
  const folder = join(pending, ownedName(PREFIX));
  // Finds out early that the catalog cannot be written to.
  store.exclusively(() => undefined);
  removeAbandoned(pending);
  const letGo = keepHeld(folder);
  try {
    makeFolder(join(folder, RECORDS));
    const signatures = await stage(store, join(folder, RECORDS), steps, heading);
    if (signatures.size === 0) return 0;
    writeDocument(join(folder, BATCHES, fileNameOf(heading.id)), { ...heading, records: [...signatures.keys()] });
    await flush(join(folder, RECORDS));
    confirm(store, folder, signatures);
    return signatures.size;
  } finally {
    letGo();
    attempt(() => rmSync(folder, { recursive: true, force: true }));
  }
}
