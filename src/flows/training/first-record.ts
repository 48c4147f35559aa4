/** One item with all the wizard's help, and each key and idea introduced where it first matters. */
import { type Line, toned } from '../../dialog/lines.ts';
import type { Field, PracticeItem } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import { markItem, tasksOf } from '../../training/practice.ts';
import { unfinishedWork, withUnfinished } from '../../training/progress.ts';
import type { Dialog } from '../../wizard/dialog.ts';
import { type Classroom, keyAmong, trailIn } from './classroom.ts';
import { itemLines, marksLines } from './item-lines.ts';
import { fillIn, itemSession } from './item-wizard.ts';

/** No item can have this id. */
export const FIRST_RECORD = 'first/record';

type Idea = [fits: (field: Field) => boolean, words: string];

/** The particular ones come first, since each field takes only one. */
function ideas(dialog: Dialog): Idea[] {
  const key = (name: string, command: string): string => keyAmong(dialog, name, command);
  return [
    [
      ({ obligation }) => obligation === 'required',
      'This field is required: no record is complete without it. Type your answer and press Enter.',
    ],
    [
      ({ vocabulary }) => vocabulary?.control === 'closed',
      'This is a controlled vocabulary: everyone picks from one list, so one search finds everything. Type an everyday word.',
    ],
    [
      ({ meaning }) => meaning === 'date' || meaning === 'approximate-date',
      'This is about the original, the thing in your hands. Type the date as you would say it, and watch what it becomes.',
    ],
    [
      ({ meaning }) => meaning === 'date-digitized' || meaning === 'media-type',
      'Now for the digital copy. A record describes two things, the original and its scan, and keeps them apart.',
    ],
    [
      (field) => ruleOf(field, 'name') !== undefined,
      `Type a name as you would say it. You will be offered the guideline's form: ${key('Tab', '/fix')} takes a fix.`,
    ],
    [
      ({ repeatable }) => repeatable,
      'This field can hold several values. Enter adds one, and Enter on an empty line moves on.',
    ],
    [
      () => true,
      `You cannot break anything. ${key('Esc', '/back')} goes back a field, and ${key('Ctrl-F', '/look')} shows the item.`,
    ],
    [() => true, `Nothing has to be memorized. ${key('F1', '/help')} shows the full rules of any field.`],
    [
      () => true,
      `${key('Ctrl-G', '/goto')} jumps to any field, and ${key('Ctrl-S', '/review')} goes to the review at the end.`,
    ],
  ];
}

function ideasByField(fields: Field[], dialog: Dialog): Map<Field, string> {
  const placed = new Map<Field, string>();
  for (const [fits, words] of ideas(dialog)) {
    const field = fields.find((field) => !placed.has(field) && fits(field));
    if (field) placed.set(field, words);
  }
  return placed;
}

export async function firstRecord(room: Classroom, item: PracticeItem): Promise<void> {
  const { dialog, course, logbook } = room;
  const trail = trailIn(room, 'First record');
  const welcome =
    'A record is a set of answers about one item. You give what you know, and Fieldwise writes it the way the guideline wants. Here is your item.';
  const isBegun = unfinishedWork(logbook.standing, FIRST_RECORD) !== undefined;
  const lines = [isBegun ? 'Your answers so far were kept. Here is your item again.' : welcome, '', ...itemLines(item)];
  const opening = { trail, title: item.name, lines, enterLabel: isBegun ? 'carry on' : 'begin' };
  if (!(await dialog.page(opening))) return;
  const tasks = tasksOf(item, course.context);
  const placed = ideasByField(
    tasks.map(({ field }) => field),
    dialog,
  );
  const coach = (field: Field): Line[] => {
    const tip = item.answers[field.id]?.hint ?? field.guidance[0];
    const idea = placed.get(field);
    return [...(idea ? [toned('accent', idea)] : []), ...(tip ? [tip] : [])];
  };
  const setup = { trail, coach, saveLabel: 'Finish, and compare with a model record' };
  const answers = await fillIn(room, item, itemSession(room, item, tasks, setup, FIRST_RECORD), FIRST_RECORD);
  if (!answers) return;
  const firstRecordAt = new Date().toISOString();
  logbook.update((standing) => ({ firstRecordAt, ...withUnfinished(standing, FIRST_RECORD, {}) }));
  const marks = markItem(tasks, answers, course.context);
  await dialog.page({
    trail,
    title: 'That was a whole record. Real ones go just the same way.',
    lines: [
      'Here it is beside a model. It is not scored, and it went into no catalog.',
      '',
      ...marksLines(marks, course.context.profile),
      '',
      'Next, the lessons show why Fieldwise wrote things as it did.',
    ],
  });
}
