import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cutAt, isRestored, keys, pasted } from '../support/terminal.ts';
import { cataloger, closeTerminals, goTo, SAVE } from './support/wizard.ts';

afterEach(closeTerminals);

const RECORD = Buffer.from(
  [
    `Café mll${keys('left', 'left')}i${keys('end')} at 𠮷𠮷${keys('backspace')}ida wrong${keys('ctrl-w', 'backspace')}\r\n`,
    `${goTo('Description')}${pasted('A mill by a creek.\rIt has a wheel.')}\r`,
    `${goTo('Date of Original')}abt 1920\r`,
    `${goTo('Type')}still im\r`,
    SAVE,
  ].join(''),
);

async function fieldsFrom(packets: Buffer[]) {
  const person = await cataloger();
  // A stall of the test between an Esc and the rest of its key gets the allowance that a network does.
  const session = await person.atTitle({ env: { SSH_CONNECTION: 'test' } });
  for (const packet of packets) {
    session.type(packet);
    if (packet.at(-1) !== 0x1b) await setTimeout(2);
  }
  await session.waitFor('✓ Saved');
  await session.close();
  return (await person.records()).map(({ fields }) => fields);
}

test('a record is the same typed in one chunk, byte by byte, or in random cuts', async () => {
  const whole = await fieldsFrom([RECORD]);
  expect(whole).toMatchObject([
    {
      title: ['Café mill at 𠮷ida'],
      description: [expect.stringMatching(/^A mill by a creek\.\sIt has a wheel\.$/)],
      date_of_original: ['1920?'],
      type: ['Still Image'],
    },
  ]);
  expect(await fieldsFrom(cutAt(RECORD, [...RECORD.keys()]))).toEqual(whole);
  const sameWhenCut = async (cuts: number[]) => {
    expect(await fieldsFrom(cutAt(RECORD, cuts))).toEqual(whole);
  };
  const cuts = fc.array(fc.nat(RECORD.length), { minLength: 5, maxLength: 60, size: 'max' });
  await fc.assert(fc.asyncProperty(cuts, sameWhenCut), { seed: 4, numRuns: 4, endOnFailure: true });
});

test('keys typed before the first frame count, even under CI=true', async () => {
  const person = await cataloger();
  const session = person.start({ env: { CI: 'true' } });
  session.type(`Old mill\r${goTo('Date of Original')}1920\r`);
  await session.waitFor('Fieldwise · ');
  session.type(SAVE);
  await session.waitFor('✓ Saved');
  expect(await person.records()).toMatchObject([{ fields: { title: ['Old mill'], date_of_original: ['1920'] } }]);
});

test("a paste's line breaks answer nothing, and one undo takes it back", async () => {
  const session = await (await cataloger()).atTitle();
  session.type(`Mill ${pasted('one\rtwo\r\nthree\r')}`);
  expect(await session.waitFor('› Mill one two three')).toMatch(/^ Title/m);
  session.press('ctrl-y');
  await session.waitFor(/› Mill$/m);
});

describe('nothing is lost', () => {
  const TYPED = `Old mill\r${goTo('Description')}Every last wor`;
  const DRAFT = { title: ['Old mill'], description: ['Every last word'] };

  async function typing() {
    const person = await cataloger();
    const session = await person.atTitle();
    session.type(`${TYPED}d`);
    await session.waitFor('Every last word');
    return { ...person, session };
  }

  test('on Ctrl-C, which waits its turn', async () => {
    const person = await cataloger();
    const session = await person.atTitle();
    session.type(`${TYPED}d${keys('ctrl-c')}`);
    expect(await session.exited).toMatchObject({ exitCode: 0 });
    expect(isRestored(session)).toBe(true);
    expect(session.screen()).toContain('draft is saved');
    expect(await person.leftDraft()).toMatchObject(DRAFT);
  });

  test.each(['SIGTERM', 'SIGHUP', 'SIGINT'] as const)('on %s, with keys still unread', async (signal) => {
    const person = await cataloger();
    const session = await person.atTitle();
    session.kill('SIGSTOP');
    session.type(`${TYPED}d`);
    // The test's own write is not instant.
    await setTimeout(200);
    session.kill(signal);
    session.kill('SIGCONT');
    await session.exited;
    expect(isRestored(session)).toBe(true);
    expect(await person.leftDraft()).toMatchObject(DRAFT);
  });

  test('when the terminal goes away', async () => {
    const { session, leftDraft } = await typing();
    session.hangUp();
    expect(await session.exited).toMatchObject({ exitCode: 129 });
    expect(await leftDraft()).toMatchObject(DRAFT);
  });

  test('on SIGKILL, because the draft is written while the typing goes on', async () => {
    const { session, catalog, leftDraft } = await typing();
    const steady = setInterval(() => session.type('s'), 20);
    const isWritten = () => catalog.unfinished()[0]?.position?.text.includes('words');
    await vi.waitUntil(isWritten, { timeout: 60_000 }).finally(() => clearInterval(steady));
    session.kill('SIGKILL');
    await session.exited;
    expect(await leftDraft()).toMatchObject({ ...DRAFT, description: [expect.stringMatching(/^Every last words+$/)] });
  });

  test('in plain mode, of a half-typed line', async () => {
    const person = await cataloger();
    const session = person.start({ env: { TERM: 'dumb' } });
    await session.waitFor('Title');
    session.type('Old mi');
    await session.waitFor('Old mi');
    session.kill('SIGTERM');
    await session.exited;
    expect(session.output()).not.toContain('\x1b');
    expect(await person.leftDraft()).toMatchObject({ title: ['Old mi'] });
  });
});

test('a title typed ahead at the offer of a draft starts a new record', async () => {
  const person = await cataloger();
  (await person.atTitle()).type(`Left over${keys('ctrl-c')}`);
  await person.leftDraft();
  const session = person.start();
  session.type('Lock 2\r');
  await session.waitFor(/^ Description/m);
  session.type(SAVE);
  await session.waitFor('Saved "Lock 2"');
  expect((await person.leftDraft()).title).toEqual(['Left over']);
});

test('a default that is half typed is not given to every record', async () => {
  const person = await cataloger('dublin-core');
  const session = person.start({}, []);
  await session.waitFor('Settings');
  session.type(`${keys('end', 'up')}\r\r${goTo('Publisher')}Fonda Library\rBox 1 of the${keys('ctrl-c')}`);
  await session.waitFor(/not finished.*\s*Box 1 of the/);
  expect(person.catalog.settings().defaults).toEqual({ publisher: ['Fonda Library'] });
});
