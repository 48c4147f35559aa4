/** Questions from every topic, with no hints and no feedback until the end. */
import { type Line, toned } from '../../dialog/lines.ts';
import { POINTS, type Verdict } from '../../training/marking.ts';
import { percent, withAnswer } from '../../training/progress.ts';
import { markQuestion } from '../../training/questions.ts';
import { freshSeed } from '../../training/random.ts';
import { type Turn, testTurns } from '../../training/rounds.ts';
import { TOPIC_TEXTS } from '../../training/topics.ts';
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
  const answer = await room.dialog.text({
    trail: trailIn(room, 'Test'),
    title: 'Which test?',
    intro: ['Press Enter for a new one. To repeat a test, or take the same one as others, type its seed.'],
  });
  return answer && (answer.text.trim() || freshSeed());
}

async function wantsToStop(room: Classroom): Promise<boolean> {
  const items = [
    { value: false, label: 'Carry on' },
    { value: true, label: 'Stop, with no score' },
  ];
  return (await room.dialog.menu({ trail: trailIn(room, 'Test'), title: 'Stop the test?', items })) === true;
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
  const lines = [`${turns.length} questions, with no hints and no time limit. You see the answers at the end.`];
  if (!(await dialog.page({ trail, title: `Test ${seed}`, lines, enterLabel: 'start' }))) return;
  const answered: Answered[] = [];
  for (let turn = turns[0]; turn; turn = turns[answered.length]) {
    const place = { trail, status: `${answered.length + 1} of ${turns.length}`, backLabel: 'stop' };
    const reply = await putQuestion(dialog, turn.question, place, false);
    if (reply)
      answered.push({ ...turn, text: reply.text, verdict: markQuestion(turn.question, reply.text, course.context) });
    else if (await wantsToStop(room)) return;
  }
  const score = { id: seed, at: new Date().toISOString(), points: pointsIn(answered), outOf: turns.length };
  logbook.update((standing) => ({
    ...answered.reduce((now, { drill, verdict }) => withAnswer(now, drill, verdict.outcome === 'right'), standing),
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
