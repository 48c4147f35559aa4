import type { Catalog } from '../../catalog/types.ts';
import { type ApplyOptions, applyImport, type ImportResult, requireSomeMatch } from '../../exchange/import/apply.ts';
import { type ExamineOptions, examineFile } from '../../exchange/import/examine.ts';
import { matchLines, resultLines } from '../../exchange/import/wording.ts';
import { fieldById } from '../../profile/fields.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { isTerminal, print, printJson, tell } from '../output.ts';
import { withProgress } from '../progress.ts';

interface Options extends GlobalOptions, ExamineOptions, ApplyOptions {
  yes?: boolean;
}

async function importUnasked(path: string, catalog: Catalog, options: Options): Promise<ImportResult> {
  const file = await withProgress((progress) => examineFile(path, catalog.profile, options, progress));
  requireSomeMatch(file);
  tell(matchLines(file).join('\n'));
  return withProgress((progress) => applyImport(file, catalog, { ...options, progress }));
}

async function importByAsking(path: string, catalog: Catalog, options: Options): Promise<ImportResult | undefined> {
  const [{ withDialog }, { importFlow }] = await Promise.all([
    import('../interactive.ts'),
    import('../../flows/import.ts'),
  ]);
  return withDialog(options, (dialog) => importFlow(dialog, catalog, path, options));
}

export async function run([path]: [string], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const canAsk = isTerminal() && !(options.yes || options.dryRun || options.json);
  const result = await (canAsk ? importByAsking : importUnasked)(path, catalog, options);
  if (!result) {
    tell('Nothing was imported.');
    return 0;
  }
  if (options.json) printJson(result);
  else print(resultLines(result).join('\n'));
  const hasErrors = result.errors.length + result.missing.length > 0;
  if (result.dryRun) tell('This was a dry run: nothing was written.');
  else if (hasErrors)
    tell('"fieldwise check" shows every error, and "fieldwise check --fix" mends those it safely can.');
  const gap = result.missing.find(
    ({ field, records }) => records > 1 && fieldById(catalog.profile, field)?.ask === 'once',
  );
  if (gap && result.batch) tell(`To fill ${gap.label} wherever it is empty: fieldwise replace ${gap.field} "" "VALUE"`);
  if (result.batch) tell(`To undo this import: fieldwise restore --batch ${result.batch}`);
  return hasErrors ? 1 : 0;
}
