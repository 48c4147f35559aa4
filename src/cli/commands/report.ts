import type { Catalog } from '../../catalog/types.ts';
import { textOf } from '../../dialog/lines.ts';
import { pageColumns, wrapLines } from '../../dialog/wrap.ts';
import { reportLines } from '../../flows/mend/report-lines.ts';
import { makeReport } from '../../mending/report/figures.ts';
import { reportPage, USUAL_REPORT_NAME } from '../../mending/report/page.ts';
import { counted } from '../../support/text.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { printDrawn } from '../drawn.ts';
import { print, printJson, tell } from '../output.ts';
import { STANDARD_OUTPUT, writeOutput } from '../output-file.ts';
import { withProgress } from '../progress.ts';

interface Options extends GlobalOptions {
  html?: string | true;
  force?: boolean;
}

async function writePage(catalog: Catalog, path: string, { force, json }: Options): Promise<void> {
  const { report, page } = await withProgress((progress) => reportPage(catalog, progress));
  writeOutput(path, page, force);
  if (path === STANDARD_OUTPUT) return;
  if (json) printJson({ ...report, path });
  tell(`Wrote the report, with a proof sheet of ${counted(report.records, 'record')}, to ${path}`);
}

async function printReport(catalog: Catalog, { json }: Options): Promise<void> {
  const report = await withProgress((progress) => makeReport(catalog, progress));
  if (json) return printJson(report);
  const columns = pageColumns();
  print(`${report.guideline} catalog in ${catalog.folder}`);
  for (const line of wrapLines(reportLines(report, columns), columns)) printDrawn(textOf(line), true);
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const { html } = options;
  if (html === undefined) await printReport(catalog, options);
  else await writePage(catalog, html === true || html === '' ? USUAL_REPORT_NAME : html, options);
  tellProblems(catalog);
  return 0;
}
