import { findTemplate, requireTemplate } from '../../catalog/blank.ts';
import { findRecord } from '../../catalog/find.ts';
import { resumeOrStart } from '../../flows/new-records.ts';
import { UserError } from '../../support/errors.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { atDesk } from '../desk.ts';

interface NewOptions extends GlobalOptions {
  quick?: boolean;
  from?: string;
  template?: string;
  kind?: string;
  compound?: boolean;
}

export function run([paths]: [string[]], options: NewOptions): Promise<ExitStatus> {
  const { quick, from, kind, compound } = options;
  if (compound && paths.length === 0)
    throw new UserError('--compound needs files.', 'Name the folder or the files that make up the item.');
  if (kind && (paths.length > 0 || from))
    throw new UserError('--kind does not go with files or --from.', 'Leave one of them out.');
  return atDesk(options, async (desk) => {
    const settings = desk.catalog.settings();
    if (options.template !== undefined) requireTemplate(settings, options.template);
    const template = options.template && findTemplate(settings, options.template);
    const like = from === undefined ? undefined : findRecord(desk.catalog, from);
    if (paths.length === 0) return resumeOrStart(desk, { quick, like, template, kind });
    const { newFromScans } = await import('../../flows/new-from-scans.ts');
    return newFromScans(desk, paths, { quick, like, template, compound });
  });
}
