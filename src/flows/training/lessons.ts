import { type Line, toned } from '../../dialog/lines.ts';
import type { Topic } from '../../profile/topics.ts';
import { describeRules } from '../../rules/describe.ts';
import { askedFields } from '../../training/drills/stock.ts';
import { isDue, isMastered } from '../../training/progress.ts';
import type { Drill } from '../../training/questions.ts';
import { lessonTurns } from '../../training/rounds.ts';
import { TOPIC_TEXTS, topicOf } from '../../training/topics.ts';
import { type Classroom, trailIn } from './classroom.ts';
import { runRound, type Tally } from './quiz.ts';

const MOST_FIELDS_TOLD = 2;

function drillsOn({ course }: Classroom, topic: Topic): Drill[] {
  return course.drills.filter((drill) => drill.topic === topic);
}

/** Where nobody has written a lesson, the rules speak for themselves. */
function ruleLines({ course }: Classroom, topic: Topic): Line[] {
  const { profile } = course.context;
  const fields = askedFields(profile).filter((field) => topicOf(field) === topic && describeRules(field, profile)[0]);
  return fields
    .slice(0, MOST_FIELDS_TOLD)
    .flatMap((field) => [
      '',
      toned('strong', field.label),
      ...describeRules(field, profile).map((rule) => `  • ${rule}`),
    ]);
}

function lessonLines(room: Classroom, topic: Topic): Line[] {
  const own = room.course.lessons[topic];
  const examples = drillsOn(room, topic).flatMap((drill) => drill.example?.(room.random) ?? []);
  return [
    TOPIC_TEXTS[topic].idea,
    ...(own ? ['', ...own.trim().split('\n')] : ruleLines(room, topic)),
    ...(examples.length > 0 ? ['', toned('strong', 'For example'), ...examples.map((text) => `  • ${text}`)] : []),
  ];
}

export function standingLines({ logbook: { standing } }: Classroom, drills: Drill[]): Line[] {
  return drills.map((drill): Line => {
    if (isMastered(standing, drill)) return [...toned('good', '✓ '), { text: `${drill.label}: mastered` }];
    if (isDue(standing, drill)) return [...toned('warning', '! '), { text: `${drill.label}: will come back` }];
    const isBegun = standing.skills.some(({ id }) => id === drill.id);
    return toned('quiet', `• ${drill.label}: ${isBegun ? 'one more to master it' : 'still to come'}`);
  });
}

export function tallyTitle({ asked, right }: Tally): string {
  return right === asked ? `All ${asked} right, with no hints.` : `${right} of ${asked} right without a hint.`;
}

async function takeLesson(room: Classroom, topic: Topic): Promise<void> {
  const { dialog, course, logbook, random } = room;
  const { label } = TOPIC_TEXTS[topic];
  const trail = trailIn(room, label);
  const lines = lessonLines(room, topic);
  let next = await dialog.page({ trail, title: label, lines, enterLabel: 'start the questions' });
  while (next) {
    const tally = await runRound(room, lessonTurns(course, topic, logbook.standing, random), trail);
    if (!tally) return;
    const action = await dialog.page({
      trail,
      title: tallyTitle(tally),
      lines: standingLines(room, drillsOn(room, topic)),
      enterLabel: 'go back to the lessons',
      actions: [{ id: 'more', key: 'm', label: 'more questions' }],
    });
    next = action === 'more' ? action : undefined;
  }
}

export async function chooseLesson(room: Classroom): Promise<void> {
  const { dialog, course, logbook } = room;
  for (let initial = 0; ; ) {
    const items = course.topics.map((topic) => {
      const drills = drillsOn(room, topic);
      const mastered = drills.filter((drill) => isMastered(logbook.standing, drill)).length;
      const isBegun = logbook.standing.skills.some(({ id }) => drills.some((drill) => drill.id === id));
      const aside =
        mastered === drills.length ? '✓ mastered' : isBegun ? `${mastered} of ${drills.length} mastered` : '';
      return { value: topic, label: TOPIC_TEXTS[topic].label, aside, detail: [TOPIC_TEXTS[topic].idea] };
    });
    const topic = await dialog.menu({ trail: trailIn(room, 'Lessons'), title: 'Which lesson?', items, initial });
    if (!topic) return;
    await takeLesson(room, topic);
    initial = (course.topics.indexOf(topic) + 1) % course.topics.length;
  }
}
