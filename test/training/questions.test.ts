import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TOPICS } from '../../src/profile/topics.ts';
import { objectionTo } from '../../src/training/drills/cases.ts';
import { markQuestion } from '../../src/training/questions.ts';
import { Random } from '../../src/training/random.ts';
import { TEST_LENGTH, testTurns } from '../../src/training/rounds.ts';
import { courseOf, GUIDELINES, LOCAL, ownProfile } from './helpers.ts';

const numRuns = 8;

describe.each([...GUIDELINES, 'dublin-core', 'local'])('%s', (id) => {
  const open = () => courseOf(id === 'local' ? ownProfile(LOCAL) : id);

  test("a question's own answer gets full marks, and no other option, blank or nonsense does", async () => {
    const { drills, context } = await open();
    fc.assert(
      fc.property(fc.string(), (seed) => {
        for (const drill of drills) {
          const question = drill.question(new Random(seed));
          const outcome = (text: string) => markQuestion(question, text, context).outcome;
          const about = JSON.stringify({ ...question, task: undefined });
          expect(outcome(question.answer), about).toBe('right');
          expect(about).not.toMatch(/undefined|NaN/);
          if (question.kind === 'write') {
            expect(objectionTo(question.answer, question.task.field, context), about).toBeUndefined();
            for (const text of ['', 'zzz']) expect(outcome(text), about).toBe('missed');
            continue;
          }
          const others = question.options.filter(({ text }) => text !== question.answer);
          expect(others.length, about).toBe(question.options.length - 1);
          expect(others.length, about).toBeGreaterThan(0);
          for (const { text } of others) expect(outcome(text), about).toBe('missed');
          if (question.kind !== 'find') continue;
          const field = context.profile.fields.find(({ label }) => question.ask.endsWith(` in ${label}?`));
          const faulty = question.options.filter(({ text }) =>
            objectionTo(text, field ?? expect.unreachable(), context),
          );
          expect(
            faulty.map(({ text }) => text),
            about,
          ).toEqual([question.answer]);
        }
      }),
      { numRuns },
    );
  }, 120_000);

  test('a seed gives the same test again, and another seed gives another', async () => {
    const asked = async (seed: string) =>
      testTurns(await open(), seed).map(({ question }) => ({ ...question, task: undefined }));
    const first = await asked('4821');
    expect(first).toHaveLength(TEST_LENGTH);
    expect(await asked('4821')).toEqual(first);
    expect(await asked('4822')).not.toEqual(first);
  });
});

test.each(GUIDELINES)('%s has every topic, with all three kinds of question, and its test covers them', async (id) => {
  const course = await courseOf(id);
  expect(course.topics).toEqual(TOPICS);
  expect(Object.keys(course.lessons)).toEqual(TOPICS.slice(0, -1));
  const turns = ['a', 'b', 'c'].flatMap((seed) => testTurns(course, seed));
  expect(new Set(turns.map(({ question }) => question.kind))).toEqual(new Set(['write', 'choose', 'find']));
  expect(new Set(turns.slice(0, TEST_LENGTH).map(({ drill }) => drill.topic))).toEqual(new Set(TOPICS));
});

async function questionsOf(profile: string, drillId: string) {
  const drill = (await courseOf(profile)).drills.find(({ id }) => id === drillId);
  const random = new Random('1');
  return Array.from({ length: 40 }, () => (drill ?? expect.unreachable()).question(random));
}

async function answersTo(profile: string, drillId: string) {
  return (await questionsOf(profile, drillId)).filter(({ kind }) => kind !== 'find').map(({ answer }) => answer);
}

test.each(['titles/supplied', 'subjects/about', 'types/term/type', 'types/term/physical_format'])(
  '%s does not print its own answer',
  async (drill) => {
    for (const { situation, answer } of await questionsOf('nyheritage', drill)) {
      expect(situation?.toLowerCase()).not.toContain(answer.toLowerCase().replace(/s$/, ''));
    }
  },
);

test('a form that the guideline also prints is not offered as wrong, and the rule shows the form', async () => {
  for (const question of await questionsOf('wabash', 'dates/approximate')) {
    if (question.kind === 'choose') expect(question.options.filter(({ text }) => text.endsWith('?'))).toEqual([]);
    expect(question.rule).toContain('[ca. ');
  }
});

test('the mistake to find is never a good value of another field, or a check digit to work out', async () => {
  const mistakes = async (profile: string, drill: string) =>
    (await questionsOf(profile, drill)).filter(({ kind }) => kind === 'find').map(({ answer }) => answer);
  expect((await mistakes('scdl', 'dates/approximate')).join(' | ')).not.toMatch(/(?:^|\| )\d{4}(?: |$)/);
  expect((await mistakes('binghamton', 'identifiers/form/isbn')).join(' ')).not.toMatch(/\d{13}/);
});

test.each(GUIDELINES)(
  '%s has questions for several lessons on every topic',
  async (id) => {
    const { drills, topics } = await courseOf(id);
    const random = new Random('1');
    for (const topic of topics) {
      const own = drills.filter((drill) => drill.topic === topic);
      const seen = new Set<string>();
      for (let draws = 0; draws < 100 && seen.size < 30; draws++) {
        for (const { situation, ask, answer } of own.map((drill) => drill.question(random)))
          seen.add([situation, ask, answer].join());
      }
      expect(seen.size, topic).toBeGreaterThanOrEqual(30);
    }
  },
  120_000,
);

test.each([
  ['nyheritage', 'dates/approximate', /^\d{4}\?$/],
  ['wabash', 'dates/approximate', /^\[ca\. \d{4}\]$/],
  ['scdl', 'dates/approximate', /^circa \d{4}$/],
  ['bigsky', 'dates/approximate', /^Circa \d{4}$/],
  ['binghamton', 'dates/span', /^\d{4} to \d{4}$/],
  ['nyheritage', 'places/town', /^.+ - .+ County - New York$/],
  ['bigsky', 'titles/article', /^The /],
  ['nyheritage', 'titles/article', /^(?!The )/],
  ['wabash', 'titles/article', /^(?!The )/],
  ['binghamton', 'titles/article', /^(?!The )/],
  ['wabash', 'rights/form', /^Digital image © \d{4} .+, .+, [A-Z]{2}\.$/],
  ['local', 'dates/approximate', /^um \d{4}$/],
  ['local', 'dates/span', /^\d{4}\.\.\d{4}$/],
  ['local', 'places/town', /^Ohio \/ /],
])("%s: %s varies, in the profile's own form", async (id, drill, form) => {
  const answers = await answersTo(id === 'local' ? ownProfile(LOCAL) : id, drill);
  for (const answer of answers) expect(answer).toMatch(form);
  expect(new Set(answers).size).toBeGreaterThan(5);
});

test("a local field's pattern becomes a drill", async () => {
  expect((await courseOf(ownProfile(LOCAL))).drills.map(({ id }) => id)).toContain('other/form/number');
});
