import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { expect, test, vi } from 'vitest';
import { Wizard } from '../../src/tui/wizard/Wizard.tsx';
import { keys, pasted } from '../support/terminal.ts';
import { wizardFor } from '../support/wizard.ts';

async function shown(field: string, fields = {}) {
  const wizard = (await wizardFor('nyheritage', fields)).at(field);
  const done = vi.fn();
  const editExternally = async (text: string) => ({ text: `${text} And more.` });
  const { stdin, lastFrame } = render(<Wizard session={wizard.session} editExternally={editExternally} done={done} />);
  const frame = () => stripVTControlCharacters(lastFrame() ?? '');
  const sees = (text: string | RegExp) => vi.waitFor(() => expect(frame()).toMatch(text), { timeout: 30_000 });
  return { wizard, done, type: stdin.write, frame, sees };
}

test('a field shows its progress, obligation, question, guidance, examples and keys', async () => {
  const { frame } = await shown('date_of_original');
  for (const part of [/6 of \d+/, /Date of Original +recommended/, /When was/, /• /, /1917-09-15/, /F1 full rules/]) {
    expect(frame()).toMatch(part);
  }
});

test('typing shows what will be written, and what follows from it', async () => {
  const { type, sees } = await shown('date_of_original');
  type('abt 1920');
  await sees('Will be written as  1920?');
  await sees('Hidden Date will be filled in as 1920.');
});

test('a fault is shown with its reason and a fix for one key', async () => {
  const { type, sees } = await shown('title');
  type('The old mill');
  await sees(/! .*\n.*Tab → Old mill\n.*sorted/);
  type(keys('tab'));
  await sees('› Old mill');
});

test('the highlighted term shows its definition', async () => {
  const { wizard, type, sees } = await shown('physical_format');
  const { definition } = wizard.setup.context.library.get('nyheritage-formats').lookup('Tintypes')[0].term;
  type('tintipe');
  await sees('› Tintypes');
  await sees(definition.slice(0, 30));
});

test('a pasted column becomes values, and answers no later question', async () => {
  const { wizard, type } = await shown('subject');
  type(pasted('Mills\r\nRivers\r\n'));
  expect(wizard.state().field).toBe('subject');
  expect(wizard.fields().subject).toEqual(['Mills', 'Rivers']);
});

test('long text can be changed in the middle, and in an editor', async () => {
  const { wizard, type, sees } = await shown('description');
  type(`${'word '.repeat(40)}end.${keys('up', 'up')}HERE${keys('ctrl-x')}`);
  await sees('end. And more.');
  expect(wizard.fields().description[0].indexOf('HERE')).toBeLessThan(30);
});

test('the review shows values with their findings, and saves on request', async () => {
  const { type, sees, done } = await shown('title', { title: ['Old mill'], format_of_digital: ['image/jpg'] });
  type(keys('ctrl-s'));
  await sees(/Format of Digital +image\/jpg\n +[✗!] /);
  await sees('Save as a draft');
  type(keys('ctrl-s'));
  expect(done).toHaveBeenCalledWith('save');
});

test('a value with an error is not ticked', async () => {
  const { frame } = await shown('type', { type: ['Text', 'zzqq'] });
  expect(frame()).toMatch(/✓ Text\n ✗ zzqq/);
});

test('typing over a chosen value offers undo', async () => {
  const { type, sees } = await shown('physical_format', { physical_format: ['Postcards'] });
  type('x');
  await sees('Ctrl-Y undo');
});

test('formats are said to go with a Type only where they do', async () => {
  expect((await shown('physical_format', { type: ['zzqq'] })).frame()).not.toContain('These go with');
  expect((await shown('physical_format', { type: ['zzqq', 'Sound'] })).frame()).toContain('These go with Type Sound.');
});

test('the review of defaults says what they are for, and asks for none', async () => {
  const { session } = (await wizardFor('nyheritage', {}, { routeOnly: true, givesDefaults: true })).do('review');
  const frame = render(<Wizard session={session} editExternally={vi.fn()} done={vi.fn()} />).lastFrame();
  expect(frame).toContain('New records start with');
  expect(frame).not.toMatch(/required|recommended/);
});
