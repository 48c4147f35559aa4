import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tasksOf } from '../../src/training/practice.ts';
import { Logbook } from '../../src/training/progress-file.ts';
import { Random } from '../../src/training/random.ts';
import { lessonTurns, testTurns } from '../../src/training/rounds.ts';
import { sandbox, scratchFolder } from '../support/cli.ts';
import { startTerminal } from '../support/terminal.ts';
import { courseOf, replyTo } from './helpers.ts';

const SLOW = 180_000;

test(
  "a lesson and a practice item reach the trainer's table, and no catalog is made",
  async () => {
    const course = await courseOf('nyheritage');
    const { env, catalog, json } = sandbox();
    const terminal = startTerminal(['train', '--profile', 'nyheritage', '--seed', 'demo'], { env });
    const step = async (awaited: string | RegExp, keys: string) => {
      await terminal.waitFor(awaited);
      terminal.type(keys);
    };
    try {
      await step('What is your name?', 'Ada\r');
      await step('What would you like to try?', '2');
      await step('Which lesson?', '3');
      await step('two birthdays', '\r');
      // The lesson's page draws its examples from the seed before the questions do.
      const random = new Random('demo');
      for (const drill of course.drills.filter(({ topic }) => topic === 'dates')) drill.example?.(random);
      const { standing } = new Logbook(scratchFolder(), 'Ada', course.context.profile);
      for (const [index, { question }] of lessonTurns(course, 'dates', standing, random).entries()) {
        await step(new RegExp(`${index + 1} of 6[^✓]*$`), replyTo(question) + (question.kind === 'write' ? '\r' : ''));
        await step('✓', '\r');
      }
      await step('All 6 right', '\r');
      await step('Which lesson?', '\x1b');
      await step('What would you like to try?', '3');
      await step('Pick an item', '2');
      await step('invented for practice', '\r');
      await step('One sheet in brown ink', 'Letter about snow in Troy\r');
      await step('2 of 9', '\x14');
      await step('Hint 1 of', '\r');
      await step('2 of 9', 'Kessler, Greta, 1861-1940\r\r');
      await step('3 of 9', 'March 14, 1888');
      expect(await terminal.waitFor('› March 14, 1888')).not.toContain('Will be written');
      terminal.type('\rText\r\rletter\rBlizzards\r\rTroy - Rensselaer County - New York\r\rger\r\rkessler004.jpg\r');
      await step('Hand it in', '\r');
      expect(await terminal.waitFor('8.5 of 9')).toMatch(/Yours: March 14, 1888\s+Model: 1888-03-14[\s\S]*Why:/);
      terminal.type('\r');
      await step('best 8.5 of 9', '\x1b');
      await step(/Review what you missed\s+2 rules/, '6');
      expect(await terminal.waitFor('Learners by topic')).toMatch(
        /Ada +100% +0%\* +86%\* +100% +100% +100% +- +100% +100%/,
      );
    } finally {
      await terminal.close();
    }
    expect(json(['train', '--report']).learners).toMatchObject([
      { learner: 'Ada', items: 1, topics: { dates: { asked: 7 } } },
    ]);
    expect(existsSync(catalog)).toBe(false);
  },
  SLOW,
);

test(
  'plain mode: a seeded test in a shared folder is scored, has no hints, and reaches the CSV',
  async () => {
    const { run, folder } = sandbox();
    const shared = ['--progress', join(folder, 'class')];
    const answers = testTurns(await courseOf('wabash'), '77').map(({ question }) => replyTo(question));
    const args = ['train', '--profile', 'wabash', '--learner', 'Bo', '--test', '--seed', '77', ...shared];
    const { stdout, stderr, status } = run(args, { input: `\n${answers.join('\n')}\n\n` });
    expect([status, stderr]).toEqual([0, expect.stringContaining('Bo scored 20 of 20')]);
    expect(stdout + stderr).not.toMatch(/\/hint|Show a hint/);
    expect(run(['train', '--csv', 'class.csv', ...shared]).status).toBe(0);
    expect(readFileSync(join(folder, 'class.csv'), 'utf8')).toMatch(/Bo,Wabash.*,20,no,0,100,77,/);
    expect(run(['train', '--csv', 'class.csv', ...shared]).status).toBe(2);
  },
  SLOW,
);

test(
  'plain mode: an item that is left is resumed, and a missed field comes back until it is right',
  async () => {
    const { run, json } = sandbox();
    const { items, context } = await courseOf('bigsky');
    const train = (...lines: string[]) => {
      const { stdout, stderr } = run(['train', '--profile', 'bigsky', '--learner', 'Cy'], {
        input: `${lines.join('\n')}\n`,
      });
      return stdout + stderr;
    };
    const [, ...rest] = tasksOf(items[2] ?? expect.unreachable(), context).flatMap(({ field, answer: { model } }) => {
      const text = field.id === 'date_estimated' ? '1915?' : model;
      return field.repeatable && model ? [text, ''] : [text];
    });
    train('Practice', '3', '', 'Sheep in Big Timber');
    expect(train('Practice', '3', '', '', ...rest, '')).toMatch(/Now: Sheep in Big Timber[\s\S]*8\.5 of 9/);
    const toReview = () => json(['train', '--report']).learners[0].topics.dates.toReview;
    expect(toReview()).toHaveLength(1);
    expect(train('Review', '', 'Circa 1915', '')).toContain('Full marks: 1 of 1');
    expect(toReview()).toEqual([]);
  },
  SLOW,
);

test(
  'plain mode: the first run leads to the guided first record, with fixes on and no catalog',
  () => {
    const { run, catalog } = sandbox();
    const lines = [
      'New to this',
      'New York',
      'Di',
      '',
      '',
      'The Barge Canal Lock',
      '/goto date of original',
      'about 1920',
      '/save',
    ];
    const { stdout, stderr } = run([], { input: `${lines.join('\n')}\n` });
    for (const words of [
      'This field is required',
      'the original',
      'controlled vocabulary',
      'as  1920?',
      'That was a whole record',
    ]) {
      expect(stdout + stderr).toContain(words);
    }
    expect(existsSync(catalog)).toBe(false);
  },
  SLOW,
);

test(
  'the home menu leads to training and the handbook, which add no record; explain lists and writes the crib sheet',
  () => {
    const { run, json, catalog, folder } = sandbox();
    run(['init', '--profile', 'scdl']);
    const lines = [
      'Learn',
      '',
      'Your first',
      '',
      'A pier',
      '/save',
      '',
      'Leave',
      'Look up',
      'circa',
      '1',
      '/try',
      'abt 1920',
    ];
    const { stdout, stderr } = run([], { input: `${lines.join('\n')}\n` });
    expect(stdout + stderr).toMatch(/That was a whole record[\s\S]*Would be written as {2}circa 1920/);
    expect(readdirSync(catalog, { recursive: true }).filter((name) => /records|unfinished/.test(String(name)))).toEqual(
      [],
    );
    expect(run(['explain']).stdout).toMatch(/^Title \(required\)$/m);
    expect(json(['explain', '--search', 'circa']).fields[0].id).toBe('approximate_date');
    expect([1, 2].map(() => run(['explain', '--crib', 'crib.html']).status)).toEqual([0, 2]);
    expect(readFileSync(join(folder, 'crib.html'), 'utf8')).toContain('<h1>South Carolina Digital Library: crib sheet');
  },
  SLOW,
);
