/** `check --for dpla`: the records that DPLA would drop, in the catalog or in a file. */
import { ruleContext } from '../../catalog/rule-context.ts';
import type { Catalog } from '../../catalog/types.ts';
import { dplaFindings, feedRowAsRead, hostGivesAddress, recordAsRead } from '../../exchange/export/dpla.ts';
import type { TargetOptions } from '../../exchange/export/format.ts';
import { checkTargetOptions } from '../../exchange/export/target-options.ts';
import { requireSomeMatch } from '../../exchange/import/apply.ts';
import { examineFile } from '../../exchange/import/examine.ts';
import { planImport } from '../../exchange/import/plan.ts';
import type { Progress } from '../../exchange/progress.ts';
import { recordsInContext } from '../../mending/walk.ts';
import { ITEM_KIND } from '../../profile/fields.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import { type Checked, checkText, printCheckJson } from '../check-report.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, tell } from '../output.ts';
import { withProgress } from '../progress.ts';
import { type CheckOptions, rulesFor } from './check-file.ts';

type Options = CheckOptions & TargetOptions;

async function* inCatalog(catalog: Catalog, options: Options, progress: Progress): AsyncGenerator<Checked> {
  const { profile } = catalog;
  checkTargetOptions(options, profile);
  const host = { hostGivesAddress: hostGivesAddress(profile, catalog.settings().hostSupplied) };
  for await (const { record } of recordsInContext(catalog, 'Checking', progress)) {
    if (record.kind !== ITEM_KIND) continue;
    const findings = dplaFindings({ ...recordAsRead(record, { profile, options }), ...host }, profile);
    yield { id: record.id, profile, findings };
  }
}

async function* inFile(path: string, options: Options, progress: Progress): AsyncGenerator<Checked> {
  const { against, profile } = await rulesFor(options);
  checkTargetOptions(options, profile);
  const file = await examineFile(path, profile, options, progress);
  requireSomeMatch(file);
  // Without the catalog's defaults, since DPLA would see only the file.
  const context = 'context' in against ? against.context : ruleContext(against.catalog);
  const isFeed = file.source.shape === 'elements' && file.survey.columns.some(({ name }) => name.startsWith('OAI '));
  const host = { hostGivesAddress: hostGivesAddress(profile, context.hostSupplied) };
  for await (const planned of planImport(file, { context })) {
    if (planned.is !== 'record') continue;
    const { id, row, content } = planned;
    progress('Checking', row.number);
    const read = isFeed ? feedRowAsRead(row) : { ...recordAsRead({ ...content, id }, { profile, options }), ...host };
    yield { id, row: row.number, profile, findings: dplaFindings(read, profile) };
  }
}

export async function checkForDpla(path: string | undefined, options: Options): Promise<ExitStatus> {
  const clashing = (['fix', 'kind', ...(path ? [] : ['profile' as const])] as const).find((key) => options[key]);
  if (clashing) throw new UserError(`--${clashing} does not go with --for dpla here.`, 'Leave one of them out.');
  const catalog = path === undefined ? await requireCatalog(options) : undefined;
  const totals = await withProgress((progress) => {
    const checked = catalog ? inCatalog(catalog, options, progress) : inFile(path ?? '', options, progress);
    return options.json ? printCheckJson(checked, () => ({})) : checkText(checked, 'Record', true);
  });
  if (totals.text) print(totals.text);
  if (totals.withErrors > 0) tell(`DPLA would drop ${counted(totals.withErrors, 'record')}.`);
  return totals.withErrors + (catalog ? tellProblems(catalog) : 0) > 0 ? 1 : 0;
}
