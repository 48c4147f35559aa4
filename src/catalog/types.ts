import type { Fields, Profile } from '../profile/types.ts';
import type { CatalogFacts } from '../rules/types.ts';
import type { UnfinishedWork, WorkHandle } from './work-types.ts';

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
  /** The bare name of the scan that it was described from. */
  file?: string;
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
  /** For `saveAll`: the stamps that a record had in the catalog it comes from. Its history still names who saved it here. */
  created?: Stamp;
  updated?: Stamp;
}

export type Action = 'created' | 'changed' | 'deleted' | 'restored';

/** One save of a record. */
export interface Version extends Stamp {
  id: string;
  revision: number;
  action: Action;
  reason?: string;
  batch?: string;
  status: CatalogRecord['status'];
  /** The whole record as this save left it. */
  content: RecordContent;
  /** The fields that this save changed. */
  changes: { field: string; before: string[]; after: string[] }[];
}

/** Records that were saved together, by an import or a bulk fix. */
export interface Batch extends Stamp {
  id: string;
  reason: string;
  count: number;
  /** The batch that this one took back. */
  undoes?: string;
  undone: boolean;
}

export interface Undoing {
  undone: number;
  /** Records left as they are, because undoing would lose someone's later work. */
  skipped: string[];
}

/** A file that cannot be used. It is left as it is. */
export interface Problem {
  path: string;
  /** A whole sentence that names the file. */
  message: string;
}

/** Another record that has a value which should be unique. */
export interface Clash {
  field: string;
  value: string;
  severity: 'error' | 'warning';
  other: Holder;
}

export interface Holder {
  id: string;
  title: string;
  draft: boolean;
}

export interface StoredFacts extends CatalogFacts {
  holders(fieldId: string, value: string): Holder[];
}

export interface Counts {
  saved: number;
  drafts: number;
  deleted: number;
  /** Record files that cannot be read. `problems` names them. */
  damaged: number;
}

export interface BrowseOptions {
  /** Every word must occur in the record, whatever its case and accents. */
  query?: string;
  /** The first use of errors or warnings checks every record: call `prepareFilters` first to show progress. */
  filter?: 'saved' | 'drafts' | 'errors' | 'warnings' | 'deleted';
  /** Records that this person made or changed last. */
  cataloger?: string;
  kind?: string;
}

export interface Summary extends CatalogRecord {
  /** Empty where the record has none. */
  title: string;
  /** Counted when first read. */
  readonly errors: number;
  readonly warnings: number;
}

/** Matching records, newest first, found only as far as they are asked for. */
export interface Listing {
  /** Counts to the end each time it is read. While someone types, prefer `countUpTo`. */
  readonly total: number;
  /** The total, or `limit` if there are at least that many. */
  countUpTo(limit: number): number;
  slice(start: number, end: number): Summary[];
}

export interface Settings {
  /** Values for new records. An empty list means that the person chose to give none. */
  defaults: Fields;
  /** Named sets of defaults, laid over the catalog's. */
  templates: Record<string, Fields>;
  /** Fields that the host system fills in. */
  hostSupplied: string[];
}

/** A catalog folder. Single saves are synchronous, so that a signal handler can finish a write. */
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
  isDeleted(id: string): boolean;
  /** Oldest first, read one at a time. With no options, every record that is not deleted, drafts too. */
  records(options?: BrowseOptions): Iterable<CatalogRecord>;
  /** The record of this kind that this person saved last, or else that anyone did. */
  lastSaved(kind: string): CatalogRecord | undefined;
  /**
   * Throws a StaleRecordError, and writes nothing, if the record has changed since `input.revision`.
   * Saving a deleted record's id with no revision brings it back.
   */
  save(input: RecordInput, reason?: string): CatalogRecord;
  /**
   * Saves all of them or, after an error or a kill, none. Returns how many records. An id may come again, with the
   * revision that its earlier input gave it. Pass a `newId()` as `batchId` to have a name to undo it by.
   */
  saveAll(
    inputs: Iterable<RecordInput> | AsyncIterable<RecordInput>,
    reason: string,
    batchId?: string,
  ): Promise<number>;
  /** Hides a record until it is restored. With a revision, refuses if it has changed since. */
  delete(id: string, revision?: number): void;
  /** Brings back a deleted record or, given a revision, that version's content, as a new save. */
  restore(id: string, revision?: number): CatalogRecord;
  /** Every save of a record, deleted or not, newest first. */
  history(id: string): Version[];
  /** The latest saves in the whole catalog, newest first, leaving out those that `batches` stands for. */
  recentChanges(limit: number): Version[];
  /** Newest first. */
  batches(): Batch[];
  undoBatch(id: string): Promise<Undoing>;

  facts(kind: string): StoredFacts;
  /** Looks at the disk now, so that a call right after `save` finds a colleague who took the same value meanwhile. */
  clashes(record: CatalogRecord): Clash[];
  counts(): Counts;
  /** Everyone who made a record or changed one last. */
  catalogers(): string[];
  idsStartingWith(prefix: string): string[];
  browse(options?: BrowseOptions): Listing;
  /** Checks the records that the errors and warnings filters have not seen yet, without blocking the keyboard. */
  prepareFilters(onProgress?: (done: number, total: number) => void): Promise<void>;
  problems(): Problem[];

  /** Newest first. */
  unfinished(): UnfinishedWork[];
  beginWork(): WorkHandle;
  /** Takes over unfinished work, unless someone else has it open. */
  resumeWork(work: UnfinishedWork): WorkHandle | undefined;
}
