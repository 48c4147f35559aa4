/** Missed rules, until they are mastered. */
import type { PracticeItem } from '../../profile/types.ts';
import { type ItemTask, tasksOf } from '../../training/practice.ts';
import { isDue } from '../../training/progress.ts';
import type { Skill } from '../../training/questions.ts';
import { reviewTurns } from '../../training/rounds.ts';
import { type Classroom, trailIn } from './classroom.ts';
import { standingLines, tallyTitle } from './lessons.ts';
import { workOn } from './practice.ts';
import { runRound } from './quiz.ts';

function dueItems({ course, logbook }: Classroom): { item: PracticeItem; tasks: ItemTask[] }[] {
  return course.items
    .map((item) => ({
      item,
      tasks: tasksOf(item, course.context).filter(({ skill }) => isDue(logbook.standing, skill)),
    }))
    .filter(({ tasks }) => tasks.length > 0);
}

export function dueSkills(room: Classroom): Skill[] {
  const drills = room.course.drills.filter((drill) => isDue(room.logbook.standing, drill));
  return [...drills, ...dueItems(room).flatMap(({ tasks }) => tasks.map(({ skill }) => skill))];
}

export async function review(room: Classroom): Promise<void> {
  const { dialog, course, logbook, random } = room;
  const trail = trailIn(room, 'Review');
  const turns = reviewTurns(course, logbook.standing, random);
  if (turns.length > 0) {
    const tally = await runRound(room, turns, trail);
    const lines = standingLines(room, [...new Set(turns.map(({ drill }) => drill))]);
    if (!tally || !(await dialog.page({ trail, title: tallyTitle(tally), lines }))) return;
  }
  for (const { item, tasks } of dueItems(room)) {
    if (!(await workOn(room, item, tasks))) return;
  }
}
