/** What a command works on: the catalog, or a profile by itself. */

import { locateCatalog } from '../catalog/locate.ts';
import type { Catalog } from '../catalog/types.ts';
import { profileOfKind } from '../profile/fields.ts';
import { loadProfile } from '../profile/load.ts';
import type { RuleContext } from '../rules/types.ts';
import { UserError } from '../support/errors.ts';
import { openLibrary } from '../vocabulary/library.ts';
import type { GlobalOptions } from './define.ts';
import { tell } from './output.ts';

export interface ContextOptions extends GlobalOptions {
  profile?: string;
  kind?: string;
}

export async function requireCatalog(options: GlobalOptions): Promise<Catalog> {
  const { openCatalog } = await import('../catalog/open.ts');
  return openCatalog(locateCatalog(options.catalog).folder, { cataloger: options.cataloger });
}

/** The rules' context for `--profile`, which needs no catalog, or else for the catalog. */
export async function openContext(options: ContextOptions): Promise<RuleContext> {
  if (options.profile) {
    const profile = profileOfKind(await loadProfile(options.profile), options.kind);
    return { profile, library: openLibrary({ profile }), today: new Date() };
  }
  const { folder, exists } = locateCatalog(options.catalog);
  if (!exists) {
    throw new UserError(
      `There is no catalog in ${folder}, so Fieldwise does not know which guideline to follow.`,
      'Add --profile ID ("fieldwise profile list" shows them), or run "fieldwise" to set up a catalog.',
    );
  }
  const { ruleContext } = await import('../catalog/rule-context.ts');
  return ruleContext(await requireCatalog(options), options.kind);
}

/** Names each damaged file on standard error, and returns how many there are. */
export function tellProblems(catalog: Catalog): number {
  const problems = catalog.problems();
  for (const { message } of problems) tell(message);
  if (problems.length > 0) {
    tell(
      `${problems.length === 1 ? 'That file was' : 'Those files were'} skipped and not changed. Use an editor or a backup to put things right.`,
    );
  }
  return problems.length;
}
