/** The wizard's work in progress, as the catalog keeps it. */
import type { CatalogRecord, RecordContent, Stamp } from './types.ts';

/** Where a person stands in the wizard, with the text still in the box. */
export interface Position {
  field: string;
  text: string;
  cursor: number;
  /** The place in the field's list that the text will take. */
  slot: number;
  onReview: boolean;
  /** Where each value that the person has not changed yet came from, by field id. */
  origins?: Record<string, string>;
  /** The text is a value that the record already held, and that the person has only looked at. */
  untouched?: boolean;
  /** Where a detour leads back to, in place of the next field. */
  returnTo?: { field: string } | 'review';
  /** How the work was begun, so that it goes on in the same way. `scans` holds full paths. */
  begun?: { quick?: boolean; template?: string; scans?: string[] };
}

/** On a new record or on a stored one. */
export interface Work {
  /** The id that the record has, or will have. */
  id: string;
  content: RecordContent;
  position?: Position;
  /** The stored record as it was when the work began, for merging. */
  base?: CatalogRecord;
}

export interface UnfinishedWork extends Work {
  updated: Stamp;
  /** Someone has it open now. */
  live: boolean;
  /** It was left by the person at work, not by a colleague. */
  mine: boolean;
  /** The name of its file. */
  file: string;
}

/** Work that this process has open. Nobody else is offered it until it is released or the process ends. */
export interface WorkHandle {
  /** Writes it to disk before returning. Throws a UserError where the disk refuses. */
  write(work: Work): void;
  /** Leaves it on disk for next time. */
  release(): void;
  /** Removes it, once it is saved as a record or thrown away. */
  discard(): void;
}
