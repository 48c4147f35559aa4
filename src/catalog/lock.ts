/**
 * One writer at a time, between processes. Each contender makes a file of its own and then looks for others: whoever
 * finds none goes ahead. A dead process's file has a name that nobody reuses, so removing it cannot harm the living.
 */

import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../support/atomic-write.ts';
import { attempt } from '../support/attempt.ts';
import { fileError, UserError } from '../support/errors.ts';
import { blockFor } from '../support/time.ts';
import { namesIn, PENDING } from './layout.ts';
import { isHeld, ownedName, touch } from './owner.ts';

const PREFIX = 'lock-';
const PATIENCE_MS = 60_000;
const LONGEST_PAUSE_MS = 40;

function hasRival(pending: string, mine: string): boolean {
  return namesIn(pending).some((name) => {
    const path = join(pending, name);
    if (!name.startsWith(PREFIX) || path === mine) return false;
    if (isHeld(path)) return true;
    attempt(() => rmSync(path));
    return false;
  });
}

function acquire(folder: string): string {
  const pending = join(folder, PENDING);
  const deadline = Date.now() + PATIENCE_MS;
  for (let round = 1; Date.now() < deadline; round++) {
    const mine = join(pending, ownedName(PREFIX));
    try {
      makeFolder(pending);
      closeSync(openSync(mine, 'wx'));
    } catch (error) {
      throw fileError(error instanceof UserError ? error.cause : error, 'save in', folder);
    }
    if (!hasRival(pending, mine)) return mine;
    rmSync(mine, { force: true });
    blockFor(1 + Math.random() * Math.min(2 * round, LONGEST_PAUSE_MS));
  }
  throw new UserError(
    `Another Fieldwise has been saving in ${folder} for a minute, so nothing was changed.`,
    'Let it finish, or bring it back with "fg" if it was paused, and try again.',
  );
}

/** Long work calls `stillHere` now and then, for the sake of other machines. */
export function withLock<Result>(folder: string, work: (stillHere: () => void) => Result): Result {
  const mine = acquire(folder);
  try {
    return work(() => touch(mine));
  } finally {
    attempt(() => rmSync(mine));
  }
}
