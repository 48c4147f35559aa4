import { UserError } from '../support/errors.ts';
import type { CatalogRecord } from './types.ts';

/** Someone else saved the record first. Merge with `current` and save again with its revision. */
export class StaleRecordError extends UserError {
  readonly id: string;
  /** Absent where the record was deleted. */
  readonly current: CatalogRecord | undefined;

  constructor(id: string, current: CatalogRecord | undefined) {
    super(
      `Record ${id} was ${current ? `saved by ${current.updated.by}` : 'deleted'} in the meantime, so nothing was changed.`,
      'Look at it as it is now, and try again.',
    );
    this.id = id;
    this.current = current;
  }
}

export class DamagedFileError extends UserError {
  readonly path: string;

  constructor(path: string, fault: string) {
    super(
      `${path} is damaged: ${fault}.`,
      'It has been left as it is. Correct it in an editor, or restore it from a backup.',
    );
    this.path = path;
  }
}

export function noSuchRecord(name: string): UserError {
  return new UserError(
    `There is no record "${name}".`,
    '"fieldwise list" shows the records, and "fieldwise list --drafts" the unfinished ones.',
  );
}
