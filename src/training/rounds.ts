/** Which questions make up a lesson, a review and a test. */
import type { Topic } from '../profile/topics.ts';
import type { Course } from './course.ts';
import { isDue, isMastered, type Standing } from './progress.ts';
import type { Drill, Question } from './questions.ts';
import { Random } from './random.ts';

export interface Turn {
  drill: Drill;
  question: Question;
}

const LESSON_LENGTH = 6;
export const TEST_LENGTH = 20;
const TRIES_FOR_A_NEW_ONE = 6;

/** A question that is not among `earlier`, if the drill has one. */
export function freshTurn(drill: Drill, earlier: Turn[], random: Random): Turn | undefined {
  const keyOf = ({ situation, ask, answer }: Question): string => [situation, ask, answer].join();
  for (let tries = 0; tries < TRIES_FOR_A_NEW_ONE; tries++) {
    const question = drill.question(random);
    if (!earlier.some((turn) => keyOf(turn.question) === keyOf(question))) return { drill, question };
  }
  return undefined;
}

/** Goes round the drills until there are enough questions, or no new ones. */
function turnsFrom(drills: Drill[], count: number, random: Random): Turn[] {
  const turns: Turn[] = [];
  for (let before = -1; turns.length > before; ) {
    before = turns.length;
    for (const drill of drills) {
      const turn = turns.length < count && freshTurn(drill, turns, random);
      if (turn) turns.push(turn);
    }
  }
  return turns;
}

/** Missed rules come first, then those not yet mastered. */
export function lessonTurns({ drills }: Course, topic: Topic, standing: Standing, random: Random): Turn[] {
  const rank = (drill: Drill): number => (isDue(standing, drill) ? 0 : isMastered(standing, drill) ? 2 : 1);
  const own = random.some(drills.filter((drill) => drill.topic === topic)).sort((a, b) => rank(a) - rank(b));
  return turnsFrom(own, LESSON_LENGTH, random);
}

export function reviewTurns({ drills }: Course, standing: Standing, random: Random): Turn[] {
  const due = random.some(drills.filter((drill) => isDue(standing, drill)));
  return turnsFrom(due, Math.min(2 * due.length, 2 * LESSON_LENGTH), random);
}

/** It depends on the profile and the seed alone, and takes from each topic in turn. */
export function testTurns({ drills, topics }: Course, seed: string): Turn[] {
  const random = new Random(seed);
  const byTopic = topics.map((topic) => random.some(drills.filter((drill) => drill.topic === topic)));
  const dealt = drills.flatMap((_, round) => byTopic.flatMap((own) => own[round] ?? []));
  return random.some(turnsFrom(dealt, TEST_LENGTH, random));
}
