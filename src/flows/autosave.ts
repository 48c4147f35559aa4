/** Keeps what the person has typed on disk, from the first key to the last. */
import { UserError } from '../support/errors.ts';
import { onShutdown } from '../terminal/shutdown.ts';
import type { Dialog } from '../wizard/dialog.ts';
import type { WizardSession } from '../wizard/session.ts';
import type { WizardState } from '../wizard/types.ts';
import { troubleLine } from '../wizard/wording.ts';

/** A kill loses at most this much typing, plus one write. */
const DELAY_MS = 200;

export interface Autosave {
  /** Writes now. Returns what went wrong, if the disk refused. */
  flush(): UserError | undefined;
  stop(): void;
}

/** `write` returns a few words for the top line. */
export function autosave(dialog: Dialog, session: WizardSession, write: (state: WizardState) => string): Autosave {
  let written: WizardState | undefined = session.state();
  let timer: NodeJS.Timeout | undefined;
  let hasFailed = false;

  function isWritten({ content, buffer, field, slot, onReview }: WizardState): boolean {
    const isSamePlace = written?.field === field && written.slot === slot && written.onReview === onReview;
    return isSamePlace && written?.content === content && written.buffer.text === buffer.text;
  }

  function flush(): UserError | undefined {
    clearTimeout(timer);
    timer = undefined;
    const state = session.state();
    if (isWritten(state)) return undefined;
    try {
      const status = write(state);
      [written, hasFailed] = [state, false];
      session.setStatus(status);
      return undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      written = undefined;
      session.setStatus('NOT SAVED');
      if (!hasFailed) session.dispatch({ type: 'notify', notice: [troubleLine(`${error.message} ${error.remedy}`)] });
      hasFailed = true;
      return error;
    }
  }

  const unsubscribe = session.subscribe(() => {
    if (!isWritten(session.state())) timer ??= setTimeout(flush, DELAY_MS);
  });
  const unregister = onShutdown(() => {
    dialog.collectTyping?.(session);
    const error = flush();
    if (error) throw error;
  });

  return {
    flush,
    stop(): void {
      clearTimeout(timer);
      unsubscribe();
      unregister();
    },
  };
}
