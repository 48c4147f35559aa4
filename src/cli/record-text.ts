/** Records and their changes as lines of text. */

import type { Clash, Stamp } from '../catalog/types.ts';
import type { Fields, Profile } from '../profile/types.ts';
import { labelOf } from '../rules/options.ts';
import { oneLine } from '../support/text.ts';
import { localMinute } from '../support/time.ts';

const WIDEST_LABEL = 30;

/** "2025-03-04 15:02 by Ann", in local time. */
export function stampText({ at, by }: Stamp): string {
  return `${localMinute(new Date(at))} by ${oneLine(by)}`;
}

/** Labels down the left, and each value on a line of its own. */
export function labeledLines(rows: [label: string, values: string[]][]): string[] {
  const width = Math.min(WIDEST_LABEL, Math.max(0, ...rows.map(([label]) => label.length)));
  return rows.flatMap(([label, values]) =>
    (values.length > 0 ? values : ['(left empty)'])
      .flatMap((value) => value.split(/\r?\n/))
      .map((line, place) => `  ${(place === 0 ? oneLine(label) : '').padEnd(width)}  ${line}`),
  );
}

/** In the guideline's order, followed by any field that the profile no longer has. */
export function fieldLines(profile: Profile, fields: Fields): string[] {
  const ids = new Set([...profile.fields.map(({ id }) => id), ...Object.keys(fields)]);
  return labeledLines(
    [...ids].filter((id) => Object.hasOwn(fields, id)).map((id) => [labelOf(profile, id), fields[id] ?? []]),
  );
}

export function clashText(profile: Profile, { field, value, other }: Clash): string {
  return `${other.draft ? 'Draft' : 'Record'} ${other.id} has the same ${labelOf(profile, field)}: "${oneLine(value)}".`;
}
