/** Records and their changes as lines on a screen. */
import { valuesIn } from '../../catalog/document.ts';
import type { RecordContent, Version } from '../../catalog/types.ts';
import { type Line, textOf, toned } from '../../dialog/lines.ts';
import { lineWidth, pageColumns, wrapLines } from '../../dialog/wrap.ts';
import { sidesText } from '../../mending/wording.ts';
import { inAskingOrder } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import { labelOf } from '../../rules/options.ts';

export const PLACE = 'Records';
const WIDEST_LABEL = 22;
const NARROWEST_TABLE = 50;

/** Labels down the left and values beside them, or one after the other where the screen is narrow. */
function table(rows: [label: string, values: string[]][]): Line[] {
  const columns = pageColumns();
  const width = Math.min(WIDEST_LABEL, Math.max(0, ...rows.map(([label]) => lineWidth(label)))) + 2;
  return rows.flatMap(([label, values]): Line[] => {
    if (columns < NARROWEST_TABLE) return [[...toned('accent', `${label}: `), { text: values.join('; ') }]];
    const [labels, texts] = [wrapLines([label], width - 2), wrapLines(values, columns - width)];
    return Array.from({ length: Math.max(labels.length, texts.length) }, (_, at) => {
      const left = textOf(labels[at] ?? '');
      return [...toned('accent', left + ' '.repeat(width - lineWidth(left))), { text: textOf(texts[at] ?? '') }];
    });
  });
}

function section(heading: string, rows: [label: string, values: string[]][]): Line[] {
  return rows.length > 0 ? ['', toned('strong', heading), ...table(rows)] : [];
}

/** In asking order, followed by any field that the profile no longer has. */
export function fieldRows(profile: Profile, { fields, parts = [], extra = {} }: RecordContent): Line[] {
  const ids = new Set([...inAskingOrder(profile).map(({ id }) => id), ...Object.keys(fields)]);
  return [
    ...table(
      [...ids].filter((id) => Object.hasOwn(fields, id)).map((id) => [labelOf(profile, id), valuesIn(fields, id)]),
    ),
    ...section(
      'Sides and pages',
      parts.map(({ label, file, transcript }) => [label, transcript ? [file, transcript] : [file]]),
    ),
    ...section('Imported columns that match no field', Object.entries(extra)),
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
