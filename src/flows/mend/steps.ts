/** A preview before a change to many records, and its undoing. */

import { type Line, toned } from '../../dialog/lines.ts';
import type { Action } from '../../dialog/prompts.ts';
import { applyChange, type BulkChange, previewChange } from '../../mending/bulk.ts';
import { consequenceLines, swapLines } from '../../mending/wording.ts';
import { counted, listed } from '../../support/text.ts';
import type { Desk } from '../desk.ts';
import { trailTo } from '../desk.ts';
import { withProgress } from '../progress.ts';

const MOST_SWAPS_SHOWN = 200;
const MOST_NAMED = 5;

/** A change that has just been made, to be reported on the next screen. */
export interface Done {
  notice: Line;
  /** The records that it may have touched. */
  ids: readonly string[];
  undo?(): Promise<Done>;
}

export async function undoBatch(desk: Desk, place: string, batch: string): Promise<Line> {
  const { undone, skipped } = await withProgress(desk, place, 'Undoing', () => desk.catalog.undoBatch(batch));
  const done = `Undone in ${counted(undone, 'record')}.`;
  if (skipped.length === 0) return toned('good', `✓ ${done}`);
  const others = skipped.length > MOST_NAMED ? [counted(skipped.length - MOST_NAMED, 'other')] : [];
  return toned(
    'warning',
    `! ${done} Left alone, so that later work is not lost: ${listed([...skipped.slice(0, MOST_NAMED), ...others])}.`,
  );
}

function marked(line: string): Line {
  return toned(line.startsWith('✓') ? 'good' : line.startsWith('✗') ? 'error' : 'warning', line);
}

/** Shows what would happen, and does it if the person agrees. */
export async function previewAndApply(desk: Desk, place: string, change: BulkChange): Promise<Done | undefined> {
  const { dialog, catalog } = desk;
  const { reason, ids } = change;
  const preview = await withProgress(desk, place, 'Working out what would change', (progress) =>
    previewChange(catalog, change, progress),
  );
  if (preview.records === 0) return { notice: toned('quiet', 'That would change nothing.'), ids };
  const answer = await dialog.page({
    trail: trailTo(desk, place),
    title: `Change ${counted(preview.records, 'record')}?`,
    intro: [toned('quiet', 'Nothing is changed yet, and it can be undone afterward.')],
    lines: [`${reason}.`, ...consequenceLines(preview).map(marked), '', ...swapLines(preview, MOST_SWAPS_SHOWN)],
    enterLabel: preview.records > 1 ? 'change them' : 'change it',
    backLabel: 'cancel',
  });
  if (!answer) return undefined;
  const { records, finished, batch } = await withProgress(desk, place, reason, (progress) =>
    applyChange(catalog, change, progress),
  );
  const also = finished > 0 ? ` ${counted(finished, 'draft is', 'drafts are')} now finished.` : '';
  return {
    notice: toned('good', `✓ Changed ${counted(records, 'record')}.${also}`),
    ids,
    undo: batch === undefined ? undefined : async () => ({ notice: await undoBatch(desk, place, batch), ids }),
  };
}

/** For a search screen, where letters go to the box. Ctrl-Y is undo in every text box too. */
export function undoAction(done: Done | undefined): Action[] {
  return done?.undo ? [{ id: 'undo', key: 'ctrl-y', label: 'undo' }] : [];
}
