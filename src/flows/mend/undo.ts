/** Taking back an import or a change to many records. */
import type { Batch } from '../../catalog/types.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import { counted, oneLine } from '../../support/text.ts';
import { timeAgo } from '../../support/time.ts';
import type { Desk } from '../desk.ts';
import { trailTo } from '../desk.ts';
import { undoBatch } from './steps.ts';

const PLACE = 'Undo';

function about({ count, by, at }: Batch): string {
  return `${counted(count, 'record')}, by ${oneLine(by)}, ${timeAgo(at)}`;
}

export async function undoSomething(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  const batches = catalog.batches().filter(({ undone }) => !undone);
  if (batches.length === 0) {
    const lines = ["There has been no import or change to many records. One record's changes are in its history."];
    await dialog.page({ trail, title: 'Nothing to undo', lines });
    return;
  }
  const batch = await dialog.menu({
    trail,
    title: 'What should be undone?',
    items: batches.map((each) => ({
      value: each,
      label: oneLine(each.reason),
      aside: timeAgo(each.at),
      detail: [about(each)],
    })),
  });
  if (!batch) return;
  const lines: Line[] = [
    oneLine(batch.reason),
    toned('quiet', about(batch)),
    '',
    'Records that it added are deleted, and values that it changed are put back. A record is left alone if that would lose later work. The undoing can itself be undone here.',
  ];
  if (!(await dialog.page({ trail, title: 'Undo this?', lines, enterLabel: 'undo it' }))) return undoSomething(desk);
  await dialog.page({ trail, title: oneLine(batch.reason), lines: [await undoBatch(desk, PLACE, batch.id)] });
}
