import { expect, test } from 'vitest';
import { importFlow } from '../../src/flows/import.ts';
import { fileWith, newCatalog } from '../exchange/helpers.ts';

/** Answers each question in turn. A search takes the first match for the answer. */
function answering(...answers: (string | undefined)[]) {
  const titles: string[] = [];
  const next = ({ title }) => {
    if (answers.length === 0) throw new Error(`No answer for "${title}"`);
    titles.push(title);
    return answers.shift();
  };
  return {
    titles,
    page: async (prompt) => next(prompt),
    text: async (prompt) => {
      const text = next(prompt);
      return text && { action: 'enter', text };
    },
    search: async (prompt) => ({ value: prompt.find(next(prompt)).slice(0, 1)[0].value }),
    working: (_, task) => task(() => {}),
  };
}

const SHEET = 'Title,Taken by,Language\nMill,"Long, Fred",German\n';

test('a column can be corrected, and fixes turned on, before anything is written', async () => {
  const catalog = await newCatalog();
  const prompts = answering(`'${fileWith(SHEET)}' `, 'change', 'taken', 'creator', 'enter', 'fix', 'enter', 'enter');
  expect((await importFlow(prompts, catalog))?.added).toBe(1);
  expect([...catalog.records()][0].fields).toMatchObject({ creator: ['Long, Fred'], language: ['ger'] });
});

test('going back writes nothing', async () => {
  const catalog = await newCatalog();
  expect(await importFlow(answering('enter', undefined, undefined), catalog, fileWith(SHEET))).toBeUndefined();
  expect([...catalog.records()]).toEqual([]);
});

test('a file that cannot be read leads back to the question', async () => {
  const prompts = answering(fileWith(''), 'enter', undefined);
  await importFlow(prompts, await newCatalog());
  expect(prompts.titles.slice(1)).toEqual(['Nothing was imported', 'Which file has the records?']);
});
