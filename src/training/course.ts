/** Everything that can be taught under one profile. */
import { fieldById } from '../profile/fields.ts';
import { shippedExercises } from '../profile/shipped.ts';
import { TOPICS, type Topic } from '../profile/topics.ts';
import type { Exercises, OwnQuestion, PracticeItem } from '../profile/types.ts';
import { modelRecord, objectionsAmong } from '../rules/model-record.ts';
import type { RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { drillsFor } from './drills/index.ts';
import type { Drill } from './questions.ts';

export interface Course {
  context: RuleContext;
  lessons: Exercises['lessons'];
  items: PracticeItem[];
  drills: Drill[];
  /** Those that have questions. */
  topics: Topic[];
  /** How many of the profile's own answers were left out because they break its rules. */
  faulty: number;
}

function passes(id: string, text: string, context: RuleContext, item?: PracticeItem): boolean {
  const field = fieldById(context.profile, id);
  if (!field) return false;
  const others = item ? modelRecord(item, context) : {};
  return objectionsAmong(others, field, readValues(text, field, context.profile), context).length === 0;
}

/** Leaves out whatever this profile would not accept, so that a learner is never taught a wrong answer. */
function fitting({ given, items, questions }: Exercises, context: RuleContext): Pick<Exercises, 'items' | 'questions'> {
  const trimmed = (item: PracticeItem): PracticeItem => ({
    ...item,
    answers: Object.fromEntries(
      Object.entries(item.answers).filter(([id, { model }]) => passes(id, model, context, item)),
    ),
  });
  const isSound = ({ field, answer, wrong }: OwnQuestion): boolean =>
    wrong ? fieldById(context.profile, field) !== undefined : passes(field, answer, context);
  return {
    items: items
      .map((item) => trimmed({ ...item, given: { ...given, ...item.given } }))
      .filter((item) => sizeOf(item) > 0),
    questions: questions.filter(isSound),
  };
}

function sizeOf({ answers }: PracticeItem): number {
  return Object.keys(answers).length;
}

function answerCount({ items, questions }: Pick<Exercises, 'items' | 'questions'>): number {
  return items.reduce((count, item) => count + sizeOf(item), questions.length);
}

/** One of the profile's own takes the place of an included one with its id. */
function merged<T extends { id: string }>(own: T[], included: T[]): T[] {
  return [...own, ...included.filter(({ id }) => !own.some((other) => other.id === id))];
}

const NONE: Exercises = { given: {}, lessons: {}, questions: [], items: [] };

export function openCourse(context: RuleContext): Course {
  const written = context.profile.exercises ?? NONE;
  const shipped = shippedExercises(written.include ?? '') ?? NONE;
  const [own, included] = [fitting(written, context), fitting(shipped, context)];
  const drills = drillsFor(context, merged(own.questions, included.questions));
  return {
    context,
    // A profile that changes the rules would make the guideline's own lessons untrue.
    lessons: { ...(written.include === context.profile.id ? shipped.lessons : {}), ...written.lessons },
    items: merged(own.items, included.items),
    drills,
    topics: TOPICS.filter((topic) => drills.some((drill) => drill.topic === topic)),
    faulty: answerCount(written) - answerCount(own),
  };
}
