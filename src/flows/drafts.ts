/** Picking up a record again: unfinished work, or one that is already stored. */

import { contentOf } from '../catalog/document.ts';
import { withHarvest } from '../catalog/harvested.ts';
import { recordTitle } from '../catalog/kinds.ts';
import type { Catalog, CatalogRecord, UnfinishedWork } from '../catalog/types.ts';
import { fieldsWithTyped } from '../catalog/work.ts';
import { toned } from '../dialog/lines.ts';
import type { Item } from '../dialog/prompts.ts';
import { UserError } from '../support/errors.ts';
import { oneLine } from '../support/text.ts';
import { timeAgo } from '../support/time.ts';
import { describe, type Job } from './describe.ts';
import type { Desk } from './desk.ts';

/** Work that nobody has open, the person's own first. */
export function resumable(catalog: Catalog): UnfinishedWork[] {
  return catalog
    .unfinished()
    .filter(({ live }) => !live)
    .sort((a, b) => Number(b.mine) - Number(a.mine));
}

export function draftItem<T>(catalog: Catalog, work: UnfinishedWork, value: T): Item<T> {
  const title = oneLine(recordTitle(catalog.profile, { kind: work.content.kind, fields: fieldsWithTyped(work) }));
  return {
    value,
    label: `Carry on with ${title ? `"${title}"` : (work.content.file ?? 'an untitled draft')}`,
    aside: `${work.mine ? 'draft' : `${work.updated.by}'s draft`}, ${timeAgo(work.updated.at)}`,
  };
}

export function resume(
  desk: Desk,
  work: UnfinishedWork,
  job: Omit<Job, 'work'> = {},
): Promise<CatalogRecord | undefined> {
  const handle = desk.catalog.resumeWork(work);
  if (!handle) throw new UserError('Someone else has that draft open now.', 'Try again once they have finished.');
  const { id, content, position, base } = work;
  const notice = [toned('quiet', 'Back where you left off.')];
  return describe(desk, { notice, ...job, work: { id, content, position, base }, handle });
}

/** Opens a stored record at its review, or at one field. Changes that the person left unfinished come back. */
export function editRecord(desk: Desk, record: CatalogRecord, field?: string): Promise<CatalogRecord | undefined> {
  const { catalog } = desk;
  const left = resumable(catalog).find(({ id, mine }) => id === record.id && mine);
  if (left)
    return resume(desk, left, { notice: [toned('warning', '! These are the changes that you left unfinished.')] });
  const position = { field: '', text: '', cursor: 0, slot: 0, onReview: true };
  const work = { id: record.id, content: withHarvest(catalog, contentOf(record)), position, base: record };
  return describe(desk, { work, field });
}
