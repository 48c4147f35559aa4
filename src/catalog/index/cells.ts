/** What the index keeps of one record: a line of text for each column. */
import { fold, oneLine } from '../../support/text.ts';
import type { RecordDocument } from '../document.ts';

export type Cells = Map<string, string>;
export type State = 'saved' | 'draft' | 'deleted' | 'damaged';

/** Longer values are prose, which nobody picks from a list. */
const LONGEST_VALUE = 300;

export const valuesColumn = (kind: string, field: string): string => `values/${kind}/${field}`;
export const keysColumn = (kind: string, field: string): string => `keys/${kind}/${field}`;

/** The same for values that differ only in case and spacing. */
export function keyOf(value: string): string {
  const key = oneLine(value).normalize('NFC').toLowerCase();
  if (key.length <= LONGEST_VALUE) return key;
  let sum = 0;
  for (let at = 0; at < key.length; at++) sum = (Math.imul(sum, 31) + key.charCodeAt(at)) | 0;
  return `${key.length} ${sum} ${fold(key.slice(0, 40))}`;
}

/** A tab on both sides of each item lets one search of a column's bytes find a whole item. */
function listCell(items: readonly string[]): string {
  return `\t${items.join('\t')}\t`;
}

export function itemsOf(cell: string): string[] {
  return cell ? cell.slice(1, -1).split('\t') : [];
}

export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Sorts as text, with the records of one batch in their order. */
function timeCell(at: string, order: number = 0): string {
  return Date.parse(at).toString(36).padStart(9, '0') + order.toString(36).padStart(5, '0');
}

export function searchWords(text: string): string[] {
  // Most text is plain ASCII, which needs far less work than `fold` does.
  const folded = /[^ -~]|[&']/.test(text) ? fold(text) : text.toLowerCase().replace(/[^a-z0-9]+/g, ' ');
  return folded.split(' ').filter(Boolean);
}

export function cellsOf(file: string, signature: string, document: RecordDocument | undefined): Cells {
  const cells: Cells = new Map([
    ['file', JSON.stringify(file)],
    // A file that one login could not read may be fine for the next, so it is always tried again.
    ['signature', document ? signature : 'unread'],
    ['state', document ? (document.deleted ? 'deleted' : document.status) : 'damaged'],
  ]);
  if (!document) return cells;
  const { id, kind, fields, parts = [], created, updated, order } = document;
  const texts = [
    id,
    ...Object.values(fields).flat(),
    ...parts.flatMap((part) => [part.file, part.label, part.transcript ?? '']),
  ];
  cells
    .set('id', JSON.stringify(id))
    .set('kind', oneLine(kind))
    .set('created', timeCell(created.at, order))
    .set('updated', timeCell(updated.at, order))
    .set('people', listCell([oneLine(created.by), oneLine(updated.by)]))
    .set('words', [...new Set(texts.flatMap(searchWords))].join(' '));
  const lastSingleSave = document.history?.findLast(({ batch }) => !batch);
  if (lastSingleSave) cells.set('single', timeCell(lastSingleSave.at));
  if (document.deleted) return cells;
  for (const [field, values] of Object.entries(fields)) {
    const short = values.filter((value) => value && value.length <= LONGEST_VALUE && !/[\t\n]/.test(value));
    if (short.length > 0) cells.set(valuesColumn(kind, field), listCell(short));
    cells.set(keysColumn(kind, field), listCell(values.map(keyOf)));
  }
  return cells;
}
