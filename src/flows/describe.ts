/** One record through the wizard, from its draft to the catalog. */

import { ruleContext } from '../catalog/rule-context.ts';
import type { CatalogRecord } from '../catalog/types.ts';
import type { Work, WorkHandle } from '../catalog/work-types.ts';
import type { Line } from '../dialog/lines.ts';
import { fieldsMeaning, ITEM_KIND, inAskingOrder } from '../profile/fields.ts';
import type { Fields, Profile } from '../profile/types.ts';
import { hasViewer, openInViewer } from '../scans/viewer.ts';
import { UserError } from '../support/errors.ts';
import { same } from '../support/json.ts';
import { positionOf, startWizard, typedFields } from '../wizard/box.ts';
import { routeFor } from '../wizard/route.ts';
import { createSession, type WizardSession } from '../wizard/session.ts';
import type { WizardSetup, WizardState } from '../wizard/types.ts';
import { troubleLine } from '../wizard/wording.ts';
import { autosave } from './autosave.ts';
import type { Desk } from './desk.ts';
import { editParts } from './parts.ts';
import { runWizard, type WizardHooks } from './run-wizard.ts';
import { saveWork } from './save-work.ts';
import { defaultsFor } from './starting.ts';

export interface Job {
  work: Work;
  /** Given for work that is already on disk. */
  handle?: WorkHandle;
  /** Opens this field, and then the review. */
  field?: string;
  quick?: boolean;
  template?: string;
  origins?: Record<string, string>;
  notice?: Line[];
  /** The file being described, where it stands in its folder, and the names of the others that are not yet. */
  scan?: { path: string; place?: string; others: string[] };
  /** The files and folders being walked through, as full paths. */
  scans?: string[];
}

function setupFor({ catalog }: Desk, { work, quick, template, origins, scan }: Job): WizardSetup {
  const { kind } = work.content;
  const context = { ...ruleContext(catalog, kind, work.id), suggest: true };
  const { profile, hostSupplied } = context;
  const route = routeFor(profile, { defaults: defaultsFor(catalog, kind, template), hostSupplied, quick });
  let previous: Fields | undefined;
  return {
    context,
    route,
    origins,
    trail: [profile.name, ...(scan?.place ? [scan.place] : [])],
    beginsOnReview: work.base !== undefined,
    allowsParts: kind === ITEM_KIND,
    lookLabel: scan && hasViewer() ? 'view scan' : undefined,
    thesaurusTipAt: route.find((id) => fieldsMeaning(profile, 'subject').some((field) => field.id === id)),
    // Read on first use, so that the first question does not wait for the catalog's index.
    previous(fieldId) {
      const field = profile.fields.find(({ id }) => id === fieldId);
      if (field?.unique || field?.meaning === 'title') return undefined;
      previous ??= catalog.lastSaved(kind)?.fields ?? {};
      return previous[fieldId];
    },
  };
}

/** Puts the first question up to be read while slower preparations are made. */
export function drawFirstQuestion(desk: Desk, job: Job): void {
  const setup = setupFor(desk, job);
  desk.dialog.drawWizard?.(createSession(setup, startWizard(job.work.content, setup)));
}

/** Returns the stored record, or undefined if the person left it unfinished. */
export async function describe(desk: Desk, job: Job): Promise<CatalogRecord | undefined> {
  const { dialog, catalog } = desk;
  const { work, scan, quick, template, scans } = job;
  const setup = setupFor(desk, job);
  const start = startWizard(work.content, setup, job.field ?? work.position);
  const session = createSession(setup, { ...start, notice: job.notice ?? [] });
  const handle = job.handle ?? catalog.beginWork();
  const untouched = typedFields(start, setup);
  let isOnDisk = job.handle !== undefined;
  const workNow = (state: WizardState): Work => ({
    ...work,
    content: state.content,
    position: { ...positionOf(state), begun: { quick, template, scans } },
  });
  // Merely looking through the fields leaves no draft behind.
  const hasNews = (state: WizardState): boolean => {
    const fields = typedFields(state, setup);
    const isChanged = setup.context.profile.fields.some(
      ({ id, derive }) => !derive && !same(fields[id], untouched[id]),
    );
    return job.handle !== undefined || isChanged || !same(state.content.parts, work.content.parts);
  };
  const keeper = autosave(dialog, session, (state) => {
    if (!isOnDisk && !hasNews(state)) return '';
    handle.write(workNow(state));
    isOnDisk = true;
    return 'draft saved';
  });
  const hooks: WizardHooks = {
    parts: () => editParts(dialog, session, scan?.others ?? []),
    look: async () => (scan && openInViewer(scan.path) ? [] : [troubleLine('This file cannot be opened in a viewer.')]),
  };

  let ending: 'saved' | 'dropped' | 'kept' = 'kept';
  try {
    for (;;) {
      if ((await runWizard(dialog, session, hooks)) === 'save') {
        const record = await trySaving(desk, workNow(session.state()), session);
        if (!record) continue;
        ending = 'saved';
        return record;
      }
      const choice = hasNews(session.state()) ? await askBeforeLeaving(desk, session, keeper.flush(), work) : 'dropped';
      if (!choice) continue;
      ending = choice;
      return undefined;
    }
  } finally {
    dialog.collectTyping?.(session);
    if (ending === 'kept' && !hasNews(session.state())) ending = 'dropped';
    const failure = ending === 'kept' ? keeper.flush() : undefined;
    keeper.stop();
    if (ending === 'kept') handle.release();
    else handle.discard();
    if (failure) dialog.sayOnExit(rescueText(failure, typedFields(session.state(), setup), setup.context.profile));
    else if (ending === 'kept' && isOnDisk)
      dialog.sayOnExit('Your draft is saved. Run "fieldwise" to carry on with it.');
  }
}

async function trySaving(desk: Desk, work: Work, session: WizardSession): Promise<CatalogRecord | undefined> {
  try {
    return await saveWork(desk, work);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    session.dispatch({ type: 'notify', notice: [troubleLine(`Not saved. ${error.message} ${error.remedy}`)] });
    return undefined;
  }
}

function askBeforeLeaving(
  { dialog }: Desk,
  { setup }: WizardSession,
  failure: UserError | undefined,
  { base }: Work,
): Promise<'kept' | 'dropped' | undefined> {
  return dialog.menu<'kept' | 'dropped' | undefined>({
    trail: setup.trail,
    title: 'Leave this record?',
    intro: failure ? [troubleLine(`${failure.message} ${failure.remedy}`)] : [],
    items: [
      { value: undefined, label: 'No, keep going' },
      ...(failure ? [] : [{ value: 'kept' as const, label: 'Leave, and keep my draft for later' }]),
      { value: 'dropped', label: base ? 'Leave, and throw my changes away' : 'Leave, and throw it away' },
    ],
  });
}

/** The last resort when the disk refuses: the words stay on the terminal, to be copied. */
function rescueText(failure: UserError, fields: Fields, profile: Profile): string {
  const lines = inAskingOrder(profile).flatMap(({ id, label }) =>
    fields[id] ? [`${label}: ${fields[id].join('; ')}`] : [],
  );
  return [failure.message, 'The draft is not saved, so here is what you typed:', '', ...lines].join('\n');
}
