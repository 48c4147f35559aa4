/** One record to read, and what can be done with it. */

import { valuesIn } from '../../catalog/document.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import type { Action } from '../../dialog/prompts.ts';
import { problemsOf } from '../../mending/revise.ts';
import { contextOf } from '../../mending/walk.ts';
import { valuesText } from '../../mending/wording.ts';
import { inAskingOrder } from '../../profile/fields.ts';
import { labelOf } from '../../rules/options.ts';
import { quoted } from '../../support/text.ts';
import { timeAgo } from '../../support/time.ts';
import { byGravity } from '../../wizard/assess.ts';
import { findingLine, markOf } from '../../wizard/wording.ts';
import { savedLine } from '../after-saving.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { editRecord } from '../drafts.ts';
import type { Done } from '../mend/steps.ts';
import { narrowing } from '../narrowing.ts';
import { newRecords } from '../new-records.ts';
import { showHistory } from './history.ts';
import { fieldRows, PLACE } from './wording.ts';

const HISTORY: Action = { id: 'history', key: 'h', label: 'history' };
const ACTIONS: Action[] = [
  { id: 'field', key: 'f', label: 'edit a field' },
  { id: 'copy', key: 'c', label: 'copy' },
  { id: 'delete', key: 'd', label: 'delete' },
  HISTORY,
];

function recordLines(catalog: Catalog, record: CatalogRecord, isDeleted: boolean): Line[] {
  const context = contextOf(catalog, record);
  const problems = isDeleted ? [] : byGravity(problemsOf(record, context));
  return [
    ...problems.map((finding) => findingLine(finding, labelOf(context.profile, finding.field))),
    ...(problems.length > 0 ? [''] : []),
    ...fieldRows(context.profile, record),
  ];
}

function standing({ id, status, created, updated, revision }: CatalogRecord, isDeleted: boolean): Line {
  const last = revision > 1 ? `; ${isDeleted ? 'deleted' : 'changed'} by ${updated.by} ${timeAgo(updated.at)}` : '';
  return toned(
    'quiet',
    `${status === 'draft' ? 'Draft' : 'Record'} ${id}, made by ${created.by} ${timeAgo(created.at)}${last}`,
  );
}

export function reportSaved(catalog: Catalog, saved: CatalogRecord | undefined): Done | undefined {
  return saved && { notice: toned('good', `✓ ${savedLine(catalog, saved)}`), ids: [saved.id] };
}

export async function edit(desk: Desk, record: CatalogRecord, field?: string): Promise<Done | undefined> {
  return reportSaved(desk.catalog, await editRecord(desk, record, field));
}

async function editField(desk: Desk, record: CatalogRecord): Promise<Done | undefined> {
  const context = contextOf(desk.catalog, record);
  const problems = byGravity(problemsOf(record, context));
  const items = inAskingOrder(context.profile).map(({ id, label }) => {
    const problem = problems.find(({ field }) => field === id);
    const values = valuesIn(record.fields, id);
    return {
      value: id,
      label: [problem ? markOf(problem.severity) : { text: '  ' }, { text: label }],
      aside: values.length > 0 ? valuesText(values) : undefined,
    };
  });
  const answer = await desk.dialog.search({
    trail: trailTo(desk, PLACE),
    title: 'Which field do you want to change?',
    find: narrowing(items),
    empty: 'No field has that name.',
  });
  return answer && edit(desk, record, answer.value);
}

function bringBack(catalog: Catalog, id: string): Done {
  const record = catalog.restore(id);
  const [clash] = catalog.clashes(record);
  const same = clash
    ? ` Record ${clash.other.id} has the same ${labelOf(profileOfRecord(catalog.profile, record), clash.field)}.`
    : '';
  return { notice: toned('good', `✓ Brought back ${quoted(shownTitle(catalog.profile, record))}.${same}`), ids: [id] };
}

function remove(catalog: Catalog, record: CatalogRecord): Done {
  const { id, revision } = record;
  catalog.delete(id, revision);
  const notice = toned('warning', `! Deleted ${quoted(shownTitle(catalog.profile, record))}.`);
  return { notice, ids: [id], undo: async () => bringBack(catalog, id) };
}

/** The record as it is now, or as it was when it was deleted. */
function latest(catalog: Catalog, id: string): { record: CatalogRecord; isDeleted: boolean } | undefined {
  const record = catalog.get(id);
  if (record) return { record, isDeleted: false };
  const versions = catalog.history(id);
  const [last, first] = [versions[0], versions.at(-1)];
  if (!last || !first) return undefined;
  const { content, revision, status } = last;
  return { record: { ...content, id, revision, status, created: first, updated: last }, isDeleted: true };
}

/** Returns the last change made, for the next screen to report. */
export async function showRecord(desk: Desk, id: string): Promise<Done | undefined> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  let done: Done | undefined;
  for (let now = latest(catalog, id); now; now = latest(catalog, id)) {
    const { record, isDeleted } = now;
    const action = await dialog.page({
      trail,
      status: isDeleted ? 'deleted' : undefined,
      title: shownTitle(catalog.profile, record),
      intro: [standing(record, isDeleted), ...(done ? [done.notice] : [])],
      lines: recordLines(catalog, record, isDeleted),
      enterLabel: isDeleted ? 'bring it back' : 'edit',
      actions: isDeleted ? [HISTORY] : ACTIONS,
    });
    if (!action) break;
    const tasks: Record<string, () => Promise<Done | undefined>> = {
      enter: async () => (isDeleted ? bringBack(catalog, id) : edit(desk, record)),
      field: () => editField(desk, record),
      copy: async () => void (await newRecords(desk, { like: record })),
      delete: async () => remove(catalog, record),
      history: () => showHistory(desk, id),
    };
    const result = await showingTrouble(dialog, trail, async () => tasks[action]?.());
    done = result ?? done;
    if (action === 'copy' || (action === 'delete' && result)) break;
  }
  return done;
}
