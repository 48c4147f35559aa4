/** Describing one item after another. */
import { existsSync } from 'node:fs';
import type { CatalogRecord } from '../catalog/types.ts';
import type { UnfinishedWork } from '../catalog/work-types.ts';
import { ITEM_KIND } from '../profile/fields.ts';
import { afterSaving, type Next } from './after-saving.ts';
import { describe, drawFirstQuestion } from './describe.ts';
import type { Desk } from './desk.ts';
import { begunAs, draftItem, resumable, resume } from './drafts.ts';
import { newStart, type StartOptions, withNextNumbers } from './starting.ts';

export interface NewOptions extends StartOptions {
  quick?: boolean;
}

/** Finishes a draft, and then goes on as the person was: in quick mode, with a template, or through a folder. */
export async function carryOn(desk: Desk, draft: UnfinishedWork, options: NewOptions = {}): Promise<void> {
  const { scans, quick = options.quick, template = options.template } = begunAs(desk.catalog, draft);
  if (scans?.every((path) => existsSync(path)))
    return (await import('./new-from-scans.ts')).newFromScans(desk, scans, { quick, template }, draft);
  return newRecords(desk, { ...options, quick, template }, draft);
}

/** Goes on until the person has finished. With a draft, it starts by carrying on with that. */
export async function newRecords(desk: Desk, options: NewOptions = {}, draft?: UnfinishedWork): Promise<void> {
  const { catalog } = desk;
  const { quick, template } = options;
  const describeNew = (like: CatalogRecord | undefined): Promise<CatalogRecord | undefined> => {
    const start = newStart(catalog, { ...options, like });
    // The next numbers need the catalog's index.
    drawFirstQuestion(desk, { ...start, quick, template });
    return describe(desk, { ...withNextNumbers(catalog, start, like), quick, template });
  };
  let last: Next | undefined = options.like && 'like';
  let record = await (draft ? resume(desk, draft, { quick, template }) : describeNew(options.like));
  while (record) {
    [last, record] = await afterSaving(desk, record, { last });
    record = last === 'finish' ? undefined : await describeNew(last === 'like' ? record : undefined);
  }
}

/** As `newRecords`, but first offers any draft that the person left. */
export async function resumeOrStart(desk: Desk, options: NewOptions): Promise<void> {
  const { dialog, catalog } = desk;
  const kind = options.kind ?? ITEM_KIND;
  const drafts = options.like ? [] : resumable(catalog).filter(({ mine, content }) => mine && content.kind === kind);
  if (drafts.length === 0) return newRecords(desk, options);
  const choice = await dialog.menu<UnfinishedWork | 'new'>({
    trail: [catalog.profile.name],
    title: drafts.length > 1 ? 'You have unfinished drafts' : 'You have an unfinished draft',
    backLabel: 'quit',
    typedAhead: 'new',
    items: [
      ...drafts.map((work) => draftItem(catalog, work, work)),
      { value: 'new', label: 'Start a new record', detail: ['The draft is kept for later.'] },
    ],
  });
  if (choice) await (choice === 'new' ? newRecords(desk, options) : carryOn(desk, choice, options));
}
