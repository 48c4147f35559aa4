/** The home menu. What its entries need is loaded when they are chosen. */

import { existsSync } from 'node:fs';
import { ruleContext } from '../catalog/rule-context.ts';
import type { Counts } from '../catalog/types.ts';
import { toned } from '../dialog/lines.ts';
import type { Item } from '../dialog/prompts.ts';
import { counted, listed } from '../support/text.ts';
import { typedPath } from '../support/typed-path.ts';
import type { ListOptions } from './browse/list.ts';
import { type Desk, placeOf, showingTrouble } from './desk.ts';
import { draftItem, resumable } from './drafts.ts';
import { carryOn, newRecords } from './new-records.ts';

type Task = () => Promise<unknown>;

const MOST_DRAFTS_OFFERED = 3;

function describingItems(desk: Desk): Item<Task>[] {
  const { catalog } = desk;
  const drafts = resumable(catalog).slice(0, MOST_DRAFTS_OFFERED);
  const offer = (work: (typeof drafts)[number]): Item<Task> => draftItem(catalog, work, () => carryOn(desk, work));
  const kinds = Object.keys(catalog.profile.companions);
  const companions = `Describe your ${listed(kinds, 'or')}`;
  return [
    ...drafts.filter(({ mine }) => mine).map(offer),
    {
      label: 'Describe an item',
      detail: ['One question at a time. Your work is saved as you type.'],
      value: () => describeItem(desk),
    },
    {
      label: 'Describe a folder of scans',
      detail: ['Goes through the files in order, and fills in what they can tell.'],
      value: () => describeFolder(desk),
    },
    ...(kinds.length > 0
      ? [
          {
            label: companions,
            value: async () => (await import('./companions.ts')).describeCompanions(desk, companions),
          },
        ]
      : []),
    ...drafts.filter(({ mine }) => !mine).map(offer),
  ];
}

function recordItems(desk: Desk, { saved, drafts, deleted }: Counts): Item<Task>[] {
  const list = (options?: ListOptions) => async (): Promise<void> =>
    (await import('./browse/list.ts')).browse(desk, options);
  const hasDrafts = drafts > 0 || resumable(desk.catalog).length > MOST_DRAFTS_OFFERED;
  const finish = {
    label: 'Finish a draft',
    aside: drafts > 0 ? `${counted(drafts, 'draft')} waiting` : undefined,
    detail: ['Drafts are left out of exports until they are finished.'],
    value: list({ filter: 'drafts', toEdit: true }),
  };
  const stored = [
    { label: 'Find a record', detail: ['Search, then read, change, copy or delete it.'], value: list() },
    {
      label: 'Check and tidy the catalog',
      detail: ['Fix problems, replace a value everywhere, see the report, or undo an import.'],
      value: async () => (await import('./mend/menu.ts')).mend(desk),
    },
  ];
  return [...(hasDrafts ? [finish] : []), ...(saved + drafts + deleted > 0 ? stored : [])];
}

function otherItems(desk: Desk): Item<Task>[] {
  return [
    {
      label: 'Export',
      detail: ['Write the records to a file for your repository, or to a spreadsheet.'],
      value: async () => (await import('./export.ts')).exportFlow(desk),
    },
    {
      label: 'Import a file',
      detail: ['Add the records in a spreadsheet, or in an export from another program.'],
      value: async () => (await import('./import.ts')).importFlow(desk.dialog, desk.catalog),
    },
    {
      label: 'Learn the guideline',
      detail: ['Short lessons and practice items. Nothing is added to your catalog.'],
      value: async () =>
        (await import('./training/train.ts')).train(desk.dialog, desk.catalog.profile, {
          likelyName: desk.catalog.cataloger,
          catalogFolder: desk.catalog.folder,
        }),
    },
    {
      label: 'Look up a rule',
      detail: ['Browse or search the guideline, or make a crib sheet to print.'],
      value: async () => (await import('./training/handbook.ts')).handbook(desk.dialog, ruleContext(desk.catalog)),
    },
    {
      label: 'Settings',
      detail: ['Default values, templates and your name.'],
      value: async () => (await import('./settings.ts')).settings(desk),
    },
  ];
}

export async function home(desk: Desk): Promise<void> {
  for (;;) {
    const { dialog, catalog } = desk;
    const trail = [catalog.profile.name];
    const counts = catalog.counts();
    const { saved, drafts, damaged } = counts;
    const task = await dialog.menu<Task | undefined>({
      trail,
      status: catalog.cataloger,
      title: 'What would you like to do?',
      intro: [
        toned(
          'quiet',
          `${counted(saved, 'record')}${drafts > 0 ? ` and ${counted(drafts, 'draft')}` : ''} in ${placeOf(catalog)}`,
        ),
        ...(damaged > 0
          ? [toned('warning', `! ${counted(damaged, 'file')} cannot be read. "fieldwise check" says more.`)]
          : []),
      ],
      backLabel: 'quit',
      items: [
        ...describingItems(desk),
        ...recordItems(desk, counts),
        ...otherItems(desk),
        { value: undefined, label: 'Quit' },
      ],
    });
    if (!task) return;
    await showingTrouble(dialog, trail, task);
  }
}

/** Asks which template to use, where the catalog has any. Undefined if the person goes back. */
async function chooseTemplate({ dialog, catalog }: Desk): Promise<{ template?: string } | undefined> {
  const names = Object.keys(catalog.settings().templates);
  if (names.length === 0) return {};
  return dialog.menu<{ template?: string }>({
    trail: [catalog.profile.name],
    title: 'What kind of item is it?',
    items: [
      ...names.map((template) => ({ value: { template }, label: template })),
      { value: {}, label: 'Something else' },
    ],
  });
}

async function describeItem(desk: Desk): Promise<void> {
  const options = await chooseTemplate(desk);
  if (options) await newRecords(desk, options);
}

async function describeFolder(desk: Desk): Promise<void> {
  const intro = [toned('quiet', `Type its path, or drag it into this window. You are in ${process.cwd()}`)];
  const answer = await desk.dialog.text({
    trail: [desk.catalog.profile.name],
    title: 'Which folder holds the scans?',
    intro,
    refuse: (text) =>
      text.trim() === '' || existsSync(typedPath(text))
        ? undefined
        : 'There is no folder by that name. Check its spelling.',
  });
  const options = answer?.text.trim() ? await chooseTemplate(desk) : undefined;
  if (answer && options)
    await (await import('./new-from-scans.ts')).newFromScans(desk, [typedPath(answer.text)], options);
}
