import { type Progress, wordedProgress } from '../exchange/progress.ts';
import { type Desk, trailTo } from './desk.ts';

/** Runs a long task behind a screen that counts its records. */
export function withProgress<T>(
  desk: Desk,
  place: string,
  title: string,
  task: (progress: Progress) => Promise<T>,
): Promise<T> {
  return desk.dialog.working({ trail: trailTo(desk, place), title }, (report) => task(wordedProgress(report)));
}
