import { startingFields } from '../../catalog/blank.ts';
import { locateCatalog } from '../../catalog/locate.ts';
import { createCatalog, refuseExisting } from '../../catalog/open.ts';
import { listed } from '../../support/text.ts';
import { readAssignments, readHostSupplied, settleDefaults } from '../assignments.ts';
import { openContext } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { printJson, tell } from '../output.ts';

interface Options extends GlobalOptions {
  profile: string;
  set?: string[];
  hostSupplies?: string[];
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  const { folder } = locateCatalog(options.catalog);
  refuseExisting(folder);
  const context = await openContext(options);
  const { profile } = context;
  const hostSupplied = readHostSupplied(options.hostSupplies ?? [], profile);
  const defaults = settleDefaults(readAssignments(options.set ?? [], profile), {}, context, options.json);
  if (!defaults) return 1;

  const catalog = await createCatalog(folder, options.profile, {
    defaults,
    hostSupplied,
    cataloger: options.cataloger,
  });
  if (options.json) printJson({ folder, profile: profile.id, ...catalog.settings() });
  tell(`Set up a catalog in ${folder}, following ${profile.name}.`);
  const starting = startingFields(catalog);
  const wanted = profile.fields.filter(
    ({ id, ask, obligation }) =>
      ask === 'once' && obligation === 'required' && !starting[id] && !hostSupplied.includes(id),
  );
  if (wanted.length > 0) {
    tell(
      `Every record needs ${listed(wanted.map(({ label }) => label))}. To give a value once for all: fieldwise defaults --set "FIELD=VALUE"`,
    );
  }
  tell(`To describe an item: fieldwise new${options.catalog ? ` --catalog "${options.catalog}"` : ''}`);
  return 0;
}
