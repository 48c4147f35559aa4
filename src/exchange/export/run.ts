/** Choosing the records for an export, sending it somewhere, and saying what was left out. */
import { withHarvest } from '../../catalog/harvested.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { ITEM_KIND, profileOfKind } from '../../profile/fields.ts';
import type { Chunk } from '../../support/atomic-write.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import type { Progress } from '../progress.ts';
import { Tally, talliedSentence } from '../tally.ts';
import { breathing, type Delivery, deliver, type Place } from './deliver.ts';
import type { ExportFormat, ExportJob, TargetOptions } from './format.ts';
import { formatFor, requireFormat } from './formats.ts';
import { Omissions } from './omissions.ts';
import { checkTargetOptions, unusedOptions } from './target-options.ts';

export interface ExportOptions extends TargetOptions {
  /** If absent: the profile's own target, unless the file's name plainly asks for another. */
  format?: string;
  drafts?: boolean;
  kind?: string;
  progress?: Progress;
  /** The person chose from menus, so the notes need not name options. */
  wasAsked?: boolean;
}

/** A place on disk, which is written whole or not at all, or anything that takes a stream. */
export type Destination = Place | { send(chunks: AsyncIterable<Chunk>, format: ExportFormat): Promise<void> };

export interface ExportReport extends Pick<Delivery, 'folder' | 'files'> {
  format: string;
  records: number;
  draftsLeftOut: number;
  /** A sentence for each thing that was left out or changed, or is still to do. */
  notes: string[];
}

export async function exportCatalog(
  catalog: Catalog,
  to: Destination,
  options: ExportOptions = {},
): Promise<ExportReport> {
  const { kind = ITEM_KIND } = options;
  const profile = profileOfKind(catalog.profile, kind);
  const path = 'path' in to ? to.path : undefined;
  const entry = options.format === undefined ? formatFor(profile, path) : requireFormat(options.format);
  const { format } = await entry.load();
  const fields = profile.fields.filter((field) => format.hasPlaceFor?.(field) !== false);
  if (fields.length === 0) {
    throw new UserError(`${profile.name} maps none of its fields to ${entry.name}.`, 'Use csv, xlsx or json.');
  }
  checkTargetOptions(options, profile);
  const takesAnyKind = options.kind === undefined && format.carries.includes('all-kinds');
  let seen = new Omissions();

  function* records(): Generator<CatalogRecord> {
    seen = new Omissions();
    for (const stored of catalog.records()) {
      if (stored.kind !== kind && !takesAnyKind) {
        if (options.kind === undefined) seen.kinds.add(stored.kind);
      } else if (stored.status === 'draft' && !options.drafts) seen.drafts += 1;
      else {
        // A copy of the whole catalog has each record as it is stored, so that it merges with its original.
        const record = takesAnyKind ? stored : withHarvest(catalog, stored);
        seen.see(record);
        options.progress?.('Exporting', seen.records);
        yield record;
      }
    }
  }

  const job: ExportJob = { catalog, profile, fields, options, records, tally: new Tally(), advice: new Set() };
  if ('send' in to) await to.send(breathing(format.stream(job)), format);
  const { hasParts, ...written } = 'path' in to ? await deliver(to, format, job) : { hasParts: false };
  const beside = 'folder' in written && written.folder !== path ? written.folder : undefined;
  const notes = [
    ...(beside ? [`${counted(seen.compounds, 'of them is', 'of them are')} compound, and in ${beside} instead.`] : []),
    ...job.advice,
    ...seen
      .list(entry.name, format, job, hasParts)
      .map(([what, option]) => `Left out: ${what}.${option && !options.wasAsked ? ` ${option}` : ''}`),
    ...job.tally.entries().map(talliedSentence),
    ...unusedOptions(options, entry),
  ];
  return { format: entry.name, records: seen.records, draftsLeftOut: seen.drafts, ...written, notes };
}
