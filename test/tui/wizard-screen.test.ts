import { afterEach, describe, expect, test } from 'vitest';
import { shippedProfiles } from '../../src/profile/load.ts';
import type { Field } from '../../src/profile/types.ts';
import { keys, type TestTerminal } from '../support/terminal.ts';
import { cataloger, closeTerminals, goTo } from './support/wizard.ts';

afterEach(closeTerminals);

const squeezed = (text: string) => text.replace(/\s/g, '');

/** The name, the whole question, the box with the cursor in it, and the way out are all in sight. */
function showsField(session: TestTerminal, { label, question }: Field): boolean {
  const lines = session.lines();
  const foot = lines.slice(-2).join(' ');
  return (
    lines.some((line) => line.startsWith(` ${label}  `)) &&
    squeezed(session.screen()).includes(squeezed(question)) &&
    lines.slice(0, session.cursor().row + 1).findLast((line) => !line.startsWith('   '))?.[1] === '›' &&
    lines.at(-1) !== '' &&
    ['Enter', 'Esc back', 'F1 full rules'].every((hint) => foot.includes(hint))
  );
}

describe.each([
  [80, 24],
  [60, 16],
])('at %i by %i', (columns, rows) => {
  test.each(shippedProfiles().map(({ id }) => id))('every field of %s fits, with some help', async (profile) => {
    const { catalog, atTitle } = await cataloger(profile);
    const session = await atTitle({ columns, rows });
    for (const field of catalog.profile.fields.filter(({ obligation }) => obligation !== 'leave-blank')) {
      session.type(goTo(field.label));
      await session.waitFor(() => showsField(session, field));
      const hasHelp = field.guidance.length + field.examples.length > 0;
      if (hasHelp) expect.soft(session.screen()).toMatch(/•|[Ee]xample/);
    }
    session.press('ctrl-s');
    await session.waitFor((screen) => /review/.test(screen) && /save/i.test(screen) && screen.includes('F1 help'));
  });
});

test('a resize keeps the text, and a larger terminal shows more', async () => {
  const { catalog, atTitle } = await cataloger();
  const field = catalog.profile.fields.find(({ label }) => label === 'Date of Original') as Field;
  const session = await atTitle();
  session.type(`${goTo(field.label)}1920`);
  const amounts: number[] = [];
  for (const [columns, rows] of [
    [60, 16],
    [80, 24],
    [140, 50],
  ]) {
    session.resize(columns, rows);
    amounts.push(
      squeezed(await session.waitFor((screen) => showsField(session, field) && screen.includes('› 1920'))).length,
    );
  }
  expect(amounts).toEqual(amounts.toSorted((a, b) => a - b));
  expect(new Set(amounts).size).toBe(3);
});

async function outputWith(env: Record<string, string>) {
  const session = await (await cataloger()).atTitle({ env });
  for (const [typed, awaited] of [
    [`${goTo('Date of Original')}abt 1920`, '1920?'],
    [keys('f1'), 'scroll'],
    [keys('enter', 'ctrl-s'), 'review'],
  ]) {
    session.type(typed);
    await session.waitFor(awaited);
  }
  return session.output();
}

test('NO_COLOR takes the colors away', async () => {
  const color = /\[0;(\d;)*3\d[;m]/;
  expect(await outputWith({})).toMatch(color);
  expect(await outputWith({ NO_COLOR: '1' })).not.toMatch(color);
});

test('the C locale gets only ASCII', async () => {
  expect(await outputWith({ LANG: 'C' })).toMatch(/^[\0-~]+$/);
});

test("a record's escape sequences are never sent", async () => {
  const { catalog, start } = await cataloger();
  const hostile = 'Mill\x1b]0;owned\x07\x1b[31;5m\x9b3J\u202eend';
  const { id } = catalog.save({
    kind: 'item',
    status: 'draft',
    fields: { title: [hostile], subject: [hostile, 'Mills'] },
  });
  const session = start({}, ['edit', id]);
  await session.waitFor('review');
  for (const label of ['Title', 'Subject']) {
    session.type(goTo(label));
    await session.waitFor(new RegExp(`^ ${label}  [^]*owned`, 'm'));
  }
  for (const sequence of ['\x1b]', '\x07', '\x1b[31;5m', '\x9b', '\u202e'])
    expect(session.output()).not.toContain(sequence);
});
