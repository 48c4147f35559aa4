import { type Line, type Span, toned } from '../../dialog/lines.ts';
import type { Course } from '../../training/course.ts';
import type { Outcome, Verdict } from '../../training/marking.ts';
import type { Logbook } from '../../training/progress-file.ts';
import type { Random } from '../../training/random.ts';
import type { Dialog } from '../../wizard/dialog.ts';

/** A learner at work on a guideline. */
export interface Classroom {
  dialog: Dialog;
  course: Course;
  logbook: Logbook;
  random: Random;
}

export const OUTCOME_MARKS: Record<Outcome, Span> = {
  right: { text: '✓ ', tone: 'good' },
  nearly: { text: '! ', tone: 'warning' },
  missed: { text: '✗ ', tone: 'error' },
  unjudged: { text: '? ', tone: 'accent' },
};

export function trailIn({ course }: Classroom, place: string): string[] {
  return [course.context.profile.name, place];
}

/** The first of these keys or commands that this mode has. */
export function keyAmong({ wizardHelp }: Dialog, key: string, command: string): string {
  return wizardHelp.some(([name]) => name === command) ? command : key;
}

export function labeled(label: string, text: string, tone?: Span['tone']): Line {
  return [...toned('quiet', `  ${label} `), { text, tone }];
}

export function reasonLines({ notes, why }: Verdict): Line[] {
  return [...notes.map((note) => `  ${note}`), ...(why ? [labeled('Why:', why)] : [])];
}

export function hintLine(hints: string[], count: number): Line {
  return [...toned('accent', `Hint ${count} of ${hints.length}: `), { text: hints[count - 1] ?? '' }];
}
