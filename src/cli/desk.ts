import { locateCatalog } from '../catalog/locate.ts';
import type { Desk } from '../flows/desk.ts';
import { requireCatalog } from './context.ts';
import type { ExitStatus, GlobalOptions } from './define.ts';
import { withDialog } from './interactive.ts';

/** Runs a flow on the catalog, setting one up first where there is none. */
export async function atDesk(options: GlobalOptions, flow: (desk: Desk) => Promise<void>): Promise<ExitStatus> {
  const { folder, exists } = locateCatalog(options.catalog);
  const catalog = exists ? await requireCatalog(options) : undefined;
  await withDialog(options, async (dialog) => {
    const desk = catalog
      ? { dialog, catalog }
      : await (await import('../flows/set-up.ts')).setUp(dialog, folder, options.cataloger);
    if (desk) await flow(desk);
  });
  return 0;
}
