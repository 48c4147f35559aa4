import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { positionOf, startWizard } from '../../src/wizard/box.ts';
import { reviewOf } from '../../src/wizard/review.ts';
import { routeFor } from '../../src/wizard/route.ts';
import { wizardFor } from '../support/wizard.ts';

const newYork = (fields = {}, changes = {}) => wizardFor('nyheritage', fields, changes);

describe('moving about', () => {
  test('Enter takes the answer and asks the next question; back finds it again', async () => {
    const wizard = (await newYork()).answer('Old mill');
    expect(wizard.state().field).toBe('description');
    wizard.type('Half a tho').do('back');
    expect(wizard.state().buffer.text).toBe('Old mill');
    expect(wizard.fields().description).toEqual(['Half a tho']);
  });

  test('a required field can be skipped, and the next screen says that it is needed', async () => {
    const wizard = (await newYork()).do('accept');
    expect(wizard.state().field).toBe('description');
    expect(wizard.notice()).toMatch(/^✗ Title/);
  });

  test('back from the first question asks to leave, and keeps the text', async () => {
    const wizard = (await newYork()).type('Old').do('back');
    expect(wizard.state().request).toBe('leave');
    expect(wizard.state().buffer.text).toBe('Old');
  });

  test('a field off the route leads back to where the person was', async () => {
    const wizard = (await newYork()).answer('Old mill').at('notes').answer('Burned in 1931.');
    expect(wizard.state().field).toBe('description');
  });

  test('a field opened from the review leads back to the review', async () => {
    const wizard = (await newYork()).do('review').at('title').answer('Old mill');
    expect(wizard.state().onReview).toBe(true);
  });

  test('a visit does not rewrite or split a stored value', async () => {
    const fields = { date_of_original: ['about 1920'], subject: ['Mills; Rivers'] };
    const wizard = (await newYork(fields)).at('date_of_original').do('accept').at('subject').do('up', 'down', 'review');
    expect(wizard.fields()).toMatchObject(fields);
  });
});

describe('answers', () => {
  test('everyday typing is written in the form, and the worked-out field follows it', async () => {
    const wizard = (await newYork()).at('date_of_original').answer('abt 1920');
    expect(wizard.fields()).toMatchObject({ date_of_original: ['1920?'], hidden_date: ['1920'] });
    wizard.do('back');
    wizard.session.dispatch({ type: 'edit', edit: { kind: 'replace', text: '1934 to 1936' } });
    expect(wizard.do('accept').fields().hidden_date).toEqual(['1934', '1935', '1936']);
  });

  test("the person's own value in a worked-out field survives", async () => {
    const wizard = (await newYork()).at('date_of_original').answer('1920').at('hidden_date');
    wizard.do('remove-value').answer('1919').at('date_of_original');
    wizard.session.dispatch({ type: 'edit', edit: { kind: 'replace', text: '1921' } });
    expect(wizard.do('accept').fields().hidden_date).toEqual(['1919']);
  });

  test('an ambiguous date gets a choice', async () => {
    const wizard = (await newYork()).at('date_of_original').answer('3/4/1922');
    expect(wizard.state().field).toBe('date_of_original');
    expect(
      wizard
        .options()
        .slice(0, 2)
        .map((label) => label.slice(0, 10)),
    ).toEqual(['1922-03-04', '1922-04-03']);
    expect(wizard.do('down', 'accept').fields().date_of_original).toEqual(['1922-04-03']);
  });

  test('an error gets a second look, but does not keep anyone from moving on', async () => {
    const wizard = (await newYork()).at('date_of_original').answer('1931-02-29');
    expect(wizard.options().at(-1)).toBe('Leave it for now, and fix it later');
    wizard.session.dispatch({ type: 'highlight', index: wizard.options().length - 1 });
    expect(wizard.do('accept').state().field).toBe('type');
    expect(wizard.fields().date_of_original).toEqual(['1931-02-29']);
  });

  test('one key takes a fix', async () => {
    const wizard = (await newYork()).type('The old mill').do('fix');
    expect(wizard.state().buffer.text).toBe('Old mill');
    expect(wizard.at('creator').type('Fred Long').do('fix').fields().creator).toEqual(['Long, Fred']);
  });

  test('a warning that the person keeps stays quiet', async () => {
    const wizard = (await newYork()).answer('The Dalles from the river').do('down', 'accept', 'review');
    expect(wizard.fields().title).toEqual(['The Dalles from the river']);
    const title = reviewOf(wizard.state(), wizard.setup).entries.find((entry) => entry.field?.id === 'title');
    expect(title.findings).toEqual([]);
  });

  test('typing on past a warning answers the next question', async () => {
    const wizard = (await newYork()).answer('The old mill').type('A stone mill.');
    expect(wizard.fields()).toMatchObject({ title: ['The old mill'], description: ['A stone mill.'] });
    expect(wizard.state().content.kept).toBeUndefined();
  });

  test('a date in the wrong field is moved', async () => {
    const wizard = (await wizardFor('scdl')).at('date').answer('c. 1763').do('accept');
    expect(wizard.fields()).toEqual({ approximate_date: ['circa 1763'] });
    expect(wizard.notice()).toContain('Approximate Date: circa 1763');
  });

  test('an estimate is asked for only when there is no date', async () => {
    expect((await wizardFor('scdl')).at('date').do('accept').state().field).toBe('approximate_date');
    expect((await wizardFor('scdl')).at('date').answer('1851').do('accept').state().field).not.toBe('approximate_date');
  });

  test("one key repeats the last record's value", async () => {
    const wizard = await newYork({}, { previous: (id) => ({ subject: ['Mills', 'Rivers'] })[id] });
    expect(wizard.at('subject').do('repeat-last', 'accept').fields().subject).toEqual(['Mills', 'Rivers']);
  });

  test('typing replaces a ready-made value, and undo brings it back', async () => {
    const wizard = (await newYork({ description: ['Copied.'] }, { origins: { description: 'Copied' } })).at(
      'description',
    );
    expect(wizard.type('N').state().buffer.text).toBe('N');
    wizard.session.dispatch({ type: 'edit', edit: { kind: 'undo' } });
    wizard.session.dispatch({ type: 'edit', edit: { kind: 'undo' } });
    expect(wizard.state().buffer.text).toBe('Copied.');
  });

  test('a ready-made value that the person has changed is no longer typed over', async () => {
    const wizard = await newYork({ description: ['Copied.'] }, { origins: { description: 'Copied' } });
    expect(wizard.at('description').answer('Mine').do('back').type(' too').state().buffer.text).toBe('Mine too');
  });

  test('unaided, nothing is rewritten or flagged', async () => {
    const wizard = (await newYork({}, { unaided: true })).at('date_of_original').answer('abt 1920');
    expect(wizard.fields().date_of_original).toEqual(['abt 1920']);
    expect(wizard.do('review').notice()).toBe('');
  });
});

describe('term lists', () => {
  test('an empty box lists the choices, and Enter takes none of them', async () => {
    const wizard = (await newYork()).at('type');
    expect(wizard.options()).toContain('Still Image');
    expect(wizard.do('accept').fields().type).toBeUndefined();
  });

  test('a typo finds the term', async () => {
    const wizard = (await newYork()).at('physical_format').answer('potscards');
    expect(wizard.fields().physical_format).toEqual(['Postcards']);
  });

  test('one field narrows another, and changing it flags what no longer fits', async () => {
    const wizard = (await newYork()).at('type').answer('sound').do('accept');
    expect(wizard.options()).toContain('Oral histories');
    expect(wizard.options()).not.toContain('Postcards');
    wizard.answer('oral hist').at('type').do('remove-value').answer('still image');
    expect(wizard.notice()).toMatch(/Physical Format|Oral histories/);
  });
});

describe('repeatable fields', () => {
  const withSubjects = async () => (await newYork()).at('subject').answer('Mills').answer('Rivers; Barns');

  test('values are added one by one or several at once', async () => {
    expect((await withSubjects()).fields().subject).toEqual(['Mills', 'Rivers', 'Barns']);
  });

  test('a value is edited in place', async () => {
    const wizard = (await withSubjects()).do('up', 'up').answer(' and streams');
    expect(wizard.fields().subject).toEqual(['Mills', 'Rivers and streams', 'Barns']);
  });

  test('a value is moved', async () => {
    expect((await withSubjects()).do('raise-value', 'raise-value', 'accept').fields().subject).toEqual([
      'Barns',
      'Mills',
      'Rivers',
    ]);
  });

  test('a value is removed, and undo brings it back', async () => {
    const wizard = (await withSubjects()).do('up', 'up', 'remove-value');
    expect(wizard.fields().subject).toEqual(['Mills', 'Barns']);
    wizard.session.dispatch({ type: 'edit', edit: { kind: 'undo' } });
    expect(wizard.fields().subject).toEqual(['Mills', 'Rivers', 'Barns']);
  });
});

describe('the review', () => {
  test('puts errors first and starts on them', async () => {
    const wizard = (await newYork()).answer('Old mill').do('review');
    const { entries, highlight, hasErrors } = reviewOf(wizard.state(), wizard.setup);
    expect(hasErrors).toBe(true);
    expect(
      entries
        .slice(1, 4)
        .map(({ field }) => field.id)
        .sort(),
    ).toEqual(['collection_id', 'file_name', 'rights']);
    expect(highlight).toBe(1);
    expect(wizard.do('review').state().request).toBe('save');
  });
});

describe('routes', () => {
  test('a field with a default, or one that was declined, is not asked', async () => {
    const profile = await loadProfile('nyheritage');
    const route = routeFor(profile, { defaults: { collection_id: ['VTP001'], technical_data: [], rights: [] } });
    expect(route).toEqual(expect.arrayContaining(['title', 'rights', 'holding_institution']));
    expect(route.filter((id) => ['collection_id', 'technical_data', 'hidden_date'].includes(id))).toEqual([]);
  });

  test('quick mode asks what is required and has no default', async () => {
    const route = routeFor(await loadProfile('nyheritage'), { defaults: { collection_id: ['VTP001'] }, quick: true });
    expect(route).toEqual(['title', 'file_name', 'rights']);
  });

  test('quick mode asks one field of each group', async () => {
    const profile = await loadProfile('bigsky');
    const route = routeFor(profile, { defaults: {}, quick: true });
    expect(profile.groups.map(({ fields }) => fields.filter((id) => route.includes(id)).length)).toEqual([1, 1, 1]);
  });

  test('what the host makes is not asked', async () => {
    const profile = await loadProfile('scdl');
    const { id } = profile.fields.find(({ hostMaySupply }) => hostMaySupply);
    expect(routeFor(profile, { defaults: {} })).toContain(id);
    expect(routeFor(profile, { defaults: {}, hostSupplied: [id] })).not.toContain(id);
  });
});

test.each(shippedProfiles().map(({ id }) => id))(
  'in %s, moving about never loses a word, nor does resuming',
  async (id) => {
    const moves = ['back', 'skip', 'review', 'up', 'down', 'raise-value', 'keep'];
    const step = fc.oneof(fc.constantFrom(...moves), fc.constant('type'));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
        const wizard = await wizardFor(id);
        const words = [];
        for (const [index, each] of steps.entries()) {
          // Typing over a selected value replaces it on purpose.
          if (each !== 'type') wizard.do(each, 'resume');
          else if (!wizard.state().onReview && !wizard.state().selected) {
            wizard.session.dispatch({ type: 'edit', edit: { kind: 'text-end' } });
            words.push(`qzxw${index}k`);
            wizard.type(` ${words.at(-1)}`);
          }
        }
        const resumed = startWizard(wizard.state().content, wizard.setup, positionOf(wizard.state()));
        const held = JSON.stringify([resumed.content.fields, resumed.buffer.text]).toLowerCase();
        expect(words.filter((word) => !held.includes(word))).toEqual([]);
      }),
      { seed: 20261, numRuns: 25 },
    );
  },
);

test('a walk through some of the fields still reports a required one left blank', async () => {
  const { state, setup } = (await newYork({}, { route: ['title', 'description'], routeOnly: true })).do('review');
  expect(reviewOf(state(), setup).summary).toBe('1 error to fix.');
});
