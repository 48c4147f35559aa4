import { findAnyId, findDeletedId } from '../../catalog/find.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { Batch, Catalog } from '../../catalog/types.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { printJson, tell } from '../output.ts';
import { clashText } from '../record-text.ts';

interface Options extends GlobalOptions {
  revision?: number;
  batch?: string;
}

const MOST_NAMED = 20;

function findBatch(catalog: Catalog, name: string): Batch {
  const batches = catalog.batches();
  const isMyLatest = ({ by, undone, undoes }: Batch): boolean => by === catalog.cataloger && !undone && !undoes;
  const found =
    name === 'last' ? batches.filter(isMyLatest).slice(0, 1) : batches.filter(({ id }) => name && id.startsWith(name));
  const [batch, another] = found;
  if (batch && !another) return batch;
  const fault =
    name === 'last'
      ? `${catalog.cataloger} has no import or bulk change left to undo.`
      : `"${name}" does not name one import or bulk change.`;
  throw new UserError(fault, '"fieldwise history" lists them with their ids.');
}

async function undo(catalog: Catalog, name: string, { json }: Options): Promise<void> {
  const { id, reason } = findBatch(catalog, name);
  const { undone, skipped } = await catalog.undoBatch(id);
  if (json) printJson({ batch: id, undone, skipped });
  tell(`Undid "${reason}" in ${counted(undone, 'record')}.`);
  if (skipped.length === 0) return;
  const ids = skipped.slice(0, MOST_NAMED).join(', ') + (skipped.length > MOST_NAMED ? ' and more' : '');
  tell(`Left ${counted(skipped.length, 'record')} alone, so that later changes are not lost: ${ids}`);
}

function restore(catalog: Catalog, name: string, { json, revision }: Options): void {
  const id = revision === undefined ? findDeletedId(catalog, name) : findAnyId(catalog, name);
  const record = catalog.restore(id, revision);
  if (json) printJson(record);
  const title = shownTitle(catalog.profile, record);
  tell(
    `Restored ${revision ? `revision ${revision} of ` : ''}${record.status === 'draft' ? 'draft ' : ''}${id}, ${title}`,
  );
  for (const clash of catalog.clashes(record)) tell(clashText(profileOfRecord(catalog.profile, record), clash));
}

export async function run([name]: [string | undefined], options: Options): Promise<ExitStatus> {
  const { batch, revision } = options;
  if (name !== undefined && batch === undefined) restore(await requireCatalog(options), name, options);
  else if (batch !== undefined && name === undefined && !revision)
    await undo(await requireCatalog(options), batch, options);
  else {
    throw new UserError(
      'Name one record to restore, or else give --batch by itself.',
      '"fieldwise list --deleted" shows deleted records, and "fieldwise history" shows imports and bulk changes.',
    );
  }
  return 0;
}
