/** What an export format is given, and what it must provide. */

import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import type { Field, Profile } from '../../profile/types.ts';
import type { FolderEntry } from '../../support/atomic-folder.ts';
import type { Chunk } from '../../support/atomic-write.ts';
import type { Tally } from '../tally.ts';

/** Without it, Excel and some other Windows programs read UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** What a target needs and the records do not hold. */
export interface TargetOptions {
  /** Patterns for the address of an item's page and of its file. */
  itemUrl?: string;
  fileUrl?: string;
  /** For records that name no institution. */
  institution?: string;
  /** The domain name in OAI identifiers. */
  repository?: string;
  /** A DSpace collection's handle. */
  collection?: string;
  /** The folder that scans are copied from. */
  scans?: string;
  bom?: boolean;
}

export interface ExportJob {
  catalog: Catalog;
  /** The profile of the kind of record being exported. */
  profile: Profile;
  /** Those of its fields that have a place in the format. */
  fields: Field[];
  options: TargetOptions;
  /** The chosen records, read from disk one at a time. A format that must look ahead may ask twice. */
  records(): Iterable<CatalogRecord>;
  /** For whatever the format had to change, or the person should look at. */
  tally: Tally;
  /** Whole sentences about the export as a whole. */
  advice: Set<string>;
}

/** parts: a compound object's files, labels and transcripts. */
export type Cargo = 'extra' | 'parts' | 'all-kinds';

export interface ExportFormat {
  /** What it holds beyond fields. The rest is reported as left out. */
  carries: readonly Cargo[];
  /** Whether a field has a place in it. Absent where every field has. */
  hasPlaceFor?(field: Field): boolean;
  /** Not text, so never sent to a terminal. */
  binary?: boolean;
  /** The export as one document. */
  stream(job: ExportJob): Iterable<Chunk>;
  /** The export as a folder, where the format has that form. */
  files?(job: ExportJob): Iterable<FolderEntry>;
  /** Only the folder form holds parts, so compound objects go to a folder beside the one document. */
  partsNeedFolder?: boolean;
}
