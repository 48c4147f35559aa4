/** `check FILE`: the findings that the file's records would have if it were imported. */
import { requireSomeMatch } from '../../exchange/import/apply.ts';
import { type ExaminedFile, type ExamineOptions, examineFile } from '../../exchange/import/examine.ts';
import { type Against, type PlannedRecord, planImport } from '../../exchange/import/plan.ts';
import { ReportBuilder } from '../../exchange/import/report.ts';
import { placeWord } from '../../exchange/import/source.ts';
import { contentLines, matchLines } from '../../exchange/import/wording.ts';
import type { Progress } from '../../exchange/progress.ts';
import { talliedSentence } from '../../exchange/tally.ts';
import { loadProfile } from '../../profile/load.ts';
import type { Profile } from '../../profile/types.ts';
import type { Finding } from '../../rules/types.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import { type Checked, checkText, printCheckJson } from '../check-report.ts';
import { type ContextOptions, openContext, requireCatalog } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, tell } from '../output.ts';
import { withProgress } from '../progress.ts';

export interface CheckOptions extends ContextOptions, ExamineOptions {
  fix?: boolean;
  all?: boolean;
  for?: 'dpla';
}

export async function rulesFor(options: CheckOptions): Promise<{ against: Against; profile: Profile }> {
  const context = await openContext(options);
  if (options.profile) return { against: { context }, profile: await loadProfile(options.profile) };
  const catalog = await requireCatalog(options);
  return { against: { catalog }, profile: catalog.profile };
}

/** The column that the value came from or, for an empty field, the one where it belongs. */
function columnOf(finding: Finding, { origins }: PlannedRecord, { matches }: ExaminedFile): string | undefined {
  const cells = origins.get(finding.field) ?? [];
  const cell = cells.find(({ values }) => values.includes(finding.value ?? '')) ?? cells[0];
  return cell?.column ?? matches.find(({ field }) => field?.id === finding.field)?.label;
}

export async function checkFile(path: string, options: CheckOptions): Promise<ExitStatus> {
  if (options.fix) {
    throw new UserError('Fieldwise never changes a file that it checks.', 'Use "fieldwise import FILE --fix" instead.');
  }
  const { against, profile } = await rulesFor(options);
  const file = await withProgress((progress) => examineFile(path, profile, options, progress));
  requireSomeMatch(file);
  tell(matchLines(file).join('\n'));
  const builder = new ReportBuilder(file);

  async function* checked(progress: Progress): AsyncGenerator<Checked> {
    let done = 0;
    for await (const planned of planImport(file, against)) {
      builder.add(planned);
      progress('Checking', ++done, file.survey.rows - file.survey.pages.size);
      if (planned.is !== 'record') continue;
      const { id, findings, row } = planned;
      yield {
        id,
        findings,
        profile: planned.profile,
        row: row.number,
        columnOf: (finding) => columnOf(finding, planned, file),
      };
    }
  }
  function more(): object {
    const { rows, pages, stray, deleted, columns, unmatched, strayCells, notes } = builder.report();
    return { rows, pages, stray, deleted, columns, unmatched, strayCells, notes };
  }

  const word = placeWord(file.source);
  const totals = await withProgress((progress) =>
    options.json ? printCheckJson(checked(progress), more) : checkText(checked(progress), word, options.all),
  );
  const report = builder.report();
  tell([...contentLines(report), ...report.changes.map(talliedSentence), ''].join('\n'));
  if (totals.text) print(totals.text);
  if (totals.certain)
    tell(`Importing it with --fix would put right the ${counted(totals.certain, 'finding')} with a certain fix.`);
  return totals.withErrors > 0 ? 1 : 0;
}
