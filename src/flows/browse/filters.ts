/** Choosing which records the list shows. */

import type { BrowseOptions } from '../../catalog/types.ts';
import type { Item } from '../../dialog/prompts.ts';
import { kindsOf } from '../../profile/fields.ts';
import { counted } from '../../support/text.ts';
import type { Desk } from '../desk.ts';
import { trailTo } from '../desk.ts';
import { PLACE } from './wording.ts';

export type Filters = Omit<BrowseOptions, 'query'>;

const NAMES = {
  drafts: 'Drafts',
  errors: 'Records with errors',
  warnings: 'Records with warnings',
  saved: 'Finished records',
  deleted: 'Deleted records',
} as const;
const ALL = 'All records';

export function filterTitle({ filter, cataloger, kind }: Filters): string {
  return `${filter ? NAMES[filter] : ALL}${kind ? ` of the kind "${kind}"` : ''}${cataloger ? `, by ${cataloger}` : ''}`;
}

async function chooseCataloger(desk: Desk, now: Filters): Promise<Filters | undefined> {
  const names = [undefined, ...desk.catalog.catalogers()];
  return desk.dialog.menu({
    trail: trailTo(desk, PLACE),
    title: 'Whose records?',
    intro: ['Those that the person made, or was the last to change.'],
    items: names.map((cataloger) => ({ value: { ...now, cataloger }, label: cataloger ?? "Everyone's" })),
    initial: Math.max(0, names.indexOf(now.cataloger)),
  });
}

export async function chooseFilters(desk: Desk, now: Filters): Promise<Filters | undefined> {
  const { dialog, catalog } = desk;
  const counts: Record<string, number | undefined> = { ...catalog.counts() };
  const { cataloger } = now;
  const items: Item<Filters | 'cataloger'>[] = [
    { value: { cataloger }, label: ALL },
    ...(Object.keys(NAMES) as (keyof typeof NAMES)[]).map((filter) => {
      const count = cataloger ? undefined : counts[filter];
      return {
        value: { cataloger, filter },
        label: NAMES[filter].padEnd(NAMES.warnings.length),
        aside: count === undefined ? undefined : counted(count, 'record'),
      };
    }),
    { value: 'cataloger', label: 'By cataloger…', aside: cataloger },
    ...kindsOf(catalog.profile)
      .slice(1)
      .map((kind) => ({ value: { cataloger, kind }, label: `Only ${kind} records` })),
  ];
  const choice = await dialog.menu({ trail: trailTo(desk, PLACE), title: 'Which records do you want to see?', items });
  return choice === 'cataloger' ? chooseCataloger(desk, now) : choice;
}
