import { shownTitle } from '../../catalog/kinds.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { type WorkAsDraft, workAsDraft, workMatches } from '../../catalog/work.ts';
import { ITEM_KIND, profileOfKind } from '../../profile/fields.ts';
import { UserError } from '../../support/errors.ts';
import { counted, oneLine } from '../../support/text.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJsonList, tell } from '../output.ts';

interface Options extends GlobalOptions {
  drafts?: boolean;
  deleted?: boolean;
  kind?: string;
}

type Entry = CatalogRecord | WorkAsDraft;

function* entriesOf(catalog: Catalog, query: string, { drafts, deleted, kind }: Options): Iterable<Entry> {
  const inWizard = drafts ? catalog.unfinished().reverse() : [];
  const newerIds = new Set(inWizard.map(({ id }) => id));
  for (const record of catalog.records({ query, kind, filter: deleted ? 'deleted' : drafts ? 'drafts' : 'saved' })) {
    if (!newerIds.has(record.id)) yield record;
  }
  yield* inWizard
    .filter((work) => (kind ?? work.content.kind) === work.content.kind && workMatches(work, query))
    .map(workAsDraft);
}

function lineOf(catalog: Catalog, entry: Entry): string {
  const notes = entry.kind === ITEM_KIND ? [] : [entry.kind];
  if ('live' in entry) notes.push(`${entry.live ? 'open now by' : 'left in the wizard by'} ${entry.updated.by}`);
  return `${oneLine(entry.id)}  ${shownTitle(catalog.profile, entry)}${notes.length > 0 ? `  (${notes.join('; ')})` : ''}`;
}

function tellTotal(catalog: Catalog, count: number, query: string, { drafts, deleted }: Options): void {
  const what = counted(count, deleted ? 'deleted record' : drafts ? 'draft' : 'saved record');
  tell(`${what}${query ? ` matching "${query}"` : ''} in ${catalog.folder}`);
  if (!drafts && !deleted && !query && (catalog.counts().drafts > 0 || catalog.unfinished().length > 0)) {
    tell('"fieldwise list --drafts" shows the unfinished ones.');
  }
}

export async function run([words]: [string[]], options: Options): Promise<ExitStatus> {
  if (options.drafts && options.deleted)
    throw new UserError('--drafts and --deleted are two different lists.', 'Give one of them.');
  const catalog = await requireCatalog(options);
  // Refuses a kind that the profile does not have.
  profileOfKind(catalog.profile, options.kind);
  const query = words.join(' ');
  const entries = entriesOf(catalog, query, options);
  if (options.json) printJsonList(entries);
  else {
    let count = 0;
    for (const entry of entries) {
      print(lineOf(catalog, entry));
      count++;
    }
    tellTotal(catalog, count, query, options);
  }
  tellProblems(catalog);
  return 0;
}
