/** The record list: search as you type, filters, and the way to each record. */

import { basename } from 'node:path';
import { shownTitle } from '../../catalog/kinds.ts';
import type { Action } from '../../dialog/prompts.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { resume } from '../drafts.ts';
import { type Done, undoAction } from '../mend/steps.ts';
import { narrowing } from '../narrowing.ts';
import { withProgress } from '../progress.ts';
import { chooseFilters, type Filters, filterTitle } from './filters.ts';
import { edit, reportSaved, showRecord } from './record.ts';
import { type Entry, listRows } from './rows.ts';
import { PLACE } from './wording.ts';

export interface ListOptions extends Filters {
  query?: string;
  /** Enter opens a record to change it, and not to read it. */
  toEdit?: boolean;
}

const FILTER: Action = { id: 'filter', key: 'tab', label: 'filter' };
const EDIT: Action = { id: 'edit', key: 'ctrl-x', label: 'edit' };
const READ: Action = { id: 'read', key: 'ctrl-f', label: 'read, copy, delete' };

async function open(desk: Desk, entry: Entry, toEdit: boolean): Promise<Done | undefined> {
  if ('work' in entry) return reportSaved(desk.catalog, await resume(desk, entry.work));
  if (!('id' in entry)) return undefined;
  const record = toEdit ? desk.catalog.get(entry.id) : undefined;
  return record ? edit(desk, record) : showRecord(desk, entry.id);
}

export async function browse(desk: Desk, { query = '', toEdit = false, ...first }: ListOptions = {}): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  let filters: Filters = first;
  let view = { query, initial: 0 };
  let listsAllOf: string | undefined;
  let done: Done | undefined;
  for (let isChecked = false; ; ) {
    if (!isChecked && (filters.filter === 'errors' || filters.filter === 'warnings')) {
      await withProgress(desk, PLACE, 'Checking the records', (progress) =>
        catalog.prepareFilters((count, total) => progress('Checking', count, total)),
      );
      isChecked = true;
    }
    const answer = await dialog.search({
      ...view,
      trail,
      status: basename(catalog.folder),
      title: `${filterTitle(filters)}, newest first`,
      intro: done ? [done.notice] : [],
      find: (typed) => listRows(catalog, filters, typed, typed === listsAllOf),
      empty: 'No records here. Try fewer words, or another filter.',
      enterLabel: toEdit ? 'edit' : 'open',
      actions: [...undoAction(done), FILTER, toEdit ? READ : EDIT],
    });
    if (!answer) return;
    const { action, value: entry } = answer;
    view = { query: answer.query, initial: action === 'filter' ? 0 : answer.index };
    if (action === 'filter') filters = (await chooseFilters(desk, filters)) ?? filters;
    else if (action === 'undo' && done?.undo) done = await showingTrouble(dialog, trail, done.undo);
    else if (entry && 'listAll' in entry) listsAllOf = answer.query;
    else if (entry)
      done = await showingTrouble(dialog, trail, () =>
        open(desk, entry, action === 'enter' ? toEdit : action === 'edit'),
      );
  }
}

/** Only these records, by title. Returns the last change made to any of them. */
export async function browseThese(desk: Desk, title: string, ids: readonly string[]): Promise<Done | undefined> {
  const { dialog, catalog } = desk;
  if (ids.length === 1) return showRecord(desk, ids[0] as string);
  const titleOf = (id: string): string => {
    const record = catalog.get(id);
    return record ? shownTitle(catalog.profile, record) : '(deleted)';
  };
  const titles = new Map(ids.map((id) => [id, titleOf(id)]));
  let view = { query: '', initial: 0 };
  for (let done: Done | undefined; ; ) {
    const answer = await dialog.search({
      ...view,
      trail: trailTo(desk, PLACE),
      title,
      intro: done ? [done.notice] : [],
      find: narrowing(Array.from(titles, ([id, label]) => ({ value: id, label, aside: id }))),
      empty: 'No title has those words.',
      enterLabel: 'open',
    });
    if (!answer?.value) return done;
    view = { query: answer.query, initial: answer.index };
    done = (await showRecord(desk, answer.value)) ?? done;
    titles.set(answer.value, titleOf(answer.value));
  }
}
