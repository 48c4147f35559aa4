/** The way into training, and its menu. */
import { rememberedName } from '../../catalog/cataloger.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import type { Item, Prompts } from '../../dialog/prompts.ts';
import { loadProfile } from '../../profile/load.ts';
import type { Profile } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { counted, fold } from '../../support/text.ts';
import { openCourse } from '../../training/course.ts';
import { isMastered, unfinishedWork } from '../../training/progress.ts';
import { Logbook, progressFolder, readEveryone } from '../../training/progress-file.ts';
import { freshSeed, Random } from '../../training/random.ts';
import { unfinishedSeed } from '../../training/unfinished-test.ts';
import { openLibrary } from '../../vocabulary/library.ts';
import type { Dialog } from '../../wizard/dialog.ts';
import { showingTrouble } from '../desk.ts';
import { chooseGuideline } from '../set-up.ts';
import { type Classroom, trailIn } from './classroom.ts';
import { FIRST_RECORD, firstRecord } from './first-record.ts';
import { handbook } from './handbook.ts';
import { chooseLesson } from './lessons.ts';
import { chooseItem } from './practice.ts';
import { dueSkills, review } from './review.ts';
import { takeTest } from './scored-test.ts';
import { trainersTable } from './trainer.ts';

export interface Wishes {
  learner?: string;
  /** Offered when the learner is asked for. */
  likelyName?: string;
  progress?: string;
  seed?: string;
  /** Goes straight to the test. */
  test?: boolean;
  /** Brings a catalog's term lists within reach. Nothing is written there. */
  catalogFolder?: string;
}

type Entry = Item<() => Promise<void>> & { isNext?: boolean };

const MOST_DUE_NAMED = 3;

async function askLearner(
  prompts: Prompts,
  trail: string[],
  folder: string,
  likely: string,
): Promise<string | undefined> {
  const names = readEveryone(folder).everyone.map(({ learner }) => learner);
  const known = names.findIndex((name) => fold(name) === fold(likely));
  if (names.length > 0) {
    const items = [...names.map((name) => ({ value: name, label: name })), { value: '', label: 'Someone new' }];
    const initial = known < 0 && likely ? names.length : Math.max(0, known);
    const name = await prompts.menu({ trail, title: 'Who is learning today?', items, initial });
    if (name !== '') return name;
  }
  const answer = await prompts.text({
    trail,
    title: 'What is your name?',
    intro: [toned('quiet', 'Your progress is kept under it, so you can stop at any time and carry on later.')],
    initial: known < 0 ? likely : '',
    refuse: (text) => (text.trim() === '' ? 'Type any name. Initials will do.' : undefined),
  });
  return answer?.text;
}

function itemEntries(room: Classroom): { first: Entry[]; practice: Entry[] } {
  const { items } = room.course;
  const { standing } = room.logbook;
  const [item] = items;
  if (!item) return { first: [], practice: [] };
  const done = items.filter(({ id }) => standing.items.some((score) => score.id === id)).length;
  const first = {
    label: 'Your first record',
    aside: unfinishedWork(standing, FIRST_RECORD) ? 'unfinished' : standing.firstRecordAt ? '✓ done' : 'start here',
    detail: ['Describe one item, with a guide at your elbow. About ten minutes.'],
    value: () => firstRecord(room, item),
    isNext: !standing.firstRecordAt && standing.skills.length === 0,
  };
  const practice = {
    label: 'Practice items',
    aside: `${done} of ${items.length} done`,
    detail: ['Describe an item on your own, and have it marked field by field.'],
    value: () => chooseItem(room),
    isNext: done < items.length,
  };
  return { first: [first], practice: [practice] };
}

function entries(room: Classroom, seed: string | undefined): Entry[] {
  const { dialog, course, logbook } = room;
  const { first, practice } = itemEntries(room);
  const mastered = course.drills.filter((drill) => isMastered(logbook.standing, drill)).length;
  const due = dueSkills(room).map(({ label }) => label);
  const test = logbook.standing.tests.at(-1);
  const lessons = {
    label: 'Lessons',
    aside: `${mastered} of ${counted(course.drills.length, 'rule')} mastered`,
    detail: ['A few minutes each: the idea, then some questions, with new values each time.'],
    value: () => chooseLesson(room),
    isNext: mastered < course.drills.length,
  };
  const scored = {
    label: 'Take a test',
    aside: unfinishedSeed(logbook.standing) ? 'unfinished' : test && `last score ${test.points} of ${test.outOf}`,
    detail: ['Questions from every lesson, scored, with no hints.'],
    value: () => takeTest(room, seed),
    isNext: true,
  };
  const missed = {
    label: 'Review what you missed',
    aside: counted(due.length, 'rule'),
    detail: due.slice(0, MOST_DUE_NAMED).map((label) => `• ${label}`),
    value: () => review(room),
  };
  return [
    ...first,
    ...(course.drills.length > 0 ? [lessons] : []),
    ...practice,
    ...(course.drills.length > 0 ? [scored] : []),
    {
      label: 'Look up a rule',
      detail: ['Browse or search the guideline, or make a crib sheet to print.'],
      value: () => handbook(dialog, course.context),
    },
    { label: "Trainer's table", detail: ["Everyone's progress, topic by topic."], value: () => trainersTable(room) },
    ...(due.length > 0 ? [missed] : []),
  ];
}

function troubleLines({ logbook: { trouble }, course: { faulty } }: Classroom): Line[] {
  const unsound = `! Left out for breaking the rules: ${counted(faulty, 'model answer')}. "fieldwise profile check" says more.`;
  return [
    ...(trouble ? [toned('warning', `! Your progress is not being saved. ${trouble.message} ${trouble.remedy}`)] : []),
    ...(faulty > 0 ? [toned('warning', unsound)] : []),
  ];
}

async function menu(room: Classroom, seed: string | undefined): Promise<void> {
  const trail = trailIn(room, 'Training');
  for (;;) {
    const items = entries(room, seed);
    const task = await room.dialog.menu<Entry['value'] | undefined>({
      trail,
      status: room.logbook.learner,
      title: 'What would you like to try?',
      intro: [toned('quiet', 'Nothing that you do here goes into a catalog.'), ...troubleLines(room)],
      items: [...items, { value: undefined, label: 'Leave training' }],
      initial: Math.max(
        0,
        items.findIndex(({ isNext }) => isNext),
      ),
      backLabel: 'leave',
    });
    if (!task) return;
    await showingTrouble(room.dialog, trail, task);
  }
}

export async function train(dialog: Dialog, profile: Profile, wishes: Wishes): Promise<void> {
  const { seed, catalogFolder } = wishes;
  const folder = progressFolder(wishes.progress);
  const likely = wishes.likelyName ?? process.env.FIELDWISE_CATALOGER ?? rememberedName() ?? '';
  const learner = wishes.learner?.trim() || (await askLearner(dialog, [profile.name, 'Training'], folder, likely));
  if (!learner) return;
  const course = openCourse({ profile, library: openLibrary({ profile, catalogFolder }), today: new Date() });
  const room = {
    dialog,
    course,
    logbook: new Logbook(folder, learner, profile),
    random: new Random(seed ?? freshSeed()),
  };
  if (!wishes.test) return menu(room, seed);
  if (course.drills.length === 0) {
    throw new UserError(
      `${profile.name} has no rules to make a test from.`,
      'Give its fields rules, or write questions.',
    );
  }
  await takeTest(room, seed ?? unfinishedSeed(room.logbook.standing) ?? freshSeed());
  if (room.logbook.trouble)
    await dialog.page({ trail: trailIn(room, 'Test'), title: 'Not saved', lines: troubleLines(room) });
}

export async function chooseAndTrain(dialog: Dialog, wishes: Wishes): Promise<void> {
  const profile = await chooseGuideline(dialog, ['Training'], ['Guidelines differ, so the lessons do too.']);
  if (profile) await train(dialog, await loadProfile(profile), wishes);
}
