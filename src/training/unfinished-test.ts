/** The answers to a test that was left halfway. */
import { type Standing, unfinishedWork, withUnfinished } from './progress.ts';
import type { Turn } from './rounds.ts';

/** No item's id can start so. */
const PREFIX = 'test/';

const askedIn = ({ question: { situation, ask } }: Turn): string => [situation, ask].filter(Boolean).join(' ');

/** That of the test that was left most lately. */
export function unfinishedSeed({ unfinished }: Standing): string | undefined {
  return unfinished.findLast(({ id }) => id.startsWith(PREFIX))?.id.slice(PREFIX.length);
}

/** A profile may have changed since, so an answer stands only while its question is the same. */
export function keptAnswers(standing: Standing, seed: string, turns: Turn[]): string[] {
  const { questions = [], answers = [] } = unfinishedWork(standing, PREFIX + seed) ?? {};
  const changed = turns.findIndex((turn, index) => askedIn(turn) !== questions[index]);
  return answers.slice(0, changed < 0 ? turns.length : changed);
}

/** With no answers, the test is forgotten. */
export function withTestAnswers(standing: Standing, seed: string, answered: (Turn & { text: string })[]): Standing {
  const work = { questions: answered.map(askedIn), answers: answered.map(({ text }) => text) };
  return withUnfinished(standing, PREFIX + seed, answered.length > 0 ? work : {});
}
