import { type Progress, wordedProgress } from '../exchange/progress.ts';
import { withStatusLine } from './status-line.ts';

export function withProgress<Result>(task: (progress: Progress) => Promise<Result>): Promise<Result> {
  return withStatusLine(({ update }) => task(wordedProgress(update)));
}
