import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf } from '../../src/dialog/lines.ts';
import { exportFlow } from '../../src/flows/export.ts';
import { catalogWith } from '../exchange/export-helpers.ts';
import { scratchFolder } from '../support/cli.ts';

/** A menu takes the first item that has the answer in its label. Gives everything that was shown. */
async function shown(catalog, ...answers: (string | undefined)[]) {
  const prompts = [];
  const next = (prompt) => {
    if (answers.length === 0) throw new Error(`No answer for "${prompt.title}"`);
    prompts.push(prompt);
    return answers.shift();
  };
  const dialog = {
    menu: async (prompt) => {
      const answer = next(prompt);
      return answer && prompt.items.find(({ label }) => label.includes(answer)).value;
    },
    text: async (prompt) => {
      const text = next(prompt);
      return text === undefined ? undefined : { action: 'enter', text };
    },
    page: async (prompt) => next(prompt),
    working: (_, task) => task(() => {}),
  };
  await exportFlow({ dialog, catalog });
  expect(answers).toEqual([]);
  return prompts;
}

test('offers the usual format first, asks before overwriting, and says what was left out', async () => {
  const catalog = await catalogWith('binghamton', { title: 'Hat' }, { title: 'Cap', _: { status: 'draft' } });
  const path = join(scratchFolder(), 'out.xml');
  writeFileSync(path, 'mine');
  const [formats, , name] = await shown(catalog, 'Rosetta', 'No', path, 'No', undefined, undefined);
  expect([formats.items[0].value.name, readFileSync(path, 'utf8')]).toEqual(['rosetta', 'mine']);
  expect(name.initial).toMatch(/^binghamton-rosetta-\d{4}-\d\d-\d\d\.xml$/);
  const result = (await shown(catalog, 'Rosetta', 'No', path, 'Yes', 'enter')).at(-1);
  expect(result.lines.map(textOf).join('\n')).toMatch(/1 record written.*out\.xml.*Left out: 1 draft\.$/s);
  expect(readFileSync(path, 'utf8')).toContain('>Hat<');
});

test('asks for what the target needs, and comes back to the name after a failure', async () => {
  const folder = scratchFolder();
  const answers = ['DSpace', '123/4', join(folder, 'no/a.csv'), 'enter', join(folder, 'a.csv'), 'enter'];
  const [, handle, , trouble] = await shown(await catalogWith('scdl', { title: 'Hat' }), ...answers);
  expect([handle.refuse('Hats'), handle.refuse('')]).toEqual([expect.stringContaining('handle'), undefined]);
  expect(trouble.title).toBe('That did not work');
  expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toBe('id,collection,dc.title\n+,123/4,Hat\n');
});
