import { expect, test } from 'vitest';
import { ON_REVIEW, positionOf, startWizard, typedFields } from '../../src/wizard/box.ts';
import { reduce } from '../../src/wizard/reducer.ts';
import { wizardFor } from '../support/wizard.ts';

function resumed({ state, setup }) {
  return startWizard(state().content, setup, JSON.parse(JSON.stringify(positionOf(state()))));
}

test('a value that was only being looked at is not rewritten by resuming', async () => {
  const wizard = (await wizardFor('nyheritage', { date_of_original: ['abt 1920'] })).at('date_of_original');
  const state = reduce(resumed(wizard), { type: 'review' }, wizard.setup);
  expect(typedFields(state, wizard.setup).date_of_original).toEqual(['abt 1920']);
});

test('a detour from the review still leads back there after resuming', async () => {
  const wizard = (await wizardFor('nyheritage')).do('review').at('title').type('Mill');
  expect(reduce(resumed(wizard), { type: 'accept' }, wizard.setup).onReview).toBe(true);
});

test('one undo brings back a ready-made value that was typed over', async () => {
  const wizard = (await wizardFor('nyheritage', { title: ['Lock 9'] }, { origins: { title: 'Copied' } })).type('Oops');
  expect(wizard.state().buffer.text).toBe('Oops');
  wizard.session.dispatch({ type: 'edit', edit: { kind: 'undo' } });
  expect(wizard.state().buffer.text).toBe('Lock 9');
});

test('at a warning, a space goes on with the answer, and a letter starts the next', async () => {
  const wizard = (await wizardFor('nyheritage')).answer('The mill').answer(' at Fonda').type('A view');
  expect(wizard.fields()).toMatchObject({ title: ['The mill at Fonda'], description: ['A view'] });
});

test('going back from a review that the person came in at leaves', async () => {
  const { setup } = await wizardFor('nyheritage', {}, { beginsOnReview: true });
  const state = startWizard({ kind: 'item', fields: {} }, setup, ON_REVIEW);
  expect(reduce(state, { type: 'back' }, setup).request).toBe('leave');
});
