/** The home menu's settings. */
import { findTemplate } from '../catalog/blank.ts';
import { openCatalog } from '../catalog/open.ts';
import { toned } from '../dialog/lines.ts';
import { type Item, Quit } from '../dialog/prompts.ts';
import type { Field } from '../profile/types.ts';
import { oneLine } from '../support/text.ts';
import { changeDefaults } from './defaults.ts';
import { type Desk, placeOf } from './desk.ts';
import { abandon, askName, isEmpty, setUp } from './set-up.ts';

type Task = () => Promise<unknown>;

/** May put another catalog on the desk. */
export async function settings(desk: Desk): Promise<void> {
  for (let initial = 0; ; ) {
    const { dialog, catalog } = desk;
    const trail = [catalog.profile.name, 'Settings'];
    const { templates, hostSupplied } = catalog.settings();
    const items: Item<Task>[] = [
      {
        label: 'What is the same for every item',
        detail: ['New records start with these values.'],
        value: () => changeDefaults(desk),
      },
      ...Object.keys(templates).map((name) => ({
        label: `Template "${name}"`,
        value: () => changeDefaults(desk, name),
      })),
      {
        label: 'Make a template',
        detail: ['A named set of values for one kind of item, such as "postcards".'],
        value: () => makeTemplate(desk, trail),
      },
      ...(Object.keys(templates).length > 0
        ? [{ label: 'Remove a template', value: () => removeTemplate(desk, trail) }]
        : []),
      ...catalog.profile.fields
        .filter(({ hostMaySupply }) => hostMaySupply)
        .map((field) => ({
          label: `Who gives ${field.label}`,
          aside: hostSupplied.includes(field.id) ? 'our repository' : 'we do',
          value: async () => toggleHostSupplied(desk, field),
        })),
      { label: 'Your name', aside: catalog.cataloger, value: () => changeName(desk, trail) },
      ...(isEmpty(catalog) ? [{ label: 'Choose a different guideline', value: () => startOver(desk) }] : []),
    ];
    const task = await dialog.menu({
      trail,
      title: 'Settings',
      intro: [toned('quiet', `For the catalog in ${placeOf(catalog)}`)],
      items,
      initial,
    });
    if (!task) return;
    await task();
    initial = items.findIndex(({ value }) => value === task);
  }
}

async function makeTemplate(desk: Desk, trail: string[]): Promise<void> {
  const typed = oneLine((await desk.dialog.text({ trail, title: 'What should the template be called?' }))?.text ?? '');
  if (!typed) return;
  const name = findTemplate(desk.catalog.settings(), typed) ?? typed;
  desk.catalog.changeSettings((now) => ({ ...now, templates: { [name]: {}, ...now.templates } }));
  await changeDefaults(desk, name);
}

async function removeTemplate({ dialog, catalog }: Desk, trail: string[]): Promise<void> {
  const name = await dialog.menu<string | undefined>({
    trail,
    title: 'Which template should go?',
    intro: [toned('quiet', 'Records that were made with it stay as they are.')],
    items: [
      { value: undefined, label: 'None' },
      ...Object.keys(catalog.settings().templates).map((value) => ({ value, label: `Remove "${value}"` })),
    ],
  });
  if (name === undefined) return;
  catalog.changeSettings(({ templates: { [name]: _removed, ...templates }, ...rest }) => ({ ...rest, templates }));
}

function toggleHostSupplied({ catalog }: Desk, { id }: Field): void {
  catalog.changeSettings((now) => {
    const others = now.hostSupplied.filter((each) => each !== id);
    return { ...now, hostSupplied: others.length < now.hostSupplied.length ? others : [...others, id] };
  });
}

async function changeName(desk: Desk, trail: string[]): Promise<void> {
  const cataloger = await askName(desk.dialog, trail);
  if (cataloger) desk.catalog = await openCatalog(desk.catalog.folder, { cataloger });
}

async function startOver(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const isSure = await dialog.menu({
    trail: [catalog.profile.name, 'Settings'],
    title: 'Start over with another guideline?',
    intro: ['This catalog has no records yet. Its default values and templates will be lost.'],
    items: [
      { value: false, label: 'No' },
      { value: true, label: 'Yes, start over' },
    ],
  });
  if (!isSure || !abandon(catalog)) return;
  const next = await setUp(dialog, catalog.folder, catalog.cataloger);
  if (!next) throw new Quit();
  desk.catalog = next.catalog;
}
