/** Brings the fields that a companion record takes from the items up to date. */
import { ITEM_KIND, profileOfKind, titleOf } from '../profile/fields.ts';
import type { Fields } from '../profile/types.ts';
import { harvest, itemsInCollection } from '../rules/derive.ts';
import type { Catalog, RecordContent } from './types.ts';

function* savedItems(catalog: Catalog): Iterable<Fields> {
  for (const { kind, status, fields } of catalog.records()) if (kind === ITEM_KIND && status === 'saved') yield fields;
}

/** A field that people are asked for is only filled while empty; one that they never are is always recomputed. */
export function withHarvest<Content extends RecordContent>(catalog: Catalog, content: Content): Content {
  if (content.kind === ITEM_KIND) return content;
  const profile = profileOfKind(catalog.profile, content.kind);
  if (!profile.fields.some(({ derive }) => derive)) return content;
  const items = itemsInCollection(catalog.profile, titleOf(profile, content.fields) ?? '', savedItems(catalog));
  const harvested = harvest(profile, items);
  const isComputed = (id: string): boolean => profile.fields.some((field) => field.id === id && field.ask === 'never');
  const updates = Object.entries(harvested).filter(([id]) => isComputed(id) || !content.fields[id]);
  return { ...content, fields: { ...content.fields, ...Object.fromEntries(updates) } };
}
