/** The real wizard, on an item that is never saved to a catalog. */
import { toned } from '../../dialog/lines.ts';
import { ITEM_KIND } from '../../profile/fields.ts';
import type { Fields, PracticeItem } from '../../profile/types.ts';
import { fieldsFromTexts } from '../../rules/model-record.ts';
import type { ItemTask } from '../../training/practice.ts';
import { unfinishedWork, withUnfinished } from '../../training/progress.ts';
import { startWizard, typedFields } from '../../wizard/box.ts';
import { createSession, type WizardSession } from '../../wizard/session.ts';
import type { WizardSetup } from '../../wizard/types.ts';
import { runWizard, type WizardHooks } from '../run-wizard.ts';
import type { Classroom } from './classroom.ts';
import { itemLines } from './item-lines.ts';

export function itemSession(
  { course: { context }, logbook }: Classroom,
  item: PracticeItem,
  tasks: ItemTask[],
  changes: Partial<WizardSetup> & Pick<WizardSetup, 'trail'>,
  keptAs?: string,
): WizardSession {
  const route = tasks.map(({ field }) => field.id);
  const setup: WizardSetup = {
    context,
    route,
    routeOnly: true,
    lookLabel: 'see the item',
    item: item.description.map((paragraph) => toned('quiet', `• ${paragraph}`)),
    ...changes,
  };
  const given = Object.entries(item.given).filter(([id]) => !route.includes(id));
  const begun = keptAs === undefined ? undefined : unfinishedWork(logbook.standing, keptAs);
  const fields = { ...fieldsFromTexts(Object.fromEntries(given), context.profile), ...begun };
  return createSession(setup, startWizard({ kind: ITEM_KIND, fields }, setup));
}

/** The learner's answers, or undefined if they leave first. Until then the answers are kept under `keptAs`. */
export async function fillIn(
  { dialog, logbook }: Classroom,
  item: PracticeItem,
  session: WizardSession,
  keptAs: string | undefined,
  hooks: WizardHooks = {},
): Promise<Fields | undefined> {
  const { setup } = session;
  async function look(): Promise<undefined> {
    await dialog.page({ trail: setup.trail, title: item.name, lines: itemLines(item), enterLabel: 'go back' });
  }
  const answers = (): Fields =>
    Object.fromEntries(Object.entries(typedFields(session.state(), setup)).filter(([id]) => setup.route.includes(id)));
  let kept = JSON.stringify(answers());
  function keepChanges(): void {
    const now = answers();
    if (keptAs === undefined || JSON.stringify(now) === kept) return;
    kept = JSON.stringify(now);
    logbook.update((standing) => withUnfinished(standing, keptAs, now));
  }
  // Each answer is kept as it is given, since a connection may drop at any time.
  let { content } = session.state();
  session.subscribe(() => {
    if (session.state().content !== content) keepChanges();
    ({ content } = session.state());
  });
  const ending = await runWizard(dialog, session, { look, ...hooks }).finally(keepChanges);
  return ending === 'save' ? answers() : undefined;
}
