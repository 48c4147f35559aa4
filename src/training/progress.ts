/** What one learner has done under one guideline. docs/training.md describes the file. */
import type { Fields } from '../profile/types.ts';
import type { Skill } from './questions.ts';

export interface SkillRecord {
  id: string;
  topic: string;
  label: string;
  asked: number;
  /** Answers that were right without a hint. */
  right: number;
  /** How many of those came last, in a row. */
  streak: number;
  /** It was missed, and has not been mastered since. */
  due: boolean;
}

export interface Score {
  /** An item's id, or a test's seed. */
  id: string;
  at: string;
  points: number;
  outOf: number;
}

export interface Standing {
  /** The profile's id. */
  id: string;
  name: string;
  lastActive?: string;
  firstRecordAt?: string;
  skills: SkillRecord[];
  items: Score[];
  tests: Score[];
  /** Answers to whatever was left before marking: a practice item, the first record or a test. */
  unfinished: { id: string; fields: Fields }[];
}

function recordOf({ skills }: Standing, { id }: Skill): SkillRecord | undefined {
  return skills.find((skill) => skill.id === id);
}

export function isDue(standing: Standing, skill: Skill): boolean {
  return recordOf(standing, skill)?.due ?? false;
}

export function isMastered(standing: Standing, skill: Skill): boolean {
  return (recordOf(standing, skill)?.streak ?? 0) >= skill.needs;
}

/** An answer that needed a hint counts as a miss: the rule comes back until it needs none. */
export function withAnswer(standing: Standing, skill: Skill, isRight: boolean): Standing {
  const before = recordOf(standing, skill);
  const { id, topic, label, needs } = skill;
  const streak = isRight ? (before?.streak ?? 0) + 1 : 0;
  const after = {
    ...before,
    id,
    topic,
    label,
    asked: (before?.asked ?? 0) + 1,
    right: (before?.right ?? 0) + Number(isRight),
    streak,
    due: !isRight || (before?.due === true && streak < needs),
  };
  return { ...standing, skills: [...standing.skills.filter((other) => other !== before), after] };
}

export function unfinishedWork({ unfinished }: Standing, id: string): Fields | undefined {
  return unfinished.find((work) => work.id === id)?.fields;
}

/** With no answers, the work is forgotten. */
export function withUnfinished(standing: Standing, id: string, fields: Fields): Standing {
  const others = standing.unfinished.filter((work) => work.id !== id);
  return { ...standing, unfinished: Object.keys(fields).length > 0 ? [...others, { id, fields }] : others };
}

export function percent(part: number, whole: number): number {
  return whole > 0 ? Math.round((100 * part) / whole) : 0;
}
