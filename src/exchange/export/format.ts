/** What an export format is given, and what it must provide. */
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import type { Field, Profile } from '../../profile/types.ts';
import type { Tally } from '../tally.ts';

export type Chunk = string | Uint8Array;

export interface ExportJob {
  catalog: Catalog;
  /** The profile of the kind of record being exported. */
  profile: Profile;
  /** The chosen records, read from disk one at a time. A format that must look ahead may ask twice. */
  records(): Iterable<CatalogRecord>;
  /** For whatever the format had to change, or the person should look at. */
  tally: Tally;
}

export interface ExportFormat {
  /** What it holds beyond fields. The rest is reported as left out. */
  carries: readonly ('extra' | 'parts' | 'all-kinds')[];
  /** Whether a field has a place in it. Absent where every field has. */
  hasPlaceFor?(field: Field): boolean;
  /** Not text, so never sent to a terminal. */
  binary?: boolean;
  stream(job: ExportJob): Iterable<Chunk>;
}
