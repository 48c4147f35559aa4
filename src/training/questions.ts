/** Questions, where they come from, and how an answer to one is marked. */
import type { Topic } from '../profile/topics.ts';
import type { RuleContext } from '../rules/types.ts';
import { fold } from '../support/text.ts';
import { markText, type Task, type Verdict } from './marking.ts';
import type { Random } from './random.ts';

/** One rule that a learner can miss and master. */
export interface Skill {
  /** Progress files hold it, so it must stay the same from release to release. */
  id: string;
  topic: Topic;
  label: string;
  /** How many right answers in a row, without hints, master it. */
  needs: number;
}

export interface Option {
  text: string;
  /** What is wrong with choosing it. */
  note?: string;
}

interface Asked {
  /** What the learner has before them. */
  situation?: string;
  ask: string;
  /** As the learner would write or choose it. */
  answer: string;
  rule: string;
  why: string;
  /** Steps toward the answer, without the answer itself. */
  hints: string[];
}

export type Question = Asked & ({ kind: 'write'; task: Task } | { kind: 'choose' | 'find'; options: Option[] });

export interface Drill extends Skill {
  question(random: Random): Question;
  /** A solved case, for the lesson. */
  example?(random: Random): string;
}

/** The rule is left out where a note has said it already. */
function withRule(notes: string[], rule: string): string[] {
  const said = new Set(fold(notes.join(' ')).split(' '));
  return fold(rule)
    .split(' ')
    .every((word) => said.has(word))
    ? notes
    : [...notes, rule];
}

export function markQuestion(question: Question, reply: string, context: RuleContext): Verdict {
  const { rule, why } = question;
  if (question.kind === 'write') {
    const verdict = markText(reply, question.task, context);
    return verdict.outcome === 'right' ? verdict : { ...verdict, notes: withRule(verdict.notes, rule) };
  }
  if (reply === question.answer) return { outcome: 'right', notes: [] };
  const note = question.options.find(({ text }) => text === reply)?.note;
  return { outcome: 'missed', notes: withRule(note ? [note] : [], rule), why };
}
