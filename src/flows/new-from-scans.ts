/** Walking through a folder of scans, one record each. */
import { basename, resolve } from 'node:path';
import { ruleContext } from '../catalog/rule-context.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import type { UnfinishedWork } from '../catalog/work-types.ts';
import { toned } from '../dialog/lines.ts';
import { fieldsMeaning, ITEM_KIND } from '../profile/fields.ts';
import { fieldsFromScan } from '../scans/fields.ts';
import { listScans } from '../scans/list.ts';
import { readScan } from '../scans/read.ts';
import { inReadingOrder, itemName, sidesOf } from '../scans/sides.ts';
import { UserError } from '../support/errors.ts';
import { counted, listed } from '../support/text.ts';
import { afterSaving, type Next } from './after-saving.ts';
import { describe, type Job } from './describe.ts';
import type { Desk } from './desk.ts';
import { resumable, resume } from './drafts.ts';
import { type NewOptions, newRecords } from './new-records.ts';
import { partFrom } from './parts.ts';
import { newStart, withNextNumbers, withOffered } from './starting.ts';

export interface ScanOptions extends NewOptions {
  /** All the files are the pages of one item. */
  compound?: boolean;
}

const MOST_NAMED = 4;

const keyOf = (path: string): string => basename(path).normalize('NFC').toLowerCase();

function filesOf(catalog: Catalog, record: Pick<CatalogRecord, 'file' | 'parts' | 'fields'>): string[] {
  const named = fieldsMeaning(catalog.profile, 'file-name').flatMap(({ id }) => record.fields[id] ?? []);
  return [record.file ?? [], (record.parts ?? []).map(({ file }) => file), named].flat().map(keyOf);
}

/** With a draft, it starts at that draft's scan. */
export async function newFromScans(
  desk: Desk,
  paths: string[],
  options: ScanOptions = {},
  draft?: UnfinishedWork,
): Promise<void> {
  const { dialog, catalog } = desk;
  const all = inReadingOrder(listScans(paths));
  if (all.length === 0 && !draft)
    throw new UserError(`There are no files to describe in ${listed(paths)}.`, 'Name the folder that holds the scans.');
  if (!draft && !(await acceptsNamesakes(desk, all))) return;
  const described = new Set<string>();
  const note = (record: CatalogRecord): void => {
    for (const file of filesOf(catalog, record)) described.add(file);
  };
  for (const record of catalog.records()) note(record);
  const waiting = (): string[] => {
    // A colleague may be working through the same folder.
    const open = catalog.unfinished().flatMap(({ live, content }) => (live ? filesOf(catalog, content) : []));
    const [nameField] = fieldsMeaning(catalog.profile, 'file-name');
    const isTaken = (path: string): boolean =>
      !!nameField && catalog.facts(ITEM_KIND).holders(nameField.id, basename(path)).length > 0;
    const left = all.filter((path) => !described.has(keyOf(path)) && !open.includes(keyOf(path)));
    const first = left.findIndex((path) => !isTaken(path));
    return first < 0 ? [] : left.slice(first);
  };
  if (waiting().length === 0 && !draft) {
    const title = `${all.length > 1 ? `All ${all.length} files have` : 'That file has'} been described already`;
    await dialog.page({ trail: [catalog.profile.name], title, lines: ['There is nothing left to do there.'] });
    return;
  }

  let like = options.like;
  let last: Next | undefined = like && 'like';
  const { quick, template, compound } = options;
  const scans = paths.map((path) => resolve(path));
  const separate = new Set<string>();

  async function filesOfItem(path: string, left: string[]): Promise<string[] | undefined> {
    if (compound) return left;
    const sides = separate.has(path) ? [path] : sidesOf(path, left);
    const isOneItem = sides.length < 2 || (await confirmSides(desk, sides));
    if (isOneItem === undefined) return undefined;
    for (const side of sides) separate.add(side);
    return isOneItem ? sides : [path];
  }

  for (let chosen = draft; last !== 'finish'; chosen = undefined) {
    const left = waiting();
    const path = chosen ? all.find((each) => basename(each) === chosen?.content.file) : left[0];
    if (!path) return chosen && newRecords(desk, options, chosen);
    const work = chosen ?? resumable(catalog).find(({ mine, content }) => mine && content.file === basename(path));
    const files = work ? filesOf(catalog, work.content) : await filesOfItem(path, left);
    if (!files) return;
    const others = left.filter((each) => each !== path);
    const scan = { path, place: `${basename(path)}, ${all.indexOf(path) + 1} of ${all.length}`, others };
    const job = { quick, template, scan, scans };
    const saved = await (work ? resume(desk, work, job) : describeScan(desk, files, job, like));
    if (!saved) {
      for (const file of files) described.add(keyOf(file));
      if (waiting().length === 0 || !(await askToSkip(desk, path))) return;
      continue;
    }
    note(saved);
    const [next] = waiting();
    const [choice, record] = await afterSaving(desk, saved, { last, nextScan: next ? basename(next) : null });
    note(record);
    [last, like] = [choice, choice === 'like' ? record : undefined];
  }
}

/** Records know a file by its name alone, so a second file of that name looks described already. */
async function acceptsNamesakes({ dialog, catalog }: Desk, all: string[]): Promise<boolean> {
  const firsts = new Map(all.toReversed().map((path) => [keyOf(path), path]));
  const later = all.filter((path) => firsts.get(keyOf(path)) !== path);
  if (later.length === 0) return true;
  const intro = ['These will be skipped. To describe them too, give each a name of its own.'];
  const title = 'Some files have the same name as one in another folder';
  return (await dialog.page({ trail: [catalog.profile.name], title, intro, lines: later })) !== undefined;
}

function confirmSides({ dialog, catalog }: Desk, sides: string[]): Promise<boolean | undefined> {
  const names = sides.map((side) => basename(side));
  const named = names.length > MOST_NAMED ? `${names[0]} through ${names.at(-1)}` : listed(names);
  return dialog.menu({
    trail: [catalog.profile.name],
    title: 'Are these files one item?',
    intro: [named],
    items: [
      { value: true, label: `Yes, one record with ${counted(sides.length, 'side or page', 'sides or pages')}` },
      { value: false, label: 'No, a record for each' },
    ],
  });
}

function askToSkip({ dialog, catalog }: Desk, path: string): Promise<boolean | undefined> {
  return dialog.menu({
    trail: [catalog.profile.name],
    title: `${basename(path)} is not described yet`,
    backLabel: 'finish',
    items: [
      { value: true, label: 'Skip it, and go on to the next scan' },
      { value: false, label: 'Finish for now' },
    ],
  });
}

async function describeScan(
  desk: Desk,
  files: string[],
  job: Omit<Job, 'work'> & Required<Pick<Job, 'scan'>>,
  like: CatalogRecord | undefined,
): Promise<CatalogRecord | undefined> {
  const { catalog } = desk;
  const { template, scan } = job;
  const facts = await readScan(scan.path);
  const parts =
    files.length > 1 ? await Promise.all(files.map((file, index) => partFrom(file, index, files.length))) : undefined;
  const fromFile = parts
    ? fieldsFromScan({ ...facts, text: undefined }, ruleContext(catalog), itemName(scan.path))
    : fieldsFromScan(facts, ruleContext(catalog));
  const blank = newStart(catalog, { template, like });
  // What the coordinator wrote for every item says more than a file can, but what described the last scan does not fit this one.
  const defaults = newStart(catalog, { template }).work.content.fields;
  const offered = Object.entries(fromFile).filter(
    ([id]) => !defaults[id] || fieldsMeaning(catalog.profile, 'media-type').some((field) => field.id === id),
  );
  for (const { id, fromFile, meaning } of catalog.profile.fields) {
    if ((fromFile || meaning === 'transcript') && !defaults[id]) delete blank.work.content.fields[id];
  }
  const { work, origins } = withOffered(
    withNextNumbers(catalog, blank, like),
    Object.fromEntries(offered),
    'From the file',
  );
  const notice = facts.problems.map((problem) => toned('warning', `! ${problem}`));
  return describe(desk, {
    ...job,
    work: { ...work, content: { ...work.content, file: facts.name, parts } },
    origins,
    notice,
  });
}
