/** The real wizard, on an item that is never saved to a catalog. */
import { toned } from '../../dialog/lines.ts';
import { ITEM_KIND } from '../../profile/fields.ts';
import type { Fields, PracticeItem } from '../../profile/types.ts';
import { fieldsFromTexts } from '../../rules/model-record.ts';
import type { ItemTask } from '../../training/practice.ts';
import { startWizard } from '../../wizard/box.ts';
import { createSession, type WizardSession } from '../../wizard/session.ts';
import type { WizardSetup } from '../../wizard/types.ts';
import { runWizard, type WizardHooks } from '../run-wizard.ts';
import type { Classroom } from './classroom.ts';
import { itemLines } from './item-lines.ts';

export function itemSession(
  { course: { context } }: Classroom,
  item: PracticeItem,
  tasks: ItemTask[],
  changes: Partial<WizardSetup> & Pick<WizardSetup, 'trail'>,
  begun: Fields = {},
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
  const fields = { ...fieldsFromTexts(Object.fromEntries(given), context.profile), ...begun };
  return createSession(setup, startWizard({ kind: ITEM_KIND, fields }, setup));
}

/** Whether the learner handed it in. */
export async function fillIn(
  { dialog }: Classroom,
  item: PracticeItem,
  session: WizardSession,
  hooks: WizardHooks = {},
): Promise<boolean> {
  async function look(): Promise<undefined> {
    await dialog.page({ trail: session.setup.trail, title: item.name, lines: itemLines(item), enterLabel: 'go back' });
  }
  return (await runWizard(dialog, session, { look, ...hooks })) === 'save';
}
