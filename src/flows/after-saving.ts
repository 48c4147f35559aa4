/** The screen after a save: what happened, and what to do next. */
import { recordTitle } from '../catalog/kinds.ts';
import type { Catalog, CatalogRecord, Clash } from '../catalog/types.ts';
import { type Line, toned } from '../dialog/lines.ts';
import type { Item } from '../dialog/prompts.ts';
import { ITEM_KIND } from '../profile/fields.ts';
import type { Field } from '../profile/types.ts';
import { findingKey } from '../rules/engine.ts';
import { labelOf } from '../rules/options.ts';
import { NOT_UNIQUE } from '../rules/presence.ts';
import { counted, listed, oneLine } from '../support/text.ts';
import { type Desk, placeOf } from './desk.ts';
import { editRecord } from './drafts.ts';

export type Next = 'another' | 'like' | 'finish';

export interface NextOptions {
  /** What the person chose last time, which is offered first. */
  last?: Next;
  /** The next scan's name, when walking through files. Null once there is none left. */
  nextScan?: string | null;
}

export function savedLine(catalog: Catalog, record: CatalogRecord): string {
  const title = oneLine(recordTitle(catalog.profile, record));
  return `Saved ${title ? `"${title}"` : 'the record'}${record.status === 'draft' ? ' as a draft' : ''}`;
}

function reportLines(catalog: Catalog, record: CatalogRecord): Line[] {
  const isKept = ({ field, value }: Clash): boolean =>
    record.kept?.includes(findingKey({ field, rule: NOT_UNIQUE, value })) ?? false;
  const clashes = catalog.clashes(record).filter((clash) => clash.severity === 'error' || !isKept(clash));
  return [
    toned(
      'quiet',
      `Its id is ${record.id}. ${counted(catalog.counts().saved, 'finished record')} in ${placeOf(catalog)}`,
    ),
    ...(record.status === 'draft' ? [toned('warning', '! It is left out of exports until its errors are fixed.')] : []),
    ...clashes.map(({ field, other }) =>
      toned('warning', `! Record ${other.id} has the same ${labelOf(catalog.profile, field)}. Change one of the two.`),
    ),
  ];
}

/** Answers that are usually the same for every item, and that the catalog has no default for. */
function possibleDefaults(catalog: Catalog, record: CatalogRecord): Field[] {
  const { defaults } = catalog.settings();
  if (record.kind !== ITEM_KIND) return [];
  return catalog.profile.fields.filter(
    (field) => field.ask === 'once' && !field.default && record.fields[field.id] && !(field.id in defaults),
  );
}

/** Returns the person's choice, and the record as it stands after any further changes. */
export async function afterSaving(
  desk: Desk,
  saved: CatalogRecord,
  { last, nextScan }: NextOptions = {},
): Promise<[Next, CatalogRecord]> {
  const { dialog, catalog } = desk;
  for (let record = saved; ; ) {
    dialog.sayOnExit(`${savedLine(catalog, record)}. Its id is ${record.id}.`);
    const usual = possibleDefaults(catalog, record);
    const onward: Item<Next>[] = [
      { value: 'another', label: nextScan ? `Describe the next scan, ${nextScan}` : 'Describe another item' },
      {
        value: 'like',
        label: nextScan ? 'Describe the next scan, starting from a copy of this' : 'Describe another like this',
        detail: ['Starts from a copy of this record, without what must be unique to it.'],
      },
    ];
    const canGoOn = nextScan !== null && record.kind === ITEM_KIND;
    const choice = await dialog.menu<Next | 'edit' | 'remember'>({
      trail: [catalog.profile.name],
      title: `✓ ${savedLine(catalog, record)}`,
      intro: [...reportLines(catalog, record), ...(nextScan === null ? ['That was the last scan.'] : [])],
      backLabel: 'finish',
      initial: canGoOn && last === 'like' ? 1 : 0,
      items: [
        ...(canGoOn ? onward : []),
        { value: 'finish', label: 'Finish for now' },
        { value: 'edit', label: 'Change this record' },
        ...(usual.length > 0
          ? [
              {
                value: 'remember' as const,
                label: 'Stop asking what is the same for every item',
                detail: [`Reuses your answers for ${listed(usual.map(({ label }) => label))}.`],
              },
            ]
          : []),
      ],
    });
    if (choice === 'edit') record = (await editRecord(desk, record)) ?? record;
    else if (choice === 'remember') {
      const answers = Object.fromEntries(usual.map(({ id }) => [id, record.fields[id] ?? []]));
      catalog.changeSettings((settings) => ({ ...settings, defaults: { ...settings.defaults, ...answers } }));
    } else return [choice ?? 'finish', record];
  }
}
