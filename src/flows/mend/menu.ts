/** The coordinator's menu. */
import type { Item } from '../../dialog/prompts.ts';
import { approvalFields } from '../../mending/proposed.ts';
import { type Desk, showingTrouble } from '../desk.ts';
import { mendProblems } from './next-problem.ts';
import { reviewProposals } from './proposed.ts';
import { showReport } from './report.ts';
import { undoSomething } from './undo.ts';
import { tidyValues } from './values.ts';

export async function mend(desk: Desk): Promise<void> {
  const { profile } = desk.catalog;
  const trail = [profile.name];
  const takesProposals = [profile, ...Object.values(profile.companions)].some(
    (each) => approvalFields(each).length > 0,
  );
  const items: Item<(desk: Desk) => Promise<void>>[] = [
    {
      label: 'Fix problems',
      detail: ['Step through the errors and warnings, or fix many alike at once.'],
      value: mendProblems,
    },
    {
      label: "Tidy a field's values",
      detail: ['See every value in use, and replace one everywhere.'],
      value: tidyValues,
    },
    ...(takesProposals
      ? [
          {
            label: 'Review proposed terms',
            detail: ['Approve or replace terms that are in no list.'],
            value: reviewProposals,
          },
        ]
      : []),
    {
      label: 'See the report',
      detail: ['How complete the records are, and a proof sheet to print.'],
      value: showReport,
    },
    { label: 'Undo an import or a change to many records', value: undoSomething },
  ];
  for (let initial = 0; ; ) {
    const task = await desk.dialog.menu({ trail, title: 'Check and tidy the catalog', items, initial });
    if (!task) return;
    await showingTrouble(desk.dialog, trail, () => task(desk));
    initial = items.findIndex(({ value }) => value === task);
  }
}
