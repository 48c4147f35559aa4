/** Tells from their names which scans are the sides or pages of one item. */

import { parse } from 'node:path';
import { capitalized } from '../support/text.ts';

// A bare number at the end is left alone: it usually counts items, not pages.
const SIDE =
  /(?:[_\-. ](front|back|recto|verso|cover|inside|obverse|reverse)|[_\-. ](?:page|pg|p)[_\-. ]?(\d+)|(?<=\d)[_\-. ]?([a-h]|r|v))$/i;

/** "erie001" for "erie001_front.tif". */
export function itemName(path: string): string {
  return parse(path).name.replace(SIDE, '');
}

/** A master and its smaller copy differ only in their extension, and are not two sides. */
function itemOf(path: string): string {
  const { dir, ext } = parse(path);
  return `${dir}/${itemName(path)}${ext.toLowerCase()}`;
}

const OPENING_SIDES = ['cover', 'front', 'recto', 'obverse'];
const CLOSING_SIDES = ['back', 'verso', 'reverse'];

function placeOf(path: string): number {
  const match = SIDE.exec(parse(path).name);
  const side = match?.[1]?.toLowerCase() ?? '';
  // Beside "card_back", plain "card" is the front.
  return !match || OPENING_SIDES.includes(side) ? -1 : Number(CLOSING_SIDES.includes(side));
}

/** The files that seem to belong with this one, itself included, in reading order. */
export function sidesOf(path: string, all: readonly string[]): string[] {
  const item = itemOf(path);
  return all.filter((other) => itemOf(other) === item).sort((a, b) => placeOf(a) - placeOf(b));
}

/** The same files, with each item's sides together and its front before its back. */
export function inReadingOrder(paths: readonly string[]): string[] {
  const items = new Map<string, string[]>();
  for (const path of paths) items.set(itemOf(path), [...(items.get(itemOf(path)) ?? []), path]);
  return [...items.values()].flatMap((sides) => sides.sort((a, b) => placeOf(a) - placeOf(b)));
}

export function labelFor(file: string, index: number, total: number): string {
  const [, side, page] = SIDE.exec(parse(file).name) ?? [];
  if (side) return capitalized(side.toLowerCase());
  if (page) return `Page ${Number(page)}`;
  return total === 2 ? (index === 0 ? 'Front' : 'Back') : `Page ${index + 1}`;
}
