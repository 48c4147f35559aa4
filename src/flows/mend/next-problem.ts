/** Stepping through the catalog's errors and warnings. */
import { valuesIn } from '../../catalog/document.ts';
import { recordTitle } from '../../catalog/kinds.ts';
import type { CatalogRecord } from '../../catalog/types.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import type { Item } from '../../dialog/prompts.ts';
import type { BulkChange } from '../../mending/bulk.ts';
import { type Problem, type ProblemKind, ProblemList } from '../../mending/problems.ts';
import { finishing, fixing, keeping } from '../../mending/remedies.ts';
import { type Amendment, revise } from '../../mending/revise.ts';
import { NO_VALUE, replacing } from '../../mending/values.ts';
import { fieldById } from '../../profile/fields.ts';
import { applyFix } from '../../rules/engine.ts';
import type { Fix } from '../../rules/types.ts';
import { counted, shortened } from '../../support/text.ts';
import { findingLine, markOf } from '../../wizard/wording.ts';
import { savedLine } from '../after-saving.ts';
import { showRecord } from '../browse/record.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { editRecord } from '../drafts.ts';
import { withProgress } from '../progress.ts';
import { askReplacement } from './ask-value.ts';
import { type Done, previewAndApply } from './steps.ts';

type Choice = Item<() => Promise<Done | undefined>>;

interface Scene {
  desk: Desk;
  list: ProblemList;
}

const PLACE = 'Problems';
const MOST_FIXES_OFFERED = 3;
const LONGEST_SHOWN = 100;
/** Checking so few records again is too quick to need a screen of its own. */
const FEW_RECORDS = 20;

/** Undoing is refused, rather than losing a colleague's work, if the record has been saved again since. */
function savedOver({ catalog }: Desk, earlier: CatalogRecord, saved: CatalogRecord, notice: string): Done {
  const ids = [saved.id];
  async function undo(): Promise<Done> {
    catalog.save({ ...earlier, revision: saved.revision }, 'Undo');
    return { notice: toned('good', '✓ Undone.'), ids };
  }
  return { notice: toned('good', `✓ ${notice}`), ids, undo };
}

function saveOne(desk: Desk, { record, context }: Problem, amendment: Amendment | undefined, notice: string): Done {
  const saved = desk.catalog.save(revise(record, amendment ?? {}, context).fixed, notice);
  const isFinished = record.status === 'draft' && saved.status === 'saved';
  return savedOver(desk, record, saved, `${notice}${isFinished ? '. That record is now finished.' : ''}`);
}

function forAll({ desk }: Scene, label: string, change: BulkChange): Choice {
  return { label, detail: ['You see what would change first.'], value: () => previewAndApply(desk, PLACE, change) };
}

function fixChoices(scene: Scene, problem: Problem, alike: string[]): Choice[] {
  const { desk } = scene;
  const { record, finding, kind } = problem;
  const fixes = finding.fixes.slice(0, MOST_FIXES_OFFERED);
  const here = (fix: Fix): Choice => ({
    label: `Fix it: ${fix.label}`,
    value: async () =>
      saveOne(desk, problem, { fields: applyFix(record.fields, fix) }, `${kind.label}: ${shortened(fix.label, 50)}`),
  });
  const all = `Fix all ${counted(alike.length, 'record')}`;
  const everywhere = (fix: Fix): Choice =>
    forAll(scene, finding.certain ? `${all} like it` : `${all}: ${fix.label}`, fixing(problem, fix, alike));
  return [...fixes.map(here), ...(alike.length > 1 ? fixes.map(everywhere) : [])];
}

/** One typed value for all the records that share a wrong or missing one. */
function typingChoices({ desk }: Scene, { record, finding, context }: Problem, alike: string[]): Choice[] {
  const field = fieldById(context.profile, finding.field);
  const held = valuesIn(record.fields, finding.field);
  const value = finding.value ?? (held.length > 1 ? undefined : (held[0] ?? NO_VALUE));
  if (!field || field.unique || finding.certain || value === undefined || alike.length < 2) return [];
  async function ask(): Promise<Done | undefined> {
    if (!field || value === undefined) return undefined;
    const values = await askReplacement(desk.dialog, trailTo(desk, PLACE), field, value, context);
    return values && previewAndApply(desk, PLACE, replacing(field, { value, ids: alike }, values));
  }
  return [{ label: `Type one value for all ${counted(alike.length, 'record')}`, value: ask }];
}

function keepChoices(scene: Scene, problem: Problem, alike: string[]): Choice[] {
  const { record, finding, context, kind } = problem;
  if (finding.severity === 'error') return [];
  const change = keeping(problem, alike);
  return [
    {
      label: 'Keep it as it is',
      detail: ['This warning stays quiet until the value changes.'],
      value: async () => saveOne(scene.desk, problem, change.amend(record, context), `Kept ${kind.label} as it is`),
    },
    ...(alike.length > 1 ? [forAll(scene, `Keep it in all ${counted(alike.length, 'record')}`, change)] : []),
  ];
}

function choicesAbout(scene: Scene, problem: Problem): Choice[] {
  const { desk, list } = scene;
  const { record, finding, kind } = problem;
  const alike = list.alike(problem);
  const skip = (label: string, ids: string[]): Choice => ({ label, value: async () => void list.skip(problem, ids) });
  async function edit(): Promise<Done | undefined> {
    const saved = await editRecord(desk, record, finding.field);
    if (!saved) return undefined;
    const done = savedOver(desk, record, saved, savedLine(desk.catalog, saved));
    // A colleague's save may have been merged in, which undoing would take back too.
    const undo = saved.revision === record.revision + 1 ? done.undo : undefined;
    // Giving up a unique value may mend the record that shared it.
    return { ...done, undo, ids: fieldById(problem.context.profile, finding.field)?.unique ? alike : done.ids };
  }
  return [
    ...fixChoices(scene, problem, alike),
    { label: `Edit ${kind.label} in this record`, value: edit },
    ...typingChoices(scene, problem, alike),
    ...keepChoices(scene, problem, alike),
    skip('Skip it for now', [record.id]),
    ...(alike.length > 1 ? [skip(`Skip all ${counted(alike.length, 'record')} like it`, alike)] : []),
    { label: 'Look at the whole record', value: () => showRecord(desk, record.id) },
  ];
}

function problemLines({ record, finding, kind }: Problem): Line[] {
  const value = finding.value ?? valuesIn(record.fields, finding.field).join('; ');
  return [
    ...(value ? [[...toned('quiet', `${kind.label}: `), { text: shortened(value, LONGEST_SHOWN) }]] : []),
    findingLine(finding, value ? undefined : kind.label),
  ];
}

function undoChoices(done: Done | undefined): Choice[] {
  return done?.undo ? [{ label: 'Undo the last change', detail: [done.notice], value: done.undo }] : [];
}

async function carryOut({ desk, list }: Scene, task: Choice['value']): Promise<Done | undefined> {
  const done = await showingTrouble(desk.dialog, trailTo(desk, PLACE), task);
  if (!done || done.ids.length <= FEW_RECORDS) await list.check(done?.ids ?? []);
  else await withProgress(desk, PLACE, 'Checking again', (progress) => list.check(done.ids, progress));
  return done;
}

/** Returns the last change made, for the next screen to report. */
async function stepThrough(scene: Scene, kinds: ProblemKind[]): Promise<Done | undefined> {
  const { desk, list } = scene;
  let done: Done | undefined;
  let notice: Line | undefined;
  list.forgetSkipped();
  for (let problem = list.next(kinds); problem; ) {
    const { kind, record, finding } = problem;
    const why = finding.why ? [toned('quiet', finding.why)] : [];
    const task = await desk.dialog.menu({
      trail: trailTo(desk, PLACE),
      status: `${counted(kind.places.size, 'record')} left`,
      title: `In "${shortened(recordTitle(desk.catalog.profile, record), 50) || record.id}"`,
      intro: [...problemLines(problem), ...(notice ? ['', notice] : [])],
      items: [...choicesAbout(scene, problem).map((choice) => ({ detail: why, ...choice })), ...undoChoices(done)],
    });
    if (!task) break;
    const result = await carryOut(scene, task);
    const undoneId = task === done?.undo ? result?.ids[0] : undefined;
    [done, notice] = [result ?? done, result?.notice];
    problem = (undoneId && list.next(kinds, undoneId)) || list.next(kinds);
  }
  return done;
}

function overviewChoices(scene: Scene): Choice[] {
  const { desk, list } = scene;
  const kinds = list.kinds();
  const ready = [...list.readyDrafts];
  const finish: Choice = {
    label: `Mark ${counted(ready.length, 'draft')} with no errors as finished`,
    value: () => previewAndApply(desk, PLACE, finishing(ready)),
  };
  const through = (some: ProblemKind[]) => async (): Promise<Done | undefined> => {
    const done = await stepThrough(scene, some);
    return done && { ...done, ids: [] };
  };
  return [
    ...(kinds.length > 0
      ? [{ label: 'Next problem', detail: ['One after another, errors first.'], value: through(kinds) }]
      : []),
    ...(ready.length > 0 ? [finish] : []),
    ...kinds.map((kind) => ({
      label: [markOf(kind.severity), { text: kind.label }],
      aside: counted(kind.places.size, 'record'),
      detail: [`Such as: ${kind.message}`],
      value: through([kind]),
    })),
  ];
}

export async function mendProblems(desk: Desk): Promise<void> {
  const scene = { desk, list: new ProblemList(desk.catalog) };
  await withProgress(desk, PLACE, 'Checking the records', (progress) => scene.list.check(undefined, progress));
  for (let done: Done | undefined; ; ) {
    const items = overviewChoices(scene);
    const task = await desk.dialog.menu<Choice['value'] | undefined>({
      trail: trailTo(desk, PLACE),
      title: scene.list.kinds().length > 0 ? 'What needs attention' : '✓ No errors or warnings',
      intro: done ? [done.notice] : [],
      items: [...(items.length > 0 ? items : [{ label: 'Go back', value: undefined }]), ...undoChoices(done)],
    });
    if (!task) return;
    done = (await carryOut(scene, task)) ?? done;
  }
}
