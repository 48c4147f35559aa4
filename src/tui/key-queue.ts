/** Holds keys until a screen can take them, and hands them on one at a time. */
import type { Key } from '../terminal/keys.ts';

/** A long burst pauses this often, so that drafts are saved and signals heard while it is worked through. */
const SLICE_MS = 100;

export interface KeyQueue {
  add(keys: Key[]): void;
  /** Puts a key that was taken back at the front, for the next screen. */
  giveBack(key: Key): void;
  /** Call when a screen has become able to take keys. */
  resume(): void;
  waiting(): readonly Key[];
}

interface Taker {
  isReady(): boolean;
  take(key: Key): void;
  /** Every key has been taken. */
  caughtUp(): void;
}

export function createKeyQueue(taker: Taker): KeyQueue {
  const queue: Key[] = [];
  let resuming = false;

  function resume(): void {
    if (resuming) return;
    resuming = true;
    setImmediate(() => {
      resuming = false;
      handOn();
    });
  }

  function handOn(): void {
    const until = Date.now() + SLICE_MS;
    while (taker.isReady()) {
      const key = queue.shift();
      if (!key) {
        taker.caughtUp();
        return;
      }
      try {
        taker.take(key);
      } catch (error) {
        // The program will end, but the keys behind this one still belong in the draft.
        resume();
        throw error;
      }
      if (Date.now() > until) break;
    }
    if (taker.isReady()) resume();
  }

  return {
    add(keys: Key[]): void {
      for (const key of keys) queue.push(key);
      handOn();
    },
    giveBack: (key) => void queue.unshift(key),
    resume,
    waiting: () => queue,
  };
}
