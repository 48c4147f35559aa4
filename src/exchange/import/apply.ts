/** The last step: saving a plan, all of it or none. A dry run goes through the very same plan. */
import { basename } from 'node:path';
import type { Catalog, RecordInput } from '../../catalog/types.ts';
import { UserError } from '../../support/errors.ts';
import { listed } from '../../support/text.ts';
import type { Progress } from '../progress.ts';
import type { ExaminedFile } from './examine.ts';
import { type PlanOptions, planImport } from './plan.ts';
import { type ImportReport, ReportBuilder } from './report.ts';

export interface ApplyOptions extends PlanOptions {
  dryRun?: boolean;
  progress?: Progress;
}

export interface ImportResult extends ImportReport {
  dryRun: boolean;
  /** The id to undo it by. Absent if nothing was written. */
  batch?: string;
  /** The last import of a file of this name, where changed rows may now be in the catalog twice. */
  earlierBatch?: string;
}

export function requireSomeMatch({ path, matches, profile }: ExaminedFile): void {
  const filled = matches.filter(({ column }) => column.filled > 0);
  if (filled.length === 0 || matches.some(({ field }) => field)) return;
  const names = filled.slice(0, 8).map(({ label }) => `"${label.slice(0, 40)}"`);
  throw new UserError(
    `No column of ${path} matches a field of ${profile.name}. Its headings seem to be ${listed(names)}.`,
    'Say which goes where with --map "Column=Field", or add a first row that names each column.',
  );
}

export async function applyImport(
  file: ExaminedFile,
  catalog: Catalog,
  options: ApplyOptions = {},
): Promise<ImportResult> {
  const { dryRun = false, progress } = options;
  requireSomeMatch(file);
  const builder = new ReportBuilder(file);
  const reason = `Import of ${basename(file.path)}`;
  const earlier = catalog.batches().find((batch) => batch.reason === reason && !batch.undone);
  let addsRowsWithoutIds = false;
  async function* inputs(): AsyncGenerator<RecordInput> {
    let done = 0;
    for await (const planned of planImport(file, { catalog }, options)) {
      builder.add(planned);
      progress?.(dryRun ? 'Checking' : 'Importing', ++done, file.survey.rows - file.survey.pages.size);
      if (planned.is !== 'record') continue;
      addsRowsWithoutIds ||= planned.outcome === 'added' && !planned.row.stored?.id;
      yield* planned.inputs;
    }
  }
  const batch = catalog.newId();
  let written = 0;
  if (dryRun) for await (const _ of inputs());
  else written = await catalog.saveAll(inputs(), reason, batch);
  // Builds the catalog's index now, so that the next command need not.
  if (written > 0) catalog.counts();
  const earlierBatch = addsRowsWithoutIds ? earlier?.id : undefined;
  return { ...builder.report(), dryRun, batch: written > 0 ? batch : undefined, earlierBatch };
}
