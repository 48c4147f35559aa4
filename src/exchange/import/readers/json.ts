/** Fieldwise's own JSON, and anyone else's list of objects. */

import { UserError } from '../../../support/errors.ts';
import { isObject } from '../../../support/json.ts';
import { JSON_FORMAT_VERSION } from '../../json-outline.ts';
import { cellsFrom, isBlank, type Row, type Source } from '../source.ts';
import { jsonItems } from './json-items.ts';
import { profileOutline, storedInJson } from './stored.ts';
import type { TextFile } from './text-table.ts';

/** Every value in a nest of lists and objects, under the path of keys that leads to it. */
function flatten(value: unknown, heading: string): [string, string][] {
  if (Array.isArray(value)) return value.flatMap((item) => flatten(item, heading));
  if (!isObject(value)) return [[heading, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, inner]) => flatten(inner, heading ? `${heading}.${key}` : key.trim()));
}

function toRow(record: unknown, number: number, path: string): Row {
  const where = `Record ${number} of ${path}`;
  if (!isObject(record)) {
    throw new UserError(`${where} has no named fields.`, 'Each record should look like {"title": "…"}.');
  }
  if (!isObject(record.fields)) return { number, cells: cellsFrom(flatten(record, '')) };
  const cells: Row['cells'] = new Map();
  for (const [id, value] of Object.entries(record.fields)) {
    const values = flatten(value, id).flatMap(([, text]) => (isBlank(text) ? [] : text));
    if (values.length > 0) cells.set(id, values);
  }
  return { number, cells, stored: storedInJson(record, where) };
}

export function readJsonRecords({ path, text, notes }: TextFile): Source {
  const source: Source = { format: 'JSON', shape: 'elements', notes, rows };
  async function* rows(): AsyncGenerator<Row> {
    let number = 0;
    for await (const item of jsonItems(text(), path)) {
      if ('record' in item) yield toRow(item.record, ++number, path);
      else if (isObject(item.wrapper) && 'fieldwise' in item.wrapper) {
        if (Number(item.wrapper.fieldwise) > JSON_FORMAT_VERSION) {
          throw new UserError(`${path} was written by a newer Fieldwise.`, 'Update Fieldwise, and try again.');
        }
        source.profile = profileOutline(item.wrapper.profile);
      }
    }
  }
  return source;
}
