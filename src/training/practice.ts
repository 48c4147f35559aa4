/** A practice item's fields, their hints and their marks. */
import { inAskingOrder } from '../profile/fields.ts';
import type { Fields, PracticeItem } from '../profile/types.ts';
import { modelRecord } from '../rules/model-record.ts';
import { readRights } from '../rules/rights/statements.ts';
import type { RuleContext } from '../rules/types.ts';
import { markAnswer, type Task, type Verdict } from './marking.ts';
import type { Skill } from './questions.ts';
import { topicOf, whyOf } from './topics.ts';

export interface ItemTask extends Task {
  skill: Skill;
}

export interface Mark extends Verdict {
  task: ItemTask;
  given: string[];
}

/** In the order that the wizard asks them. */
export function tasksOf(item: PracticeItem, context: RuleContext): ItemTask[] {
  const others = modelRecord(item, context);
  return inAskingOrder(context.profile).flatMap((field) => {
    const answer = Object.hasOwn(item.answers, field.id) ? item.answers[field.id] : undefined;
    // The same question again would test only memory, so one right answer clears it.
    const skill = {
      id: `item/${item.id}/${field.id}`,
      topic: topicOf(field),
      label: `${field.label}: ${item.name}`,
      needs: 1,
    };
    return answer ? [{ field, answer, others, about: [item.name, ...item.description].join(' '), skill }] : [];
  });
}

export function markItem(tasks: ItemTask[], fields: Fields, context: RuleContext): Mark[] {
  return tasks.map((task) => {
    const given = fields[task.field.id] ?? [];
    return { task, given, ...markAnswer(given, task, context) };
  });
}

export function judged(marks: Mark[]): Mark[] {
  return marks.filter(({ outcome }) => outcome !== 'unjudged');
}

/** A value for people to read: an empty one is said to be so, and a statement's address gets its name. */
export function shown(text: string): string {
  if (text === '') return '(left empty)';
  const statement = /^https?:\S+$/.test(text) ? readRights(text).byAddress : undefined;
  return statement ? `${text} (${statement.label})` : text;
}

/** From a nudge to the answer itself. */
export function hintsFor({ field, answer }: Task): string[] {
  const example = field.examples.find(({ value }) => value !== answer.model);
  const steps = [
    answer.hint ?? (answer.rule ? undefined : whyOf(field)),
    answer.rule,
    example && answer.model !== '' && `Another item might have: ${shown(example.value)}`,
  ].filter((step) => typeof step === 'string');
  return [...steps, `The model answer: ${shown(answer.model)}`];
}
