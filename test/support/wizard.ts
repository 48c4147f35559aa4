/** Drives the wizard's reducer as a person would, with no screen. */
import { textOf } from '../../src/dialog/lines.ts';
import { loadProfile } from '../../src/profile/load.ts';
import type { Fields } from '../../src/profile/types.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { assess, optionsOf } from '../../src/wizard/assess.ts';
import { startWizard, typedFields } from '../../src/wizard/box.ts';
import { routeFor } from '../../src/wizard/route.ts';
import { createSession } from '../../src/wizard/session.ts';
import type { WizardAction, WizardSetup } from '../../src/wizard/types.ts';
import { optionText } from '../../src/wizard/wording.ts';

type Simple = Exclude<
  WizardAction['type'],
  'edit' | 'highlight' | 'choose' | 'open' | 'request' | 'notify' | 'replace'
>;

export async function wizardFor(profileId: string, fields: Fields = {}, changes: Partial<WizardSetup> = {}) {
  const profile = await loadProfile(profileId);
  const context = { profile, library: openLibrary({ profile }), today: new Date('2026-06-01'), suggest: true };
  const setup = { context, route: routeFor(profile, { defaults: {} }), trail: [profile.name], ...changes };
  const session = createSession(setup, startWizard({ kind: 'item', fields }, setup));
  const { state, dispatch } = session;
  const wizard = {
    session,
    setup,
    state,
    type(text: string) {
      for (const letter of text) dispatch({ type: 'edit', edit: { kind: 'insert', text: letter } });
      return wizard;
    },
    do(...types: Simple[]) {
      for (const type of types) dispatch({ type, width: 40 } as WizardAction);
      return wizard;
    },
    at(field: string) {
      dispatch({ type: 'open', field });
      return wizard;
    },
    answer: (text: string) => wizard.type(text).do('accept'),
    fields: () => typedFields(state(), setup),
    notice: () => state().notice.map(textOf).join('\n'),
    options: () =>
      optionsOf(state(), setup).options.map((option) => textOf(optionText(option, () => assess(state(), setup)).label)),
  };
  return wizard;
}
