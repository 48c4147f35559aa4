/** Records and their changes as lines on a screen. */
import { valuesIn } from '../../catalog/document.ts';
import { recordTitle } from '../../catalog/kinds.ts';
import type { Catalog, RecordContent, Version } from '../../catalog/types.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import { sidesText } from '../../mending/wording.ts';
import { inAskingOrder } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';
import { oneLine } from '../../support/text.ts';

export const PLACE = 'Records';

export function titleText({ profile }: Catalog, record: RecordContent): string {
  return oneLine(recordTitle(profile, record)) || '(no title yet)';
}

function row(label: string, values: string[]): Line {
  return [...toned('accent', `${label}: `), { text: values.join('; ') }];
}

function section(heading: string, rows: Line[]): Line[] {
  return rows.length > 0 ? ['', toned('strong', heading), ...rows] : [];
}

/** In asking order, followed by any field that the profile no longer has. */
export function fieldRows(profile: Profile, { fields, parts = [], extra = {} }: RecordContent): Line[] {
  const ids = new Set([...inAskingOrder(profile).map(({ id }) => id), ...Object.keys(fields)]);
  return [
    ...[...ids].filter((id) => Object.hasOwn(fields, id)).map((id) => row(labelOf(profile, id), valuesIn(fields, id))),
    ...section(
      'Sides and pages',
      parts.map(({ label, file, transcript }) => row(label, transcript ? [file, transcript] : [file])),
    ),
    ...section(
      'Imported columns that match no field',
      Object.entries(extra).map(([heading, values]) => row(heading, values)),
    ),
  ];
}

export function changeRows(profile: Profile, changes: Version['changes']): Line[] {
  return changes.map((change) => {
    const [before, after] = sidesText(change);
    return [
      ...toned('accent', `• ${labelOf(profile, change.field)}: `),
      ...toned('quiet', `${before} → `),
      { text: after },
    ];
  });
}
