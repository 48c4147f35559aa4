/** Lets the rules see a file's earlier rows as they see a catalog's records. */
import { keyOf } from '../../catalog/index/cells.ts';
import type { Fields, Profile } from '../../profile/types.ts';
import type { CatalogFacts } from '../../rules/types.ts';

export interface FileFacts extends CatalogFacts {
  remember(fields: Fields, row: number): void;
}

export function fileFacts(profile: Profile, word: string, catalog?: CatalogFacts): FileFacts {
  const firstRows = new Map(
    profile.fields.filter(({ unique }) => unique).map(({ id }) => [id, new Map<string, number>()]),
  );
  return {
    holders(fieldId, value) {
      const row = firstRows.get(fieldId)?.get(keyOf(value));
      if (row === undefined) return catalog?.holders(fieldId, value) ?? [];
      return [{ id: '', title: '', place: `${word} ${row} of this file` }];
    },
    usedValues: (fieldId) => catalog?.usedValues(fieldId) ?? NONE,
    remember(fields, row) {
      for (const [id, rows] of firstRows) {
        for (const key of (fields[id] ?? []).map(keyOf)) if (!rows.has(key)) rows.set(key, row);
      }
    },
  };
}

const NONE: never[] = [];
