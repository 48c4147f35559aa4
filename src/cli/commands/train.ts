import { locateCatalog } from '../../catalog/locate.ts';
import { chooseAndTrain, train } from '../../flows/training/train.ts';
import { loadProfile } from '../../profile/load.ts';
import { fold } from '../../support/text.ts';
import { progressFolder, readEveryone } from '../../training/progress-file.ts';
import { learnerRows, reportLines } from '../../training/report.ts';
import { type ContextOptions, requireCatalog } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { withDialog } from '../interactive.ts';
import { print, printJson, tell } from '../output.ts';
import { STANDARD_OUTPUT, writeOutput } from '../output-file.ts';

interface Options extends ContextOptions {
  learner?: string;
  progress?: string;
  test?: boolean;
  seed?: string;
  report?: boolean;
  csv?: string | true;
  force?: boolean;
}

async function report(options: Options): Promise<ExitStatus> {
  const { csv, learner } = options;
  const folder = progressFolder(options.progress);
  const { everyone, problems } = readEveryone(folder);
  const wanted = everyone.filter((progress) => !learner || fold(progress.learner) === fold(learner));
  const rows = learnerRows(wanted, options.profile && (await loadProfile(options.profile)).id);
  for (const { message } of problems) tell(`${message} It was skipped and not changed.`);
  if (rows.length === 0) tell(`No progress was found in ${folder}. If it is kept elsewhere, add --progress FOLDER.`);
  if (csv !== undefined) {
    const text = (await import('../../training/report-csv.ts')).reportCsv(rows);
    const path = csv === true ? STANDARD_OUTPUT : csv;
    writeOutput(path, text, options.force);
    if (path !== STANDARD_OUTPUT) tell(`Wrote ${path}.`);
  } else if (options.json) printJson({ folder, learners: rows, problems });
  else if (rows.length > 0) print(reportLines(rows, process.stdout.columns || Number.POSITIVE_INFINITY).join('\n'));
  return 0;
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  if (options.report || options.csv !== undefined || (options.json && !options.test)) return report(options);
  const catalog = !options.profile && locateCatalog(options.catalog).exists ? await requireCatalog(options) : undefined;
  const profile = options.profile ? await loadProfile(options.profile) : catalog?.profile;
  const { learner, progress, seed, test } = options;
  const wishes = { learner, progress, seed, test, likelyName: options.cataloger, catalogFolder: catalog?.folder };
  await withDialog(options, (dialog) => (profile ? train(dialog, profile, wishes) : chooseAndTrain(dialog, wishes)));
  return 0;
}
