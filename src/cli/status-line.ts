/** Progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
import { oneLine, printable } from '../support/text.ts';

const TERMINAL_PAUSE_MS = 200;
const LOG_PAUSE_MS = 2000;
const CLEAR_LINE = '\r\x1b[K';

export interface StatusLine {
  /** May be called very often. A task that ends at once shows nothing. */
  update(doing: string, fraction?: number): void;
  /** For the start of a long step that cannot report as it goes. */
  show(doing: string): void;
}

export async function withStatusLine<Result>(task: (status: StatusLine) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const isLive = stderr.isTTY && process.env.TERM !== 'dumb';
  let shown = Date.now();
  function show(doing: string): void {
    shown = Date.now();
    const text = printable(oneLine(doing));
    // A line that wrapped could not be cleared.
    stderr.write(isLive ? CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1) : `${text}\n`);
  }
  function update(doing: string, fraction?: number): void {
    if (Date.now() - shown < (isLive ? TERMINAL_PAUSE_MS : LOG_PAUSE_MS)) return;
    show(fraction === undefined ? doing : `${Math.floor(fraction * 100)}% ${doing}`);
  }
  try {
    return await task({ update, show });
  } finally {
    if (isLive) stderr.write(CLEAR_LINE);
  }
}
