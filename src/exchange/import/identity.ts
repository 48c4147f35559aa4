/** Knowing a row again, so that repeating an import adds nothing. */
import { createHash } from 'node:crypto';
import { randomId } from '../../catalog/ids.ts';
import type { RecordContent } from '../../catalog/types.ts';
import type { Fields } from '../../profile/types.ts';
import type { Row } from './source.ts';

/** Spacing is left out, since it changes with how a file is saved. */
function hashOf(texts: string[]): Buffer {
  return createHash('sha256').update(texts.sort().join('\0').replace(/\s+/g, '').normalize()).digest();
}

function cellTexts(row: Row): string[] {
  const own = [...row.cells].flatMap(([name, values]) =>
    name === 'OAI datestamp' ? [] : `${name.toLowerCase()}\x01${values.join('\x02')}`,
  );
  return [...own, ...(row.pages ?? []).flatMap(cellTexts)];
}

/** Ids are made from what a row says, so they stay the same after the record is edited. Rows alike are counted off. */
export function rowIdentifier(): (row: Row) => string {
  const uses = new Map<string, number>();
  const idFrom = (hash: Buffer): string => randomId((place) => hash.readUInt16BE(place * 2) / 0x10000);
  return (row) => {
    const id = row.stored?.id || idFrom(hashOf(cellTexts(row)));
    const use = (uses.get(id) ?? 0) + 1;
    uses.set(id, use);
    if (use === 1) return id;
    return idFrom(hashOf([id, `\x01${use}`, ...cellTexts(row)]));
  };
}

function fieldTexts(fields: Fields = {}, mark: string): string[] {
  return Object.entries(fields).map(([id, values]) => `${mark}${id}\x01${values.join('').replaceAll(';', '')}`);
}

/** The same for records that say the same, even after a format has flattened their lists and line breaks. */
export function contentKey({ kind, fields, extra, parts = [] }: RecordContent): string {
  const files = parts.map(({ file, label }) => `\x02${file}\x01${label}`);
  return hashOf([kind, ...fieldTexts(fields, ''), ...fieldTexts(extra, '\x03'), ...files]).toString('base64', 0, 12);
}
