import { findRecordOrWork } from '../../catalog/find.ts';
import { knownKind, shownTitle } from '../../catalog/kinds.ts';
import { ruleContext } from '../../catalog/rule-context.ts';
import type { CatalogRecord } from '../../catalog/types.ts';
import { type WorkAsDraft, workAsDraft } from '../../catalog/work.ts';
import { ITEM_KIND } from '../../profile/fields.ts';
import { checkRecord, withoutKept } from '../../rules/engine.ts';
import { isProblem } from '../../rules/severity.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { findingJson, findingText } from '../findings.ts';
import { print, printJson, tell } from '../output.ts';
import { fieldLines, labeledLines, stampText } from '../record-text.ts';

function standing(shown: CatalogRecord | WorkAsDraft): string[] {
  const kind = shown.kind === ITEM_KIND ? 'record' : `${shown.kind} record`;
  if ('live' in shown)
    return [
      `Unfinished ${kind} ${shown.id}, ${shown.live ? 'open now' : 'left in the wizard'}, last typed in ${stampText(shown.updated)}`,
    ];
  const first = `${shown.status === 'draft' ? 'Draft' : 'Saved'} ${kind} ${shown.id}, made ${stampText(shown.created)}`;
  return shown.revision > 1 ? [first, `Revision ${shown.revision}, saved ${stampText(shown.updated)}`] : [first];
}

function printSection(heading: string, lines: string[]): void {
  if (lines.length > 0) print(`\n${heading}\n${lines.join('\n')}`);
}

export async function run([name]: [string], options: GlobalOptions): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const { id, record, work } = findRecordOrWork(catalog, name);
  const shown = work && record?.status !== 'saved' ? workAsDraft(work) : (record as CatalogRecord);
  const context = ruleContext(catalog, knownKind(catalog.profile, shown.kind), id);
  const { profile } = context;
  const findings = withoutKept(checkRecord(shown.fields, context), shown.kept);
  if (options.json) {
    printJson({ ...shown, findings: findings.map((finding) => findingJson(finding, profile)) });
    return 0;
  }
  print([shownTitle(catalog.profile, shown), ...standing(shown), '', ...fieldLines(profile, shown.fields)].join('\n'));
  printSection(
    'Files',
    labeledLines(
      (shown.parts ?? []).map(({ label, file, transcript }) => [label, transcript ? [file, transcript] : [file]]),
    ),
  );
  printSection('Imported columns that match no field', labeledLines(Object.entries(shown.extra ?? {})));
  printSection(
    'To look at',
    findings.filter(isProblem).map((finding) => findingText(finding, profile)),
  );
  if (work && shown === record) tell(`\n${work.updated.by} has changes to this record that are not saved yet.`);
  return 0;
}
