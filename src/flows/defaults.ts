/** Giving and changing the values that new records start with, through the wizard itself. */
import { startingFields } from '../catalog/blank.ts';
import { ruleContext } from '../catalog/rule-context.ts';
import type { Settings } from '../catalog/types.ts';
import { toned } from '../dialog/lines.ts';
import { ITEM_KIND, inAskingOrder } from '../profile/fields.ts';
import type { Fields } from '../profile/types.ts';
import { same } from '../support/json.ts';
import { ON_REVIEW, startWizard } from '../wizard/box.ts';
import { findingsOn } from '../wizard/review.ts';
import { setUpRoute } from '../wizard/route.ts';
import { createSession } from '../wizard/session.ts';
import { putBack } from '../wizard/take.ts';
import type { WizardSetup, WizardState } from '../wizard/types.ts';
import { autosave } from './autosave.ts';
import type { Desk } from './desk.ts';
import { runWizard } from './run-wizard.ts';

/** The first set-up asks the usual questions in turn. */
export function askForDefaults(desk: Desk): Promise<boolean> {
  const route = setUpRoute(desk.catalog.profile);
  return route.length === 0 ? Promise.resolve(true) : walk(desk, { route, isFirst: true });
}

/** Later changes start from the review, where any field that items can share may be given a default. */
export function changeDefaults(desk: Desk, template?: string): Promise<boolean> {
  const shareable = inAskingOrder(desk.catalog.profile).filter(
    ({ unique, derive, obligation, meaning }) =>
      !unique && !derive && obligation !== 'leave-blank' && meaning !== 'title',
  );
  const isUsual = (ask: string): number => Number(ask === (template === undefined ? 'once' : 'item'));
  const route = shareable.toSorted((a, b) => isUsual(b.ask) - isUsual(a.ask)).map(({ id }) => id);
  return walk(desk, { route, template });
}

interface Walk {
  route: string[];
  template?: string;
  isFirst?: boolean;
}

/** Every answer is stored as it is accepted. Returns whether the person went through to the end. */
async function walk({ dialog, catalog }: Desk, { route, template, isFirst }: Walk): Promise<boolean> {
  const setup: WizardSetup = {
    context: { ...ruleContext(catalog), suggest: true },
    route,
    routeOnly: true,
    givesDefaults: true,
    beginsOnReview: !isFirst,
    trail: [catalog.profile.name, template === undefined ? 'The same for every item' : `Template "${template}"`],
    saveLabel: isFirst ? 'Use these for every item' : 'Done',
  };
  const before = startingFields(catalog, ITEM_KIND, template);
  const start = startWizard({ kind: ITEM_KIND, fields: before }, setup, isFirst ? undefined : ON_REVIEW);
  const notice = [toned('quiet', 'Skip any that differ from item to item.')];
  const session = createSession(setup, isFirst ? { ...start, notice } : start);
  const changed = new Set<string>();

  function store(state: WizardState, isWhole: boolean = false): string {
    const { fields } = (halfTyped(state) ? state : putBack(state, setup)).content;
    // A value that is being changed has left its field for the box, and stays as it was stored.
    const isBeingChanged = (id: string): boolean => id === halfTyped(state) && Boolean(state.buffer.past[0]?.text);
    const finished = route.filter((id) => !isBeingChanged(id));
    for (const id of finished)
      if (!same(fields[id], before[id]) || (isWhole && isFirst && !fields[id])) changed.add(id);
    // A term that is not in its list must not be written into every record unasked.
    const faulty = new Set(
      findingsOn(fields, state, setup).flatMap(({ field, severity }) => (severity === 'error' ? field : [])),
    );
    const sound = finished.filter((id) => changed.has(id) && (isWhole || !faulty.has(id)));
    const changes: Fields = Object.fromEntries(sound.map((id) => [id, fields[id] ?? []]));
    catalog.changeSettings((settings) => withChanges(settings, changes, template));
    return changed.size > 0 && !halfTyped(state) ? 'saved' : '';
  }

  const keeper = autosave(dialog, session, store);
  try {
    const isWhole = (await runWizard(dialog, session)) === 'save';
    store(session.state(), isWhole);
    return isWhole;
  } finally {
    keeper.flush();
    keeper.stop();
    const state = session.state();
    if (halfTyped(state) && state.buffer.text !== '')
      dialog.sayOnExit(`This was not finished, so new records will not start with it: ${state.buffer.text}`);
  }
}

/** Half a name is no default. */
function halfTyped({ onReview, touched, field }: WizardState): string | undefined {
  return touched && !onReview ? field : undefined;
}

function withChanges(settings: Settings, changes: Fields, template: string | undefined): Settings {
  if (template === undefined) return { ...settings, defaults: { ...settings.defaults, ...changes } };
  return {
    ...settings,
    templates: { ...settings.templates, [template]: { ...settings.templates[template], ...changes } },
  };
}
