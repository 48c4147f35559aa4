/** What a JSON export says about itself, so that a catalog with another profile can make sense of it. */
import type { Profile } from '../profile/types.ts';
import type { ProfileOutline } from './import/source.ts';

export const JSON_FORMAT_VERSION = 1;

export function outlineOf({ id, name, fields, companions }: Profile): ProfileOutline {
  return {
    id,
    name,
    companions: Object.values(companions).map(({ id }) => id),
    fields: fields.map(({ id, label, meaning, map }) => ({ id, label, meaning, dc: map.dc, qdc: map.qdc })),
  };
}
