/** The wizard's work in progress. A file's name says who holds it, so one rename takes it over, for one taker only. */

import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Fields } from '../profile/types.ts';
import { attempt } from '../support/attempt.ts';
import { errorCode, fileError } from '../support/errors.ts';
import { isObject } from '../support/json.ts';
import { stampNow } from './cataloger.ts';
import { contentOf, valuesIn } from './document.ts';
import { fileNameOf, randomId } from './ids.ts';
import { searchWords } from './index/cells.ts';
import { readDocument, tolerantly, writeDocument } from './json-file.ts';
import { isDocumentName, namesIn, WORK } from './layout.ts';
import { isHeld, keepHeld, ownedName, touch } from './owner.ts';
import { contentFault, isStamp } from './shapes.ts';
import type { RecordStore } from './store.ts';
import type { Problem, RecordContent, Stamp } from './types.ts';
import type { UnfinishedWork, Work, WorkHandle } from './work-types.ts';

interface WorkDocument extends Work {
  updated: Stamp;
}

function workFault({ id, updated, content, position, base }: Record<string, unknown>): string | undefined {
  if (typeof id !== 'string' || !isStamp(updated)) return '"id" or "updated" is missing';
  if (
    position !== undefined &&
    !(isObject(position) && typeof position.field === 'string' && typeof position.text === 'string')
  ) {
    return '"position" needs a "field" and a "text"';
  }
  return contentFault(content) ?? (base === undefined ? undefined : contentFault(base));
}

/** A work's fields, with the text that is still in the box counted in its field. */
export function fieldsWithTyped({ content, position }: Work): Fields {
  if (!position?.text.trim() || position.onReview) return content.fields;
  const values = valuesIn(content.fields, position.field);
  if (values.includes(position.text)) return content.fields;
  return { ...content.fields, [position.field]: values.toSpliced(position.slot, 0, position.text) };
}

/** Unfinished work in the shape of a record, for lists. */
export interface WorkAsDraft extends RecordContent, Pick<UnfinishedWork, 'id' | 'updated' | 'live'> {
  status: 'draft';
}

export function workAsDraft(work: UnfinishedWork): WorkAsDraft {
  const { id, updated, live, content } = work;
  return { id, status: 'draft', updated, live, ...contentOf({ ...content, fields: fieldsWithTyped(work) }) };
}

/** A kill between saving a new record and removing its work leaves both behind. */
function wasSaved(store: RecordStore, work: WorkDocument): boolean {
  const stored = work.base ? undefined : store.peek(store.pathOf(fileNameOf(work.id)));
  return stored?.created.by === work.updated.by && stored.created.at > work.updated.at;
}

export function listWork(store: RecordStore, cataloger: string, problems?: Problem[]): UnfinishedWork[] {
  const folder = join(store.folder, WORK);
  return namesIn(folder)
    .filter(isDocumentName)
    .flatMap((file): UnfinishedWork[] => {
      const path = join(folder, file);
      // Asked before reading: once its holder has gone, a file cannot change.
      const live = isHeld(path);
      const work = tolerantly(path, () => readDocument<WorkDocument>(path, workFault), problems);
      return work && !wasSaved(store, work) ? [{ ...work, file, live, mine: work.updated.by === cataloger }] : [];
    })
    .sort((a, b) => Date.parse(b.updated.at) - Date.parse(a.updated.at));
}

function heldPath(catalogFolder: string): string {
  return join(catalogFolder, WORK, `${ownedName('')}.json`);
}

export function holdWork(
  catalogFolder: string,
  cataloger: string,
  path: string = heldPath(catalogFolder),
  earlier?: Work,
): WorkHandle {
  const letGo = keepHeld(path);
  return {
    write({ id, content, position, base }: Work): void {
      writeDocument(path, { ...earlier, id, updated: stampNow(cataloger), content, position, base });
    },
    release(): void {
      letGo();
      // A new name, so that nobody resumes it from a copy that they read before these changes.
      attempt(() => renameSync(path, join(catalogFolder, WORK, `${randomId()}.json`)));
    },
    discard(): void {
      letGo();
      try {
        rmSync(path, { force: true });
      } catch (error) {
        throw fileError(error, 'remove', path);
      }
    },
  };
}

export function takeOverWork(catalogFolder: string, cataloger: string, work: UnfinishedWork): WorkHandle | undefined {
  const { file, live, mine: _mine, ...earlier } = work;
  const from = join(catalogFolder, WORK, file);
  if (live || isHeld(from)) return undefined;
  const path = heldPath(catalogFolder);
  try {
    renameSync(from, path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw fileError(error, 'take up the unfinished work in', catalogFolder);
  }
  touch(path);
  return holdWork(catalogFolder, cataloger, path, earlier);
}

/** Searches unfinished work as the index searches stored records. */
export function workMatches(work: Work, query: string): boolean {
  const text = [work.id, ...Object.values(fieldsWithTyped(work)).flat()].flatMap(searchWords).join(' ');
  return searchWords(query).every((word) => text.includes(word));
}
