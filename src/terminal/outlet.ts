/** Writes to the terminal without waiting for it, so that a stalled line cannot hold up keys, saves or signals. */

import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { errorCode } from '../support/errors.ts';
import { blockFor } from '../support/time.ts';

const RETRY_MS = 15;
const LAST_WORDS_TRIES = 100;

export interface Outlet {
  /** True until the terminal has taken all that was sent. */
  busy(): boolean;
  send(text: string): void;
  /** Drops whatever is unsent and sends this instead, waiting a short while if it must. */
  sendLast(text: string): void;
  close(): void;
}

/** Node's own standard output blocks on a terminal, so open it afresh where the system allows. */
function reopenOutput(): number | undefined {
  try {
    return openSync('/dev/fd/1', constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return undefined;
  }
}

export function openOutlet(onDrain: () => void, onLost: () => void): Outlet {
  const descriptor = reopenOutput();
  let unsent = Buffer.alloc(0);
  let retry: NodeJS.Timeout | undefined;

  function write(): void {
    try {
      if (descriptor === undefined) process.stdout.write(unsent);
      unsent = unsent.subarray(descriptor === undefined ? unsent.length : writeSync(descriptor, unsent));
    } catch (error) {
      if (errorCode(error) === 'EAGAIN') return;
      unsent = Buffer.alloc(0);
      onLost();
    }
  }

  function keepWriting(isRetry: boolean): void {
    clearTimeout(retry);
    write();
    if (unsent.length > 0) retry = setTimeout(keepWriting, RETRY_MS, true);
    else if (isRetry) onDrain();
  }

  return {
    busy: () => unsent.length > 0,
    send(text: string): void {
      if (text === '') return;
      unsent = Buffer.concat([unsent, Buffer.from(text)]);
      keepWriting(false);
    },
    sendLast(text: string): void {
      clearTimeout(retry);
      unsent = Buffer.from(text);
      write();
      for (let tries = 0; unsent.length > 0 && tries < LAST_WORDS_TRIES; tries++) {
        blockFor(RETRY_MS);
        write();
      }
      unsent = Buffer.alloc(0);
    },
    close(): void {
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
}
