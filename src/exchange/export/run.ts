/** Choosing the records for an export, sending it somewhere, and saying what was left out. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { fieldById, ITEM_KIND, profileOfKind } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import { writeAtomicStream } from '../../support/atomic-write.ts';
import { counted, listed } from '../../support/text.ts';
import type { Progress } from '../progress.ts';
import { Tally, talliedSentence } from '../tally.ts';
import type { Chunk, ExportFormat } from './format.ts';
import { requireFormat } from './formats.ts';

export interface ExportOptions {
  /** The profile's own target, if absent. */
  format?: string;
  drafts?: boolean;
  kind?: string;
  progress?: Progress;
}

/** A file, which is written whole or not at all, or anything that takes a stream. */
export type Destination =
  { path: string; overwrite: boolean } | { send(chunks: AsyncIterable<Chunk>, format: ExportFormat): Promise<void> };

export interface ExportReport {
  format: string;
  records: number;
  draftsLeftOut: number;
  /** A sentence for each thing that was left out or changed. */
  notes: string[];
}

/** What one reading of the catalog passed over. */
interface Omissions {
  records: number;
  drafts: number;
  kinds: Set<string>;
  /** The ids of fields that have a value somewhere. */
  filled: Set<string>;
  extra: number;
  parts: number;
}

const CHUNKS_BETWEEN_BREATHS = 200;

const noOmissions = (): Omissions => ({
  records: 0,
  drafts: 0,
  kinds: new Set(),
  filled: new Set(),
  extra: 0,
  parts: 0,
});

function omissionNotes(seen: Omissions, name: string, format: ExportFormat, profile: Profile): string[] {
  const unmapped = profile.fields.filter((field) => seen.filled.has(field.id) && format.hasPlaceFor?.(field) === false);
  const unknown = format.carries.includes('all-kinds') ? [] : [...seen.filled].filter((id) => !fieldById(profile, id));
  const reasons = [
    seen.drafts > 0 && `${counted(seen.drafts, 'draft')}. Finish them, or add --drafts`,
    ...[...seen.kinds].map((kind) => `the ${kind} records. Export them with --kind ${kind}`),
    unmapped.length > 0 &&
      `${listed(unmapped.map(({ label }) => label))}, which ${profile.name} does not map to ${name}`,
    unknown.length > 0 && `${listed(unknown)}, which ${profile.name} no longer has. The json format keeps everything`,
    seen.extra > 0 &&
      !format.carries.includes('extra') &&
      `the imported cells of ${counted(seen.extra, 'record')} that matched no field. The csv, xlsx and json formats keep them`,
    seen.parts > 0 && !format.carries.includes('parts') && `the pages of ${counted(seen.parts, 'compound object')}`,
  ];
  return reasons.flatMap((reason) => (reason ? `Left out: ${reason}.` : []));
}

/** Lets progress be drawn and Ctrl-C be heard, since formats never wait. */
async function* breathing(chunks: Iterable<Chunk>): AsyncGenerator<Chunk> {
  let count = 0;
  for (const chunk of chunks) {
    yield chunk;
    if (++count % CHUNKS_BETWEEN_BREATHS === 0) await breathe();
  }
}

export async function exportCatalog(
  catalog: Catalog,
  to: Destination,
  options: ExportOptions = {},
): Promise<ExportReport> {
  const { kind = ITEM_KIND } = options;
  const profile = profileOfKind(catalog.profile, kind);
  const { name, load } = requireFormat(options.format ?? profile.target);
  const { format } = await load();
  const takesAnyKind = options.kind === undefined && format.carries.includes('all-kinds');
  let seen = noOmissions();

  function* records(): Generator<CatalogRecord> {
    seen = noOmissions();
    for (const record of catalog.records()) {
      if (record.kind !== kind && !takesAnyKind) {
        if (options.kind === undefined) seen.kinds.add(record.kind);
      } else if (record.status === 'draft' && !options.drafts) seen.drafts += 1;
      else {
        for (const id of Object.keys(record.fields)) seen.filled.add(id);
        if (record.extra) seen.extra += 1;
        if (record.parts) seen.parts += 1;
        seen.records += 1;
        options.progress?.('Exporting', seen.records);
        yield record;
      }
    }
  }

  const tally = new Tally();
  const chunks = breathing(format.stream({ catalog, profile, records, tally }));
  await ('path' in to ? writeAtomicStream(to.path, chunks, { overwrite: to.overwrite }) : to.send(chunks, format));
  const notes = [...omissionNotes(seen, name, format, profile), ...tally.entries().map(talliedSentence)];
  return { format: name, records: seen.records, draftsLeftOut: seen.drafts, notes };
}
