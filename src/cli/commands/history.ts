import { findAnyId } from '../../catalog/find.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { Batch, Catalog, Version } from '../../catalog/types.ts';
import { labelOf } from '../../rules/options.ts';
import { counted, oneLine } from '../../support/text.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson, tell } from '../output.ts';
import { labeledLines, stampText } from '../record-text.ts';

interface Options extends GlobalOptions {
  limit?: number;
}

const USUAL_LIMIT = 20;

function versionText(catalog: Catalog, version: Version): string {
  const { revision, action, status, reason, changes, content } = version;
  const profile = profileOfRecord(catalog.profile, content);
  const notes = [status === 'draft' && 'draft', reason].filter(Boolean).join('; ');
  const rows = changes.map(({ field, before, after }): [string, string[]] => {
    if (action === 'created') return [labelOf(profile, field), after];
    const sides = [
      ['was', before],
      ['now', after],
    ] as const;
    return [
      labelOf(profile, field),
      sides.map(([word, values]) => `${word}: ${oneLine(values.join(profile.separator)) || '(empty)'}`),
    ];
  });
  return [`Revision ${revision}: ${action} ${stampText(version)}${notes && ` (${notes})`}`, ...labeledLines(rows)].join(
    '\n',
  );
}

function changeText(catalog: Catalog, change: Version | Batch): string {
  if ('count' in change) {
    const undoing = change.undone ? 'since undone' : `to undo: fieldwise restore --batch ${change.id}`;
    return `${stampText(change)}: ${oneLine(change.reason)}\n  ${counted(change.count, 'record')}; ${undoing}`;
  }
  const { id, action, content, changes } = change;
  const labels =
    action === 'created' ? [] : changes.map(({ field }) => labelOf(profileOfRecord(catalog.profile, content), field));
  const line = `${stampText(change)}: ${action} ${oneLine(id)}, ${shownTitle(catalog.profile, content)}`;
  return labels.length > 0 ? `${line}\n  ${labels.join(', ')}` : line;
}

function showCatalog(catalog: Catalog, { json, limit = USUAL_LIMIT }: Options): void {
  const changes = [
    ...catalog.recentChanges(limit),
    ...catalog.batches().map((batch) => ({ action: 'batch', ...batch })),
  ]
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
    .slice(0, limit);
  if (json) printJson(changes);
  else if (changes.length === 0) tell(`Nothing has been saved in ${catalog.folder} yet.`);
  else print(changes.map((change) => changeText(catalog, change)).join('\n'));
}

function showRecord(catalog: Catalog, name: string, { json, limit }: Options): void {
  const id = findAnyId(catalog, name);
  const versions = catalog.history(id).slice(0, limit);
  if (json) printJson(versions);
  else {
    print(versions.map((version) => versionText(catalog, version)).join('\n\n'));
    if (versions.length > 1) tell(`\nTo go back to one of these: fieldwise restore ${id} --revision NUMBER`);
  }
}

export async function run([name]: [string | undefined], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  if (name === undefined) showCatalog(catalog, options);
  else showRecord(catalog, name, options);
  return 0;
}
