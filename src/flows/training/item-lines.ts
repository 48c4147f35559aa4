/** A practice item, and its marks, in words. */
import { type Line, toned } from '../../dialog/lines.ts';
import type { PracticeItem, Profile } from '../../profile/types.ts';
import { joinValues } from '../../rules/values.ts';
import { isMarkedByRules, POINTS } from '../../training/marking.ts';
import { judged, type Mark, shown } from '../../training/practice.ts';
import { labeled, OUTCOME_MARKS, reasonLines } from './classroom.ts';

const OUTCOME_WORDS = {
  right: 'right',
  nearly: 'nearly',
  missed: 'missed',
  unjudged: 'keeps the rules, but is not scored.',
};

export function itemLines({ description, invented }: PracticeItem): Line[] {
  const note = invented ? ['', toned('quiet', 'This item and its people are invented for practice.')] : [];
  return [...description.map((paragraph) => `• ${paragraph}`), ...note];
}

export function pointsOf(marks: Mark[]): number {
  return marks.reduce((sum, { outcome }) => sum + POINTS[outcome], 0);
}

function markLines(mark: Mark, profile: Profile): Line[] {
  const { task, given, outcome } = mark;
  const { field, answer } = task;
  const yours = joinValues(given, profile);
  const heading = (words: string): Line => [
    OUTCOME_MARKS[outcome],
    ...toned('strong', `${field.label}: `),
    { text: words },
  ];
  const isProse = isMarkedByRules(task) && yours !== answer.model;
  if (outcome === 'right' && !isProse) return [heading(shown(yours))];
  const others = outcome === 'right' ? [] : (answer.also ?? []);
  return [
    heading(outcome === 'right' ? 'keeps the rules. The wording is not judged: compare it.' : OUTCOME_WORDS[outcome]),
    labeled('Yours:', shown(yours)),
    labeled('Model:', shown(answer.model), 'good'),
    ...others.map((text) => labeled('Or:   ', shown(text))),
    ...reasonLines(mark),
    '',
  ];
}

/** What needs another look comes first, then free text to compare, then the rest. */
export function marksLines(marks: Mark[], profile: Profile): Line[] {
  const rank = ({ outcome, task }: Mark): number => (outcome !== 'right' ? 0 : isMarkedByRules(task) ? 1 : 2);
  return marks.toSorted((a, b) => rank(a) - rank(b)).flatMap((mark) => markLines(mark, profile));
}

export function marksTitle(marks: Mark[]): string {
  const scored = judged(marks);
  if (scored.length === 0) return 'This one is for you to judge.';
  const score = `${pointsOf(scored)} of ${scored.length}`;
  const misses = marks.filter(({ outcome }) => outcome !== 'right').length;
  if (misses === 0) return `Full marks: ${score}.`;
  return `${score}. ${misses === 1 ? 'One field is' : `${misses} fields are`} worth another look.`;
}
