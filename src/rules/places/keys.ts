/** How the gazetteer is keyed and split, shared by the build and the look-up. */

import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';

/** A county's own row has no town. The number of ZIP codes stands in for size. */
export type GazetteerRow = [key: string, town: string, county: string, stateCode: string, zipCodes: number];

const SPELLED_OUT: Record<string, string> = { st: 'saint', ste: 'sainte', mt: 'mount', ft: 'fort' };

/** The same for "St. Johnsville" and "saint johnsville", "LaGrange" and "La Grange". */
export const placeKey: (name: string) => string = memoized((name) =>
  fold(name)
    .replace(/\b(?:ste?|mt|ft)(?= )/g, (short) => SPELLED_OUT[short] ?? short)
    .replaceAll(' ', ''),
);

export function shardOf(key: string): string {
  return `places/${key.slice(0, 2)}.json`;
}
