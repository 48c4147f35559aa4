/** A practice item: filled in unaided, with hints on request, then marked. */
import { type Line, toned } from '../../dialog/lines.ts';
import type { PracticeItem } from '../../profile/types.ts';
import { hintsFor, type ItemTask, judged, type Mark, markItem, tasksOf } from '../../training/practice.ts';
import { percent, withAnswer, withUnfinished } from '../../training/progress.ts';
import { type Classroom, hintLine, keyAmong, trailIn } from './classroom.ts';
import { itemLines, marksLines, marksTitle, pointsOf } from './item-lines.ts';
import { fillIn, itemSession } from './item-wizard.ts';

function openingLines({ dialog }: Classroom, item: PracticeItem): Line[] {
  const [look, hint] = [keyAmong(dialog, 'Ctrl-F', '/look'), keyAmong(dialog, 'Ctrl-T', '/hint')];
  return [
    ...itemLines(item),
    '',
    `Automatic fixes are off, so write each value the way the guideline wants it. ${look} shows the item again, and ${hint} gives a hint.`,
  ];
}

/** Steps through a field's hints, and returns how many have now been seen. */
async function showHints(room: Classroom, task: ItemTask, seen: number): Promise<number> {
  const hints = hintsFor(task);
  for (let count = Math.min(seen + 1, hints.length); ; count++) {
    const label = count === hints.length - 1 ? 'show the answer' : 'another hint';
    const action = await room.dialog.page({
      trail: trailIn(room, 'Hints'),
      title: task.field.label,
      lines: hints.slice(0, count).map((_, index) => hintLine(hints, index + 1)),
      enterLabel: 'go back',
      actions: count < hints.length ? [{ id: 'hint', key: 'ctrl-t', label }] : [],
    });
    if (action !== 'hint') return count;
  }
}

/** Undefined if the learner leaves first. Their answers to a whole item are then kept for next time. */
export async function workOn(room: Classroom, item: PracticeItem, only?: ItemTask[]): Promise<Mark[] | undefined> {
  const { dialog, course, logbook } = room;
  const tasks = only ?? tasksOf(item, course.context);
  const trail = trailIn(room, item.name);
  if (!(await dialog.page({ trail, title: item.name, lines: openingLines(room, item), enterLabel: 'describe it' }))) {
    return undefined;
  }
  const hintsSeen = new Map<string, number>();
  const taskFor = (id: string): ItemTask | undefined => tasks.find(({ field }) => field.id === id);
  const coach = ({ id }: ItemTask['field']): Line[] => {
    const [task, seen] = [taskFor(id), hintsSeen.get(id)];
    return task && seen ? [hintLine(hintsFor(task), seen)] : [];
  };
  const keptAs = only ? undefined : item.id;
  const setup = { trail, unaided: true, offersHints: true, saveLabel: 'Hand it in for marking', coach };
  const session = itemSession(room, item, tasks, setup, keptAs);
  async function hint(): Promise<undefined> {
    const task = taskFor(session.state().field);
    if (task) hintsSeen.set(task.field.id, await showHints(room, task, hintsSeen.get(task.field.id) ?? 0));
  }
  const answers = await fillIn(room, item, session, keptAs, { hint });
  if (!answers) return undefined;

  const marks = markItem(tasks, answers, course.context);
  const scored = judged(marks);
  const isAlone = ({ outcome, task }: Mark): boolean => outcome === 'right' && !hintsSeen.has(task.field.id);
  const score = { id: item.id, at: new Date().toISOString(), points: pointsOf(marks), outOf: scored.length };
  logbook.update((standing) => {
    const marked = scored.reduce((now, mark) => withAnswer(now, mark.task.skill, isAlone(mark)), standing);
    return only ? marked : { ...withUnfinished(marked, item.id, {}), items: [...marked.items, score] };
  });
  const closing = scored.every(isAlone)
    ? []
    : ['', toned('quiet', 'Whatever you missed, or took a hint for, is on your review list.')];
  await dialog.page({
    trail,
    title: marksTitle(marks),
    lines: [...marksLines(marks, course.context.profile), ...closing],
  });
  return marks;
}

export async function chooseItem(room: Classroom): Promise<void> {
  const { dialog, course, logbook } = room;
  for (;;) {
    const { items: scores, unfinished } = logbook.standing;
    const items = course.items.map((item) => {
      const [best] = scores
        .filter(({ id }) => id === item.id)
        .sort((a, b) => percent(b.points, b.outOf) - percent(a.points, a.outOf));
      const isBegun = unfinished.some(({ id }) => id === item.id);
      const aside = isBegun ? 'unfinished' : best && `best ${best.points} of ${best.outOf}`;
      return { value: item, label: item.name, aside, detail: item.description.slice(0, 1) };
    });
    const initial = Math.max(
      0,
      items.findIndex(({ aside }) => !aside?.startsWith('best')),
    );
    const item = await dialog.menu({
      trail: trailIn(room, 'Practice'),
      title: 'Pick an item from the box',
      items,
      initial,
    });
    if (!item) return;
    await workOn(room, item);
  }
}
