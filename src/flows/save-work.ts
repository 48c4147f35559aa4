/** Turns the wizard's work into a stored record, whatever colleagues have done in the meantime. */
import { completeRecord } from '../catalog/complete.ts';
import { StaleRecordError } from '../catalog/errors.ts';
import { withHarvest } from '../catalog/harvested.ts';
import { type Conflict, mergeContent, PARTS_CONFLICT } from '../catalog/merge.ts';
import { ruleContext } from '../catalog/rule-context.ts';
import type { CatalogRecord, RecordContent } from '../catalog/types.ts';
import type { Work } from '../catalog/work-types.ts';
import { toned } from '../dialog/lines.ts';
import { labelOf } from '../rules/options.ts';
import { oneLine } from '../support/text.ts';
import { withValues } from '../wizard/box.ts';
import type { Desk } from './desk.ts';

/** Undefined if the person backs out of settling a conflict. */
export async function saveWork(desk: Desk, work: Work): Promise<CatalogRecord | undefined> {
  const { catalog } = desk;
  const context = ruleContext(catalog, work.content.kind, work.id);
  const { content, status } = completeRecord(withHarvest(catalog, work.content), context);
  try {
    return catalog.save({ ...content, id: work.id, status, revision: work.base?.revision });
  } catch (error) {
    if (!(error instanceof StaleRecordError)) throw error;
    const { current } = error;
    const merged = current ? await merge(desk, work, current) : await confirmRevival(desk, work);
    return merged && saveWork(desk, { id: work.id, content: merged, base: current });
  }
}

async function confirmRevival({ dialog, catalog }: Desk, { content }: Work): Promise<RecordContent | undefined> {
  return dialog.menu({
    trail: [catalog.profile.name],
    title: 'Someone deleted this record while you were working on it',
    items: [
      { value: content, label: 'Save my version, which brings it back' },
      { value: undefined, label: 'Go back to the review' },
    ],
  });
}

async function merge(desk: Desk, work: Work, theirs: CatalogRecord): Promise<RecordContent | undefined> {
  const { profile } = ruleContext(desk.catalog, theirs.kind);
  const merged = mergeContent(work.base ?? { kind: theirs.kind, fields: {} }, work.content, theirs, profile);
  let { content } = merged;
  const sourceOf = (id: string): string | undefined => {
    const derive = profile.fields.find((field) => field.id === id)?.derive;
    return derive && 'from' in derive ? derive.from : undefined;
  };
  // A worked-out field follows its source, and needs no question of its own.
  const isInConflict = (id: string | undefined): boolean => merged.conflicts.some(({ field }) => field === id);
  for (const conflict of merged.conflicts) {
    const label = conflict.field === PARTS_CONFLICT ? 'the sides and pages' : labelOf(profile, conflict.field);
    const side = isInConflict(sourceOf(conflict.field))
      ? []
      : await chooseSide(desk, conflict, label, theirs.updated.by);
    if (!side) return undefined;
    content =
      conflict.field === PARTS_CONFLICT
        ? { ...content, parts: side === conflict.mine ? content.parts : theirs.parts }
        : { ...content, fields: withValues(content.fields, conflict.field, side) };
  }
  return content;
}

function chooseSide(
  { dialog, catalog }: Desk,
  conflict: Conflict,
  label: string,
  by: string,
): Promise<string[] | undefined> {
  const item = (whose: string, values: string[]): { value: string[]; label: string; detail: string[] } => ({
    value: values,
    label: `${whose}: ${oneLine(values.join('; ')) || '(blank)'}`,
    detail: values,
  });
  return dialog.menu({
    trail: [catalog.profile.name],
    title: `${by} also changed ${label}. Which should stay?`,
    intro: [
      toned('quiet', "Your other changes and theirs are both kept. Their version stays in the record's history."),
    ],
    items: [item('Mine', conflict.mine), item('Theirs', conflict.theirs)],
  });
}
