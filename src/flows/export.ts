/** Exporting by asking: what for, which records and where to. Then what was written, and what was left out. */

import type { Catalog } from '../catalog/types.ts';
import { type Line, toned } from '../dialog/lines.ts';
import type { PromptBase } from '../dialog/prompts.ts';
import type { TargetOptions } from '../exchange/export/format.ts';
import { EXPORT_FORMATS, type FormatEntry, requireFormat } from '../exchange/export/formats.ts';
import { isCompound, slugOf } from '../exchange/export/record-files.ts';
import { type ExportOptions, type ExportReport, exportCatalog } from '../exchange/export/run.ts';
import { checkTargetOptions } from '../exchange/export/target-options.ts';
import { wordedProgress } from '../exchange/progress.ts';
import { fieldsMeaning, ITEM_KIND, profileOfKind } from '../profile/fields.ts';
import type { Profile } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { counted } from '../support/text.ts';
import { localDay } from '../support/time.ts';
import { typedPath } from '../support/typed-path.ts';
import { type Desk, placeOf } from './desk.ts';
import { saveFile } from './save-file.ts';

interface Scene extends Desk {
  base: Pick<PromptBase, 'trail'>;
}

interface Question {
  key: Exclude<keyof TargetOptions, 'bom'>;
  title: string;
  intro: string;
  applies(format: string, profile: Profile, catalog: Catalog): boolean;
}

function hasCompounds(catalog: Catalog): boolean {
  for (const record of catalog.records()) if (isCompound(record)) return true;
  return false;
}

/** Only what a target cannot do without. The command has options for the rest. */
const QUESTIONS: Question[] = [
  {
    key: 'collection',
    title: 'Which DSpace collection are they for?',
    intro: "Type its handle, which looks like 123456789/42 and ends the collection's web address.",
    applies: () => true,
  },
  {
    key: 'itemUrl',
    title: 'Where will each item be on the web?',
    intro:
      'DPLA needs to know. Type an address such as https://example.org/items/{stem}, where {stem} stands for the name of the scan without its ending. The name of any field works in braces too.',
    applies: (format, profile) => format === 'mods' && fieldsMeaning(profile, 'item-url').length === 0,
  },
  {
    key: 'scans',
    title: 'Which folder holds the scans?',
    intro: 'Items with several sides or pages are uploaded from folders of their own. Their scans can be copied there.',
    applies: (_format, _profile, catalog) => hasCompounds(catalog),
  },
];

const countOf = (catalog: Catalog, kind: string, filter: 'saved' | 'drafts'): number =>
  catalog.browse({ kind, filter }).total;

async function askKind({ dialog, catalog, base }: Scene): Promise<string | undefined> {
  const others = Object.keys(catalog.profile.companions).filter((kind) => catalog.browse({ kind }).countUpTo(1) > 0);
  if (others.length === 0) return ITEM_KIND;
  const items = [ITEM_KIND, ...others].map((kind) => ({ value: kind, label: `The ${kind} records` }));
  return dialog.menu({ ...base, title: 'Which records?', items });
}

async function askFormat({ dialog, base }: Scene, profile: Profile): Promise<FormatEntry | undefined> {
  const usual = requireFormat(profile.target);
  const entries = [...new Set([usual, ...EXPORT_FORMATS])];
  return dialog.menu({
    ...base,
    title: 'What kind of file do you need?',
    items: entries.map((entry) => ({
      value: entry,
      label: entry.summary,
      aside: entry === usual ? 'the usual one' : entry.name,
    })),
  });
}

async function askDrafts({ dialog, catalog, base }: Scene, kind: string): Promise<boolean | undefined> {
  const drafts = countOf(catalog, kind, 'drafts');
  if (drafts === 0) return false;
  const saved = countOf(catalog, kind, 'saved');
  return dialog.menu({
    ...base,
    title: `Include the ${counted(drafts, 'draft')}?`,
    intro: [toned('quiet', 'A draft is unfinished or has errors, so a repository may refuse it.')],
    items: [
      { value: false, label: 'No, only finished records', aside: counted(saved, 'record') },
      { value: true, label: 'Yes, everything', aside: counted(saved + drafts, 'record') },
    ],
  });
}

async function askTargetOptions(
  scene: Scene,
  entry: FormatEntry,
  profile: Profile,
): Promise<TargetOptions | undefined> {
  const options: TargetOptions = {};
  for (const { key, title, intro, applies } of QUESTIONS) {
    if (!entry.takes?.includes(key) || !applies(entry.name, profile, scene.catalog)) continue;
    const read = (text: string): string | undefined => (key === 'scans' ? typedPath(text) : text.trim()) || undefined;
    const answer = await scene.dialog.text({
      ...scene.base,
      title,
      intro: [intro, toned('quiet', 'To see to it later, leave this empty.')],
      refuse(text) {
        try {
          return void checkTargetOptions({ [key]: read(text) }, profile);
        } catch (error) {
          if (error instanceof UserError) return `${error.message} ${error.remedy}`;
          throw error;
        }
      },
    });
    if (!answer) return undefined;
    options[key] = read(answer.text);
  }
  return options;
}

/** The guideline and the day. Formats that share an ending are told apart by name. */
function suggestedName({ name, extension }: FormatEntry, profile: Profile): string {
  const day = localDay(new Date());
  return `${[slugOf(profile.id), name !== extension && name, day].filter(Boolean).join('-')}.${extension}`;
}

function resultLines({ records, notes }: ExportReport, path: string): Line[] {
  return [
    toned('good', `✓ ${counted(records, 'record')} written to`),
    `  ${placeOf({ folder: path })}`,
    ...(notes.length > 0 ? ['', ...notes.map((note) => `• ${note}`)] : []),
  ];
}

/** False if the person goes back. */
async function askPlaceAndWrite(scene: Scene, suggested: string, options: ExportOptions): Promise<boolean> {
  const { dialog, catalog, base } = scene;
  const write = (path: string, overwrite: boolean): Promise<ExportReport> =>
    dialog.working({ ...base, title: 'Exporting' }, (report) =>
      exportCatalog(catalog, { path, overwrite }, { ...options, wasAsked: true, progress: wordedProgress(report) }),
    );
  const saved = await saveFile(dialog, base.trail, { name: suggested, write });
  if (saved) await dialog.page({ ...base, title: 'Exported', lines: resultLines(saved.result, saved.path) });
  return saved !== undefined;
}

export async function exportFlow(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const scene: Scene = { ...desk, base: { trail: [catalog.profile.name, 'Export'] } };
  if (catalog.browse().countUpTo(1) === 0) {
    await dialog.page({ ...scene.base, title: 'Nothing to export yet', lines: ['Describe an item first.'] });
    return;
  }
  const kind = await askKind(scene);
  if (kind === undefined) return;
  const profile = profileOfKind(catalog.profile, kind);
  for (let entry = await askFormat(scene, profile); entry; entry = await askFormat(scene, profile)) {
    const drafts = await askDrafts(scene, kind);
    const given = drafts === undefined ? undefined : await askTargetOptions(scene, entry, profile);
    // With no kind named, a format that can hold every kind does.
    const options = { ...given, format: entry.name, drafts, kind: kind === ITEM_KIND ? undefined : kind };
    if (given && (await askPlaceAndWrite(scene, suggestedName(entry, profile), options))) return;
  }
}
