/** Records about something other than an item, such as the institution or a collection. */
import { recordTitle } from '../catalog/kinds.ts';
import type { CatalogRecord } from '../catalog/types.ts';
import type { Item } from '../dialog/prompts.ts';
import { oneLine } from '../support/text.ts';
import { afterSaving } from './after-saving.ts';
import type { Desk } from './desk.ts';
import { editRecord } from './drafts.ts';
import { newRecords } from './new-records.ts';

export async function describeCompanions(desk: Desk, title: string): Promise<void> {
  const { dialog, catalog } = desk;
  const items = Object.entries(catalog.profile.companions).flatMap(
    ([kind, { summary }]): Item<CatalogRecord | string>[] => {
      const records = [...catalog.records({ kind })];
      return [
        ...records.map((record) => ({
          value: record,
          label: `Change "${oneLine(recordTitle(catalog.profile, record))}"`,
          aside: kind,
        })),
        {
          value: kind,
          label: `Describe ${records.length > 0 ? 'another' : 'your'} ${kind}`,
          detail: summary ? [summary] : [],
        },
      ];
    },
  );
  const choice = await dialog.menu({ trail: [catalog.profile.name], title, items });
  if (typeof choice === 'string') await newRecords(desk, { kind: choice });
  else if (choice) {
    const record = await editRecord(desk, choice);
    if (record) await afterSaving(desk, record);
  }
}
