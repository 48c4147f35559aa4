/** Approving or replacing the terms that catalogers have proposed. */
import { toned } from '../../dialog/lines.ts';
import { approve, missingListNotes, type Proposal, proposals } from '../../mending/proposed.ts';
import { counted, listed, oneLine, quoted } from '../../support/text.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { narrowing } from '../narrowing.ts';
import { withProgress } from '../progress.ts';
import { type Done, undoAction } from './steps.ts';
import { type ValueTask, valueChoices } from './values.ts';

const PLACE = 'Proposed terms';

function chooseFate(desk: Desk, proposal: Proposal): Promise<ValueTask | undefined> {
  const { kind, field, value, ids, people } = proposal;
  async function approveIt(): Promise<Done> {
    const { term } = await approve(desk.catalog, field, proposal);
    return { notice: toned('good', `✓ Approved ${quoted(term)} for ${field.label}.`), ids: [] };
  }
  return desk.dialog.menu({
    trail: trailTo(desk, PLACE),
    title: `${quoted(value)} is proposed for ${field.label}`,
    intro: [toned('quiet', `In ${counted(ids.length, 'record')} by ${listed([...people])}.`)],
    items: [
      {
        label: 'Approve it',
        detail: ["It joins this catalog's own list, and is offered to everyone."],
        value: approveIt,
      },
      ...valueChoices(desk, PLACE, kind, field, proposal),
    ],
  });
}

export async function reviewProposals(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  const read = (): Promise<Proposal[]> =>
    withProgress(desk, PLACE, 'Looking for proposed terms', (progress) => proposals(catalog, progress));
  let waiting = await read();
  let view = { query: '', initial: 0 };
  for (let done: Done | undefined; ; ) {
    const answer = await dialog.search({
      ...view,
      trail,
      title: `${counted(waiting.length, 'term waits', 'terms wait')} for approval`,
      intro: done ? [done.notice] : missingListNotes(catalog).map((note) => toned('quiet', note)),
      find: narrowing(
        waiting.map((each) => ({
          value: each,
          label: oneLine(each.value),
          aside: `${each.field.label}, ${counted(each.ids.length, 'record')}`,
        })),
      ),
      empty: waiting.length > 0 ? 'No proposed term has those words.' : 'There is nothing to do here.',
      actions: undoAction(done),
    });
    if (!answer) return;
    view = { query: answer.query, initial: answer.index };
    const task = answer.action === 'undo' ? done?.undo : answer.value && (await chooseFate(desk, answer.value));
    const result = task && (await showingTrouble(dialog, trail, task));
    if (!result) continue;
    done = result;
    // An approval settles only its own term, so the records need not be read again.
    waiting = result.ids.length > 0 ? await read() : waiting.filter((each) => each !== answer.value);
  }
}
