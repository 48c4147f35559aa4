/** The record files, and changing them one writer at a time. */
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, syncPath } from '../support/atomic-write.ts';
import { fileError, UserError } from '../support/errors.ts';
import { type Change, changedDocument, type RecordDocument, recordFault, recordOf } from './document.ts';
import { StaleRecordError } from './errors.ts';
import { fileNameOf, shardOf } from './ids.ts';
import { readDocument, tolerantly, writeDocument } from './json-file.ts';
import { BATCHES, isDocumentName, namesIn, PENDING, RECORDS } from './layout.ts';
import { withLock } from './lock.ts';
import { readManifest } from './manifest.ts';
import type { Problem } from './types.ts';

const FILES_BETWEEN_HEARTBEATS = 1000;

/** Throws unless a change that started from `revision` (none for a new record) may replace what is stored. */
export function requireRevision(id: string, stored: RecordDocument | undefined, revision: number | undefined): void {
  const current = stored && !stored.deleted ? stored : undefined;
  if (current?.revision !== revision) throw new StaleRecordError(id, current && recordOf(current));
}

/** A document that could not be read back must never be written. */
export function checkedDocument(old: RecordDocument | undefined, change: Change): RecordDocument {
  const document = changedDocument(old, change);
  const fault = recordFault({ ...document });
  if (fault) throw new UserError(`Record ${change.id} cannot be saved: ${fault}.`, 'Correct it and try again.');
  return document;
}

export class RecordStore {
  /** Goes up whenever this process writes to any catalog, so that its indexes know to look again. */
  static writes = 0;

  readonly recordsFolder: string;
  /** A batch is confirmed at the moment that its folder takes this name. */
  readonly confirmedFolder: string;

  constructor(readonly folder: string) {
    this.recordsFolder = join(folder, RECORDS);
    this.confirmedFolder = join(folder, PENDING, 'confirmed');
  }

  pathOf(fileName: string): string {
    return `${this.recordsFolder}/${shardOf(fileName)}/${fileName}`;
  }

  /** Throws for a damaged file. */
  read(id: string): RecordDocument | undefined {
    return this.readFile(this.pathOf(fileNameOf(id)));
  }

  readFile(path: string): RecordDocument | undefined {
    return readDocument<RecordDocument>(path, (document) => {
      const fault = recordFault(document);
      if (fault) return fault;
      const home = this.pathOf(fileNameOf(document.id as string));
      return home === path ? undefined : `it is a stray copy of record ${document.id}, whose file is ${home}`;
    });
  }

  /** Gives nothing for a damaged file. */
  peek(path: string, problems?: Problem[]): RecordDocument | undefined {
    return tolerantly(path, () => this.readFile(path), problems);
  }

  /** Compare and swap: `decide` sees the stored document, and nobody else writes until its change is on the disk. */
  change(id: string, decide: (stored: RecordDocument | undefined) => Change): RecordDocument {
    return this.exclusively(() => {
      const stored = this.read(id);
      const document = checkedDocument(stored, decide(stored));
      writeDocument(this.pathOf(fileNameOf(id)), document);
      return document;
    });
  }

  exclusively<Result>(work: (stillHere: () => void) => Result): Result {
    // A newer Fieldwise may have upgraded the catalog since it was opened.
    readManifest(this.folder);
    return withLock(this.folder, (stillHere) => {
      RecordStore.writes++;
      this.placeConfirmed(stillHere);
      return work(stillHere);
    });
  }

  /** Waits for, or finishes, a batch that is being moved into place, so that a reader sees all of it. */
  settle(problems?: Problem[]): void {
    if (!existsSync(this.confirmedFolder)) return;
    tolerantly(this.confirmedFolder, () => this.exclusively(() => undefined), problems);
  }

  /** Needs the lock. It only renames, so it can be taken up again after a kill at any point. */
  placeConfirmed(stillHere: () => void): void {
    if (!existsSync(this.confirmedFolder)) return;
    try {
      const folders = new Set<string>();
      for (const part of [RECORDS, BATCHES]) {
        const from = join(this.confirmedFolder, part);
        for (const [count, name] of namesIn(from).filter(isDocumentName).entries()) {
          const to = part === RECORDS ? `${this.recordsFolder}/${shardOf(name)}` : join(this.folder, BATCHES);
          if (!folders.has(to)) makeFolder(to);
          folders.add(to);
          renameSync(`${from}/${name}`, `${to}/${name}`);
          if (count % FILES_BETWEEN_HEARTBEATS === 0) stillHere();
        }
      }
      folders.forEach(syncPath);
      rmSync(this.confirmedFolder, { recursive: true });
    } catch (error) {
      const { message, remedy } = fileError(error, 'finish saving a batch of records in', this.folder);
      throw new UserError(message, `${remedy} The rest are safe, and appear the next time the catalog is opened.`);
    }
  }
}
