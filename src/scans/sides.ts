/** Tells from their names which scans are the sides or pages of one item. */
import { parse } from 'node:path';

// A bare number at the end is left alone: it usually counts items, not pages.
const SIDE =
  /(?:[_\-. ](front|back|recto|verso|cover|inside|obverse|reverse)|[_\-. ](?:page|pg|p)[_\-. ]?(\d+)|(?<=\d)[_\-. ]?([a-h]|r|v))$/i;

function itemOf(path: string): string | undefined {
  const { dir, name } = parse(path);
  return SIDE.test(name) ? `${dir}/${name.replace(SIDE, '')}` : undefined;
}

const OPENING_SIDES = ['cover', 'front', 'recto', 'obverse'];
const CLOSING_SIDES = ['back', 'verso', 'reverse'];

function placeOf(path: string): number {
  const side = SIDE.exec(parse(path).name)?.[1]?.toLowerCase() ?? '';
  return OPENING_SIDES.includes(side) ? -1 : Number(CLOSING_SIDES.includes(side));
}

/** The files that seem to belong with this one, itself included, in reading order. */
export function sidesOf(path: string, all: readonly string[]): string[] {
  const item = itemOf(path);
  return item ? all.filter((other) => itemOf(other) === item).sort((a, b) => placeOf(a) - placeOf(b)) : [path];
}

export function labelFor(file: string, index: number, total: number): string {
  const [, side, page] = SIDE.exec(parse(file).name) ?? [];
  if (side) return side.charAt(0).toUpperCase() + side.slice(1).toLowerCase();
  if (page) return `Page ${Number(page)}`;
  return total === 2 ? (index === 0 ? 'Front' : 'Back') : `Page ${index + 1}`;
}
