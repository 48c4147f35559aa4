import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { isDue, isMastered, withAnswer } from '../../src/training/progress.ts';
import { Logbook, readEveryone } from '../../src/training/progress-file.ts';
import type { Drill, Skill } from '../../src/training/questions.ts';
import { Random } from '../../src/training/random.ts';
import { learnerRows, reportLines } from '../../src/training/report.ts';
import { reportCsv } from '../../src/training/report-csv.ts';
import { lessonTurns, reviewTurns } from '../../src/training/rounds.ts';
import { scratchFolder } from '../support/cli.ts';
import { courseOf } from './helpers.ts';

const PROFILE = { id: 'ours', name: 'Ours' };
const SKILL: Skill = { id: 'dates/day', topic: 'dates', label: 'Writing a full date', needs: 2 };
const answer = (logbook: Logbook, isRight: boolean, skill = SKILL) =>
  logbook.update((standing) => withAnswer(standing, skill, isRight));

// As the first release wrote it. Every later one must open this very text.
const FORMAT_1 = `{"format":1,"learner":"Ada","note":"kept","guidelines":[{"id":"ours","name":"Ours",
"skills":[{"id":"dates/day","topic":"dates","label":"Writing a full date","asked":4,"right":3,"streak":0,"due":true}],
"items":[{"id":"jug","at":"2026-01-05T10:00:00.000Z","points":7.5,"outOf":9}],
"tests":[{"id":"007","at":"2026-01-05T11:00:00.000Z","points":15,"outOf":20}],
"unfinished":[{"id":"jar","fields":{"name":["Jar"]}}],"firstRecordAt":"2026-01-05T09:00:00.000Z"}]}`;

test('a missed rule comes back, first in its lesson, until it is right twice in a row', async () => {
  const course = await courseOf('scdl');
  const drill = course.drills.find(({ id }) => id === 'dates/span') as Drill;
  const logbook = new Logbook(scratchFolder(), 'Ada', PROFILE);
  for (const isRight of [false, true, false, true]) {
    answer(logbook, isRight, drill);
    expect(reviewTurns(course, logbook.standing, new Random('x')).map((turn) => turn.drill)).toEqual([drill, drill]);
    expect(lessonTurns(course, 'dates', logbook.standing, new Random('x'))[0]?.drill).toBe(drill);
  }
  answer(logbook, true, drill);
  expect([isDue(logbook.standing, drill), isMastered(logbook.standing, drill)]).toEqual([false, true]);
  expect(reviewTurns(course, logbook.standing, new Random('x'))).toEqual([]);
});

test('format 1 opens, and what this release does not know is kept', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'learner-ada.json'), FORMAT_1);
  answer(new Logbook(folder, ' ADA ', PROFILE), true);
  const { everyone } = readEveryone(folder);
  expect(everyone).toMatchObject([{ note: 'kept' }]);
  expect(learnerRows(everyone)).toMatchObject([
    {
      learner: 'Ada',
      items: 1,
      firstRecord: true,
      tests: [{ seed: '007' }],
      topics: { dates: { asked: 5, percent: 80 } },
    },
  ]);
});

test("two windows keep each other's answers", () => {
  const folder = scratchFolder();
  const [a, b] = [new Logbook(folder, 'Ada', PROFILE), new Logbook(folder, 'Ada', PROFILE)];
  for (const logbook of [a, b, a]) answer(logbook, true);
  expect(a.standing.skills[0]?.asked).toBe(3);
});

test.each(['', '{"format":1', '[]', FORMAT_1.replace('"asked":4', '"asked":"4"'), '{"format":2}'])(
  'an unreadable file is named and left alone, and answers are saved once it is out of the way: %#',
  (text) => {
    const folder = scratchFolder();
    const path = join(folder, 'learner-ada.json');
    writeFileSync(path, text);
    const logbook = new Logbook(folder, 'Ada', PROFILE);
    answer(logbook, true);
    answer(new Logbook(folder, 'Bo', PROFILE), true);
    expect(logbook.trouble?.message).toContain(path);
    expect(readFileSync(path, 'utf8')).toBe(text);
    expect(readEveryone(folder)).toMatchObject({ everyone: [{ learner: 'Bo' }], problems: [{ path }] });
    rmSync(path);
    answer(logbook, true);
    expect(new Logbook(folder, 'Ada', PROFILE).standing.skills[0]?.asked).toBe(2);
  },
);

test('any name gets a file of its own inside the folder', () => {
  const folder = scratchFolder();
  const names = ['../up', '???', '!!!', '王小明', `${'x'.repeat(300)}a`, `${'x'.repeat(300)}b`];
  for (const name of names) answer(new Logbook(folder, name, PROFILE), true);
  expect(readdirSync(folder).filter((name) => name.endsWith('.json'))).toHaveLength(names.length);
});

test('the table fits a narrow screen, and its CSV keeps cells as text', () => {
  const rows = learnerRows([{ ...JSON.parse(FORMAT_1), learner: '=1+1' }]);
  const table = reportLines(rows, 58).filter((line) => /^(Learner|=1\+1 )/.test(line));
  expect(Math.max(...table.map(({ length }) => length))).toBeLessThanOrEqual(58);
  expect(table.join('\n')).toMatch(/75%\*[\s\S]*Other/);
  expect(parse(reportCsv(rows), { bom: true, columns: true })).toMatchObject([
    { Learner: '="=1+1"', 'Dates %': '75', 'Titles %': '', 'Last test %': '75', 'Last test seed': '="007"' },
  ]);
});
