/** Questions from every topic, with no hints and no feedback until the end. */
import { type Line, toned } from '../../dialog/lines.ts';
import { POINTS, type Verdict } from '../../training/marking.ts';
import { percent, withAnswer } from '../../training/progress.ts';
import { markQuestion } from '../../training/questions.ts';
import { freshSeed } from '../../training/random.ts';
import { type Turn, testTurns } from '../../training/rounds.ts';
import { TOPIC_TEXTS } from '../../training/topics.ts';
import { keptAnswers, unfinishedSeed, withTestAnswers } from '../../training/unfinished-test.ts';
import { type Classroom, OUTCOME_MARKS, trailIn } from './classroom.ts';
import { answerLines, putQuestion } from './quiz.ts';

interface Answered extends Turn {
  text: string;
  verdict: Verdict;
}

function pointsIn(answered: Answered[]): number {
  return answered.reduce((sum, { verdict }) => sum + POINTS[verdict.outcome], 0);
}

async function askSeed(room: Classroom): Promise<string | undefined> {
  const left = unfinishedSeed(room.logbook.standing);
  if (left) {
    const items = [
      { value: left, label: `Finish test ${left}` },
      { value: '', label: 'Take another' },
    ];
    const seed = await room.dialog.menu({ trail: trailIn(room, 'Test'), title: 'You left a test unfinished.', items });
    if (seed !== '') return seed;
  }
  const answer = await room.dialog.text({
    trail: trailIn(room, 'Test'),
    title: 'Which test?',
    intro: ['Press Enter for a new one. To repeat a test, or take the same one as others, type its seed.'],
  });
  return answer && (answer.text.trim() || freshSeed());
}

async function askToStop(room: Classroom): Promise<'carry-on' | 'later' | 'give-up'> {
  const items = [
    { value: 'carry-on', label: 'Carry on' } as const,
    { value: 'later', label: 'Stop, and finish it later' } as const,
    { value: 'give-up', label: 'Give it up, with no score' } as const,
  ];
  type Wish = (typeof items)[number]['value'];
  return (await room.dialog.menu<Wish>({ trail: trailIn(room, 'Test'), title: 'Stop the test?', items })) ?? 'carry-on';
}

function resultLines({ course }: Classroom, answered: Answered[]): Line[] {
  const byTopic = course.topics.flatMap((topic) => {
    const own = answered.filter(({ drill }) => drill.topic === topic);
    return own.length > 0 ? [`  ${TOPIC_TEXTS[topic].label}: ${pointsIn(own)} of ${own.length}`] : [];
  });
  const misses = answered
    .filter(({ verdict }) => verdict.outcome !== 'right')
    .flatMap(({ question, text, verdict }): Line[] => [
      '',
      [
        OUTCOME_MARKS[verdict.outcome],
        ...toned('strong', [question.situation, question.ask].filter(Boolean).join(' ')),
      ],
      ...answerLines(question, text, verdict).filter((line) => line !== ''),
    ]);
  return [...byTopic, ...misses];
}

export async function takeTest(room: Classroom, givenSeed?: string): Promise<void> {
  const { dialog, course, logbook } = room;
  const seed = givenSeed?.trim() || (await askSeed(room));
  if (!seed) return;
  const trail = trailIn(room, `Test ${seed}`);
  const turns = testTurns(course, seed);
  const marked = (turn: Turn, text: string): Answered => ({
    ...turn,
    text,
    verdict: markQuestion(turn.question, text, course.context),
  });
  const kept = keptAnswers(logbook.standing, seed, turns);
  let answered = turns.slice(0, kept.length).map((turn, index) => marked(turn, kept[index] ?? ''));
  const keep = (now: Answered[]): void => logbook.update((standing) => withTestAnswers(standing, seed, now));
  const lines = [
    `${turns.length} questions, with no hints and no time limit. You see the answers at the end.`,
    ...(kept.length > 0 ? ['', `You have answered ${kept.length} already.`] : []),
  ];
  const enterLabel = kept.length > 0 ? 'carry on' : 'start';
  if (!(await dialog.page({ trail, title: `Test ${seed}`, lines, enterLabel }))) return;
  for (let turn = turns[answered.length]; turn; turn = turns[answered.length]) {
    const place = { trail, status: `${answered.length + 1} of ${turns.length}`, backLabel: 'stop' };
    const reply = await putQuestion(dialog, turn.question, place, false);
    if (reply) {
      answered = [...answered, marked(turn, reply.text)];
      keep(answered);
      continue;
    }
    const wish = await askToStop(room);
    if (wish === 'give-up') keep([]);
    if (wish !== 'carry-on') return;
  }
  const score = { id: seed, at: new Date().toISOString(), points: pointsIn(answered), outOf: turns.length };
  logbook.update((standing) => ({
    ...answered.reduce(
      (now, { drill, verdict }) => withAnswer(now, drill, verdict.outcome === 'right'),
      withTestAnswers(standing, seed, []),
    ),
    tests: [...standing.tests, score],
  }));
  const result = `${score.points} of ${score.outOf} (${percent(score.points, score.outOf)}%)`;
  const repeat = `The seed ${seed} gives this test again.`;
  dialog.sayOnExit(`${logbook.learner} scored ${result}. ${repeat}`);
  await dialog.page({
    trail,
    title: `You scored ${result}.`,
    intro: [toned('quiet', repeat)],
    lines: resultLines(room, answered),
  });
}
