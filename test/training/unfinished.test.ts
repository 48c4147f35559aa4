import { expect, test } from 'vitest';
import { Logbook } from '../../src/training/progress-file.ts';
import { testTurns } from '../../src/training/rounds.ts';
import { keptAnswers, withTestAnswers } from '../../src/training/unfinished-test.ts';
import { sandbox, scratchFolder } from '../support/cli.ts';
import { courseOf, replyTo } from './helpers.ts';

const SLOW = 180_000;

function classroom(profile: string) {
  const { run, json } = sandbox();
  const train = (lines: string[], ...args: string[]) => {
    const input = `${lines.join('\n')}\n`;
    const { stdout, stderr } = run(['train', '--profile', profile, '--learner', 'Cy', ...args], { input });
    return stdout + stderr;
  };
  return { train, report: () => json(['train', '--report']).learners[0] };
}

test(
  'a test that is cut off goes on where it stopped, and is scored once',
  async () => {
    const { train, report } = classroom('scdl');
    const replies = testTurns(await courseOf('scdl'), '5').map(({ question }) => replyTo(question));
    train(['', ...replies.slice(0, 7)], '--test', '--seed', '5');
    const rest = train(['Take a test', 'Finish', '', ...replies.slice(7), '']);
    expect(rest).toMatch(/answered 7 already[\s\S]*You scored 20 of 20/);
    expect(report().tests).toHaveLength(1);
    expect(train([''], '--test', '--seed', '5')).not.toContain('already');
  },
  SLOW,
);

test('kept answers stand only as far as the questions are the same', async () => {
  const course = await courseOf('scdl');
  const turns = testTurns(course, '5');
  const { standing } = new Logbook(scratchFolder(), 'Cy', course.context.profile);
  const left = withTestAnswers(
    standing,
    '5',
    turns.slice(0, 3).map((turn) => ({ ...turn, text: 'mine' })),
  );
  expect(keptAnswers(left, '5', turns)).toHaveLength(3);
  expect(keptAnswers(left, '5', turns.toSpliced(1, 1))).toHaveLength(1);
  expect(keptAnswers(left, '6', turns)).toEqual([]);
});

test(
  'a first record that is left is resumed, and forgotten once it is finished',
  () => {
    const { train } = classroom('nyheritage');
    train(['Your first', '', 'Tug in a lock']);
    expect(train(['Your first', '', '/save', ''])).toMatch(/\(unfinished\)[\s\S]*Yours: Tug in a lock[\s\S]*✓ done/);
  },
  SLOW,
);

test(
  'a subject that cannot be judged is said to be so, and is neither scored nor put up for review',
  () => {
    const { train, report } = classroom('nyheritage');
    expect(train(['Practice', '6', '', '/goto subject', 'Elephants', '', '/save', ''])).toMatch(
      /1 of 7\.[\s\S]*\? Subject: keeps the rules, but is not scored/,
    );
    expect(report().topics.subjects.asked).toBe(0);
  },
  SLOW,
);
