/** Importing by asking: which file, whether its columns are matched rightly, and whether to go ahead. */
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Catalog } from '../catalog/types.ts';
import { type Line, toned } from '../dialog/lines.ts';
import { type Item, itemSource, type PromptBase, type Prompts } from '../dialog/prompts.ts';
import { applyImport, type ImportResult } from '../exchange/import/apply.ts';
import { type ExaminedFile, type ExamineOptions, examineFile, withChoices } from '../exchange/import/examine.ts';
import type { PlanOptions } from '../exchange/import/plan.ts';
import { matchEntries, matchWords, NO_FIELD, resultLines } from '../exchange/import/wording.ts';
import { wordedProgress } from '../exchange/progress.ts';
import type { Field } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { counted, fold, shortened } from '../support/text.ts';
import { typedPath } from '../support/typed-path.ts';

export type ImportFlowOptions = ExamineOptions & PlanOptions;

interface Scene {
  prompts: Prompts;
  catalog: Catalog;
  base: Pick<PromptBase, 'trail' | 'status'>;
}

type Entry = ReturnType<typeof matchEntries>[number];

function whyNotAFile(text: string): string | undefined {
  try {
    return statSync(typedPath(text)).isDirectory() ? 'That is a folder. Add the name of a file in it.' : undefined;
  } catch {
    return text.trim() === '' ? 'Type the name of a file.' : 'There is no file with that name.';
  }
}

async function askPath({ prompts, base }: Scene, initial?: string): Promise<string | undefined> {
  const answer = await prompts.text({
    ...base,
    title: 'Which file has the records?',
    intro: [
      'Type its name, or drag it into this window. It can be a spreadsheet (xlsx or CSV), a CONTENTdm export, Dublin Core XML or JSON.',
      toned('quiet', `Names are looked for in ${process.cwd()}`),
    ],
    initial,
    refuse: whyNotAFile,
  });
  return answer && typedPath(answer.text);
}

function matching<Value>(items: Item<Value>[], query: string): ReturnType<typeof itemSource<Value>> {
  return itemSource(items.filter(({ label, aside = '' }) => fold(`${label} ${aside}`).includes(fold(query))));
}

function sampleOf({ members: [{ column }] }: Entry): Line[] {
  return [`Filled in ${counted(column.filled, 'row')}, such as: ${shortened(column.sample ?? '', 120)}`];
}

async function askField({ prompts, base }: Scene, file: ExaminedFile, entry: Entry): Promise<Field | null | undefined> {
  const items: Item<Field | null>[] = [
    { value: null, label: NO_FIELD },
    ...file.profile.fields.map((field) => ({ value: field, label: field.label, detail: [field.question] })),
  ];
  const answer = await prompts.search({
    ...base,
    title: `Which field should "${entry.label}" go to?`,
    intro: sampleOf(entry),
    find: (query) => matching(items, query),
    initial: items.findIndex(({ value }) => value === (entry.members[0].field ?? null)),
    empty: 'No field has that in its name.',
  });
  return answer?.value;
}

async function correctColumn(scene: Scene, file: ExaminedFile): Promise<ExaminedFile> {
  const items = matchEntries(file).map((entry) => ({
    value: entry,
    label: entry.label,
    aside: `→ ${entry.members[0].field?.label ?? NO_FIELD}`,
    detail: sampleOf(entry),
  }));
  const answer = await scene.prompts.search({
    ...scene.base,
    title: 'Which column should go somewhere else?',
    find: (query) => matching(items, query),
    empty: 'No column has that in its name.',
  });
  const entry = answer?.value;
  const field = entry && (await askField(scene, file, entry));
  if (!entry || field === undefined) return file;
  return withChoices(file, new Map(entry.members.map(({ column }) => [column.name, field])));
}

function run(
  { prompts, catalog, base }: Scene,
  file: ExaminedFile,
  fix: boolean,
  dryRun: boolean,
): Promise<ImportResult> {
  return prompts.working({ ...base, title: dryRun ? 'Checking the records' : 'Importing' }, (report) =>
    applyImport(file, catalog, { fix, dryRun, progress: wordedProgress(report) }),
  );
}

/** Shows what would happen, then does it. Gives nothing if the person goes back. */
async function confirmAndImport(scene: Scene, file: ExaminedFile, fix: boolean): Promise<ImportResult | undefined> {
  const trial = await run(scene, file, fix, true);
  const isNeeded = trial.added + trial.updated + trial.older > 0;
  const answer = await scene.prompts.page({
    ...scene.base,
    title: isNeeded ? 'Import these records? Nothing has been written yet.' : 'Nothing to import',
    lines: resultLines(trial),
    enterLabel: isNeeded ? 'import' : 'finish',
    actions: isNeeded
      ? [{ id: 'fix', key: 'f', label: fix ? 'leave values as they are' : 'also fix what is certain' }]
      : [],
  });
  if (answer === 'fix') return confirmAndImport(scene, file, !fix);
  if (answer === undefined) return undefined;
  return isNeeded ? run(scene, file, fix, false) : { ...trial, dryRun: false };
}

async function importFile(scene: Scene, path: string, options: ImportFlowOptions): Promise<ImportResult | undefined> {
  const { prompts, catalog, base } = scene;
  let file = await prompts.working({ ...base, title: 'Reading the file' }, (report) =>
    examineFile(path, catalog.profile, options, wordedProgress(report)),
  );
  for (;;) {
    const { match, notices } = matchWords(file);
    const answer = await prompts.page({
      ...base,
      title: 'Is each column going to the right field?',
      // A wide sheet's match fills the screen, and would hide what needs a look.
      lines: [...notices, ...match],
      enterLabel: 'yes',
      actions: [{ id: 'change', key: 'c', label: 'change a column' }],
    });
    if (answer === undefined) return undefined;
    if (answer === 'change' || !file.matches.some(({ field }) => field)) file = await correctColumn(scene, file);
    else {
      const result = await confirmAndImport(scene, file, options.fix === true);
      if (result) return result;
    }
  }
}

/**
 * Gives what was imported, or nothing if the person went back. Given a path, it leaves the result and any failure for
 * the caller to show; otherwise it asks for one and shows them itself.
 */
export async function importFlow(
  prompts: Prompts,
  catalog: Catalog,
  path?: string,
  options: ImportFlowOptions = {},
): Promise<ImportResult | undefined> {
  const base = { trail: [catalog.profile.name, 'Import'], status: basename(catalog.folder) };
  const scene: Scene = { prompts, catalog, base };
  if (path !== undefined) return importFile(scene, path, options);
  for (let asked = await askPath(scene); asked !== undefined; asked = await askPath(scene, asked)) {
    try {
      const result = await importFile(scene, asked, options);
      if (result?.batch) await prompts.page({ ...base, title: 'Imported', lines: resultLines(result) });
      if (result) return result;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await prompts.page({
        ...base,
        title: 'Nothing was imported',
        lines: [toned('error', error.message), error.remedy],
      });
    }
  }
  return undefined;
}
