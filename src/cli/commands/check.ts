import type { Catalog } from '../../catalog/types.ts';
import { FindingGroups } from '../../exchange/finding-groups.ts';
import type { Progress } from '../../exchange/progress.ts';
import { type FixResult, fixAll } from '../../mending/fix-all.ts';
import { recordsInContext } from '../../mending/walk.ts';
import { profileOfKind } from '../../profile/fields.ts';
import { checkRecord, withoutKept } from '../../rules/engine.ts';
import { UserError } from '../../support/errors.ts';
import { counted, shortened } from '../../support/text.ts';
import { type Checked, checkText, printCheckJson } from '../check-report.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, tell } from '../output.ts';
import { withProgress } from '../progress.ts';
import type { CheckOptions } from './check-file.ts';

async function* checkedRecords(catalog: Catalog, { kind }: CheckOptions, progress: Progress): AsyncGenerator<Checked> {
  for await (const { record, context } of recordsInContext(catalog, 'Checking', progress)) {
    if (kind !== undefined && record.kind !== kind) continue;
    const findings = withoutKept(checkRecord(record.fields, context), record.kept);
    yield { id: record.id, profile: context.profile, findings };
  }
}

async function fixCatalog(catalog: Catalog, { kind }: CheckOptions): Promise<FixResult> {
  const groups = new FindingGroups();
  const result = await withProgress((progress) =>
    fixAll(catalog, {
      kind,
      progress,
      onFix({ record, context, applied }) {
        for (const finding of applied) groups.add(finding, context.profile, record.id);
      },
    }),
  );
  for (const { label, places, examples } of groups.sorted()) {
    const { value, message, fixes } = examples[0]?.finding ?? {};
    const example = value ? `"${shortened(value, 30)}" → ${shortened(fixes?.[0]?.label ?? '', 40)}` : message;
    tell(`fixed: ${label}, in ${counted(places.length, 'record')}, such as ${example}`);
  }
  if (result.finished > 0) tell(`${counted(result.finished, 'draft is', 'drafts are')} now complete.`);
  const undo = `To undo it: fieldwise restore --batch ${result.batch}`;
  tell(result.batch ? `Changed ${counted(result.records, 'record')}. ${undo}` : 'Nothing has a certain fix.');
  return result;
}

export async function run([path]: [string | undefined], options: CheckOptions): Promise<ExitStatus> {
  if (options.for) return (await import('./check-dpla.ts')).checkForDpla(path, options);
  if (path !== undefined) return (await import('./check-file.ts')).checkFile(path, options);
  const catalog = await requireCatalog(options);
  if (options.profile && options.profile.toLowerCase() !== catalog.profile.id) {
    throw new UserError(
      `--profile is for checking a file. This catalog follows ${catalog.profile.name}.`,
      'To try its records under another guideline, export them as json and check that file.',
    );
  }
  // Refuses a kind that the profile does not have.
  profileOfKind(catalog.profile, options.kind);
  const fixed = options.fix ? await fixCatalog(catalog, options) : undefined;
  const totals = await withProgress(async (progress) => {
    const checked = checkedRecords(catalog, options, progress);
    const more = (): object => ({ fixed, damaged: catalog.problems() });
    return options.json ? printCheckJson(checked, more) : checkText(checked, 'Record', options.all);
  });
  if (totals.text) print(totals.text);
  if (totals.certain)
    tell(`"fieldwise check --fix" puts right the ${counted(totals.certain, 'finding')} with a certain fix.`);
  return tellProblems(catalog) + totals.withErrors > 0 ? 1 : 0;
}
