/** Progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
import { type Progress, wordedProgress } from '../exchange/progress.ts';

const LOG_PAUSE_MS = 2000;
const CLEAR_LINE = '\r\x1b[K';

export async function withProgress<Result>(task: (progress: Progress) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') {
    return task(wordedProgress((text) => stderr.write(`${text}\n`), LOG_PAUSE_MS));
  }
  try {
    return await task(wordedProgress((text) => stderr.write(CLEAR_LINE + text)));
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
