import { findRecordOrWork } from '../../catalog/find.ts';
import { shownTitle } from '../../catalog/kinds.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { fieldsWithTyped } from '../../catalog/work.ts';
import type { UnfinishedWork } from '../../catalog/work-types.ts';
import { UserError } from '../../support/errors.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { printJson, tell } from '../output.ts';

/** Unfinished work becomes a stored draft first, so that deleting it can be undone too. */
function storeWork(catalog: Catalog, work: UnfinishedWork, revision?: number): CatalogRecord {
  const handle = catalog.resumeWork(work);
  if (!handle)
    throw new UserError(
      `${work.updated.by} has ${work.id} open now, so it was not deleted.`,
      'Try again once it is closed.',
    );
  try {
    const record = catalog.save({
      ...work.content,
      fields: fieldsWithTyped(work),
      id: work.id,
      status: 'draft',
      revision,
    });
    handle.discard();
    return record;
  } finally {
    handle.release();
  }
}

export async function run([name]: [string], options: GlobalOptions): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const { id, record: stored, work } = findRecordOrWork(catalog, name);
  const record =
    work && stored?.status !== 'saved' ? storeWork(catalog, work, stored?.revision) : (stored as CatalogRecord);
  catalog.delete(id, record.revision);
  if (options.json) printJson({ id, deleted: true });
  tell(`Deleted ${id}, ${shownTitle(catalog.profile, record)}\nTo undo this: fieldwise restore ${id}`);
  return 0;
}
