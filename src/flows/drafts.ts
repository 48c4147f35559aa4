/** Picking up a record again: unfinished work, or one that is already stored. */

import { findTemplate } from '../catalog/blank.ts';
import { contentOf } from '../catalog/document.ts';
import { withHarvest } from '../catalog/harvested.ts';
import { recordTitle } from '../catalog/kinds.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import { fieldsWithTyped } from '../catalog/work.ts';
import type { UnfinishedWork } from '../catalog/work-types.ts';
import { toned } from '../dialog/lines.ts';
import type { Item } from '../dialog/prompts.ts';
import { UserError } from '../support/errors.ts';
import { oneLine } from '../support/text.ts';
import { timeAgo } from '../support/time.ts';
import { ON_REVIEW } from '../wizard/box.ts';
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
  // A field that is asked for by name opens in place of the one whose text was in the box.
  const held = job.field ? { ...content, fields: fieldsWithTyped(work) } : content;
  // A template's values go in at the start, so only the one that the work began with applies.
  const manner = { template: undefined, ...begunAs(desk.catalog, work) };
  return describe(desk, { notice, ...job, ...manner, work: { id, content: held, position, base }, handle });
}

/** The options that the work was begun with, less a template that has since been removed. */
export function begunAs(catalog: Catalog, { position }: UnfinishedWork): Pick<Job, 'quick' | 'template' | 'scans'> {
  const { template, ...rest } = position?.begun ?? {};
  return template !== undefined && findTemplate(catalog.settings(), template) ? { ...rest, template } : rest;
}

/** Opens a stored record at its review, or at one field. Changes that the person left unfinished come back. */
export function editRecord(desk: Desk, record: CatalogRecord, field?: string): Promise<CatalogRecord | undefined> {
  const { catalog } = desk;
  const left = resumable(catalog).find(({ id, mine }) => id === record.id && mine);
  if (left)
    return resume(desk, left, {
      field,
      notice: [toned('warning', '! These are the changes that you left unfinished.')],
    });
  const work = { id: record.id, content: withHarvest(catalog, contentOf(record)), position: ON_REVIEW, base: record };
  return describe(desk, { work, field });
}
