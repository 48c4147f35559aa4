import { browse } from '../../flows/browse/list.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { atDesk } from '../desk.ts';

const FILTERS = ['drafts', 'errors', 'warnings', 'deleted'] as const;

type Options = GlobalOptions & { by?: string; toEdit?: boolean } & Partial<Record<(typeof FILTERS)[number], boolean>>;

export function run([words]: [string[]], options: Options): Promise<ExitStatus> {
  const filter = FILTERS.find((name) => options[name]);
  return atDesk(options, (desk) =>
    browse(desk, { query: words.join(' '), filter, cataloger: options.by, toEdit: options.toEdit }),
  );
}
