import type { Fields, Profile } from '../profile/types.ts';
import type { CatalogFacts } from '../rules/types.ts';

/** One file of a compound object, such as a side or a page. */
export interface Part {
  file: string;
  label: string;
  transcript?: string;
  /** Cells of an imported page row that have no place above, by column heading. */
  extra?: Fields;
}

/** Everything about a record that a person or an import decides. */
export interface RecordContent {
  /** "item", or one of the profile's companions. */
  kind: string;
  fields: Fields;
  /** The address of each thesaurus term, by field id and then by value. */
  uris?: Record<string, Record<string, string>>;
  /** The keys of warnings that a person chose to keep. */
  kept?: string[];
  parts?: Part[];
  /** Imported cells that matched no field, by column heading. */
  extra?: Fields;
}

export interface Stamp {
  /** An ISO 8601 time. */
  at: string;
  by: string;
}

export interface CatalogRecord extends RecordContent {
  id: string;
  revision: number;
  /** A draft is unfinished: it has errors, or nobody has confirmed it yet. */
  status: 'saved' | 'draft';
  created: Stamp;
  updated: Stamp;
}

export interface RecordInput extends RecordContent {
  /** Made up when absent. */
  id?: string;
  status: CatalogRecord['status'];
  /** The revision that this change started from. Absent for a new record. */
  revision?: number;
}

/** Where a person stands in the wizard, with the text still in the box. */
export interface Position {
  field: string;
  text: string;
  cursor: number;
  /** The place in the field's list that the text will take. */
  slot: number;
  onReview: boolean;
}

/** The wizard's work in progress, on a new record or on a stored one. */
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

export interface Settings {
  /** Values for new records. An empty list means that the person chose to give none. */
  defaults: Fields;
  /** Named sets of defaults, laid over the catalog's. */
  templates: Record<string, Fields>;
  /** Fields that the host system fills in. */
  hostSupplied: string[];
}

/** A catalog folder. Every method is synchronous, so that a signal handler can finish a write. */
export interface Catalog {
  readonly folder: string;
  readonly profile: Profile;
  /** The name that this person's changes are stamped with. */
  readonly cataloger: string;
  settings(): Settings;
  /** Changes the settings as they are on disk now, so that a colleague's change is not undone. */
  changeSettings(change: (settings: Settings) => Settings): void;

  newId(): string;
  get(id: string): CatalogRecord | undefined;
  /** Every record that is not deleted, drafts too, oldest first, read one at a time. */
  records(): Iterable<CatalogRecord>;
  /** The record of this kind that this person saved last, or else that anyone did. */
  lastSaved(kind: string): CatalogRecord | undefined;
  /** Throws a StaleRecordError, and writes nothing, if the record has changed since `input.revision`. */
  save(input: RecordInput): CatalogRecord;
  /** Saves all of them or, after an error or a kill, none. Returns how many. */
  saveAll(inputs: Iterable<RecordInput> | AsyncIterable<RecordInput>, reason: string): Promise<number>;
  facts(kind: string): CatalogFacts;

  /** Newest first. */
  unfinished(): UnfinishedWork[];
  beginWork(): WorkHandle;
  /** Takes over unfinished work, unless someone else has it open. */
  resumeWork(work: UnfinishedWork): WorkHandle | undefined;
}
