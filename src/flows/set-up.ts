/** The first run: choose a guideline, and give once what is the same for every item. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { rememberedName, rememberName } from '../catalog/cataloger.ts';
import { MANIFEST } from '../catalog/layout.ts';
import { createCatalog } from '../catalog/open.ts';
import type { Catalog } from '../catalog/types.ts';
import { toned } from '../dialog/lines.ts';
import type { Item, Prompts } from '../dialog/prompts.ts';
import { loadProfile, shippedProfiles } from '../profile/load.ts';
import { typedPath } from '../support/typed-path.ts';
import type { Dialog } from '../wizard/dialog.ts';
import { askForDefaults } from './defaults.ts';
import { type Desk, placeOf, showingTrouble } from './desk.ts';

const TRAIL = ['Welcome'];
/** Its value can be no profile's id or path. */
const TRAINING: Item<string> = {
  value: '\0',
  label: 'New to this? Learn and practice first',
  detail: ['A guided first record, lessons and practice items. It needs no catalog.'],
};

/** Returns a shipped profile's id, or the path of a profile file. */
export async function chooseGuideline(
  prompts: Prompts,
  trail: string[],
  intro: string[],
  more: Item<string>[] = [],
): Promise<string | undefined> {
  // The one that follows no guideline is for those who find theirs is not listed.
  const profiles = shippedProfiles().sort(
    (a, b) => Number(!a.guideline) - Number(!b.guideline) || a.name.localeCompare(b.name),
  );
  for (;;) {
    const choice = await prompts.menu({
      trail,
      title: 'Which guideline does your project follow?',
      intro,
      backLabel: 'quit',
      items: [
        ...profiles.map(({ id, name, summary }) => ({ value: id, label: name, detail: summary ? [summary] : [] })),
        {
          value: '',
          label: 'Another, from a profile file',
          detail: ['For a project that has written its own profile.'],
        },
        ...more,
      ],
    });
    if (choice !== '') return choice;
    const typed = (await prompts.text({ trail, title: 'Where is the profile file?' }))?.text.trim();
    const path = typed && typedPath(typed);
    if (path && (await showingTrouble(prompts, trail, () => loadProfile(path)))) return path;
  }
}

/** Returns the name given, which may be empty, or undefined if the person went back. */
export async function askName(prompts: Prompts, trail: string[]): Promise<string | undefined> {
  const intro = [toned('quiet', 'It goes in the history of the records you save. You may leave it empty.')];
  const name = (
    await prompts.text({ trail, title: 'What is your name?', intro, initial: rememberedName() })
  )?.text.trim();
  if (name) rememberName(name);
  return name;
}

/** Undefined if the person gives up. */
export async function setUp(dialog: Dialog, folder: string, cataloger?: string): Promise<Desk | undefined> {
  const intro = [
    'Fieldwise helps you describe heritage items, one question at a time.',
    `Your records will be kept in ${placeOf({ folder })}`,
  ];
  for (;;) {
    const profile = await chooseGuideline(dialog, TRAIL, intro, [TRAINING]);
    if (profile === undefined) return undefined;
    if (profile === TRAINING.value) {
      const { chooseAndTrain } = await import('./training/train.ts');
      await showingTrouble(dialog, TRAIL, () => chooseAndTrain(dialog, { likelyName: cataloger }));
      continue;
    }
    const isNamed = cataloger || process.env.FIELDWISE_CATALOGER || rememberedName();
    if (!isNamed && (await askName(dialog, TRAIL)) === undefined) continue;
    const desk = { dialog, catalog: await createCatalog(folder, profile, { cataloger }) };
    const wentThrough = await askForDefaults(desk);
    if (wentThrough || Object.values(desk.catalog.settings().defaults).some(({ length }) => length > 0)) return desk;
    if (!abandon(desk.catalog)) return desk;
  }
}

/** Lets a wrong choice of guideline be taken back, while the catalog holds no record. */
export function abandon(catalog: Catalog): boolean {
  if (!isEmpty(catalog)) return false;
  rmSync(join(catalog.folder, MANIFEST));
  return true;
}

export function isEmpty(catalog: Catalog): boolean {
  const { saved, drafts, deleted } = catalog.counts();
  return saved + drafts + deleted + catalog.unfinished().length + catalog.problems().length === 0;
}
