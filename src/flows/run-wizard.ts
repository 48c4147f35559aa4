/** Runs the wizard, and serves the requests that need another screen. */
import { keyTable, type Line, toned } from '../dialog/lines.ts';
import { type Item, itemSource } from '../dialog/prompts.ts';
import { fold, oneLine } from '../support/text.ts';
import { currentField, typedFields } from '../wizard/box.ts';
import type { Dialog } from '../wizard/dialog.ts';
import { fieldEntries, needsAttention } from '../wizard/review.ts';
import type { WizardSession } from '../wizard/session.ts';
import { findingLine, markOf, obligationOf, rulesPage, trailOf } from '../wizard/wording.ts';
import { askAboutRights } from './rights-helper.ts';

/** Each may return a notice for the wizard to show. */
export type WizardHooks = Partial<Record<'look' | 'parts' | 'hint', () => Promise<Line[] | undefined>>>;

const ASIDE_LENGTH = 44;

/** Returns when the person asks to save or to leave. Call it again to carry on. */
export async function runWizard(
  dialog: Dialog,
  session: WizardSession,
  hooks: WizardHooks = {},
): Promise<'save' | 'leave'> {
  for (;;) {
    const request = await dialog.wizard(session);
    session.dispatch({ type: 'resume' });
    if (request === 'save' || request === 'leave') return request;
    if (request === 'help') await showHelp(dialog, session);
    else if (request === 'go-to') await chooseField(dialog, session);
    else if (request === 'rights-helper') await askAboutRights(dialog, session);
    else session.dispatch({ type: 'notify', notice: (await hooks[request]?.()) ?? [] });
  }
}

async function showHelp(dialog: Dialog, { state, setup }: WizardSession): Promise<void> {
  const keys = keyTable(dialog.wizardHelp.map(([key, label]) => ({ key, label })));
  const field = currentField(state(), setup);
  const rules = state().onReview
    ? [
        'Check your answers here, and open any of them to change it.',
        'An error (✗) keeps a record from being complete, but you can always save it as a draft.',
        'A warning (!) is advice from the guideline, which you may decline.',
      ]
    : rulesPage(field, setup.context.profile);
  await dialog.page({
    trail: trailOf(state(), setup),
    title: state().onReview ? 'The review' : field.label,
    lines: [...rules, '', toned('strong', 'Getting around'), ...keys],
    enterLabel: 'go back',
    isAside: true,
  });
}

async function chooseField(dialog: Dialog, { state, setup, dispatch }: WizardSession): Promise<void> {
  const entries = fieldEntries(typedFields(state(), setup), state(), setup);
  const isAsked = ({ field }: (typeof entries)[number]): number => Number(setup.route.includes(field.id));
  const fields = entries
    .toSorted((a, b) => isAsked(b) - isAsked(a))
    .map((entry) => {
      const { field, values, findings } = entry;
      const [finding] = needsAttention(entry) ? findings : [];
      const item: Item<string> = {
        value: field.id,
        label: [
          finding ? markOf(finding.severity) : { text: values.length > 0 ? '✓ ' : '  ', tone: 'good' },
          { text: field.label },
        ],
        aside: oneLine(values.join('; ').slice(0, 2 * ASIDE_LENGTH)) || obligationOf(field, setup.context.profile),
        detail: [finding ? findingLine(finding) : field.question],
      };
      return { item, name: fold(field.label), about: fold([...field.aliases, field.question].join(' ')) };
    });
  const review = { item: { value: '', label: '  Review and save' }, name: 'review and save', about: '' };
  const all = state().onReview ? fields : [...fields, review];
  const answer = await dialog.search({
    trail: trailOf(state(), setup),
    title: 'Go to a field',
    enterLabel: 'go',
    empty: 'No field has that name. Try fewer letters.',
    initial: state().onReview
      ? 0
      : Math.max(
          0,
          all.findIndex(({ item }) => item.value === state().field),
        ),
    find(query) {
      const wanted = fold(query);
      const holds = (text: string): boolean => wanted.split(' ').every((word) => ` ${text}`.includes(` ${word}`));
      const found = [
        ...all.filter(({ name }) => name === wanted),
        ...all.filter(({ name }) => name.startsWith(wanted)),
        ...all.filter(({ name }) => holds(name)),
        ...all.filter(({ name, about }) => holds(`${name} ${about}`)),
      ];
      return itemSource([...new Set(found)].map(({ item }) => item));
    },
  });
  if (answer?.value !== undefined) dispatch(answer.value ? { type: 'open', field: answer.value } : { type: 'review' });
}
