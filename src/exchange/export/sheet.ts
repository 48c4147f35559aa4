/** The rows of a spreadsheet for people, laid out so that `import` gives the same records back. */
import { valuesIn } from '../../catalog/document.ts';
import type { CatalogRecord } from '../../catalog/types.ts';
import type { Field, Fields, Profile } from '../../profile/types.ts';
import { joinValues, readValues, sameValues } from '../../rules/values.ts';
import { squash } from '../../support/text.ts';
import { guessField } from '../import/guess-field.ts';
import { isSystemFileName } from '../import/known-names.ts';
import { repeatName } from '../import/source.ts';
import { CONTINUED, continuedHeading, DETAILS_HEADING, EXTRA_PREFIX, ID_HEADING } from '../sheet-cells.ts';
import type { ExportJob } from './format.ts';

/** Cells that stand together: a field's, or an unmatched column's. */
type Group = [heading: string, cells: string[]];

/** Values share a cell, unless they could not be told apart again, as with paragraphs of prose. */
function fieldCells(values: string[], field: Field, profile: Profile): string[] {
  if (values.length < 2) return values;
  const joined = joinValues(values, profile);
  return sameValues(readValues(joined, field, profile), values) ? [joined] : values;
}

function extraHeading(name: string, profile: Profile): string {
  const isTaken =
    guessField(profile, name) ||
    isSystemFileName(name) ||
    CONTINUED.test(name) ||
    /^(fieldwise|extra|$)/.test(squash(name));
  return isTaken ? EXTRA_PREFIX + name : name;
}

function detailsOf({ status, uris, kept, parts, file, extra = {} }: CatalogRecord): string[] {
  const lists: Fields = Object.fromEntries(Object.entries(extra).filter(([, values]) => values.length > 1));
  const details = JSON.stringify({
    status: status === 'draft' ? status : undefined,
    parts,
    file,
    uris,
    kept,
    extra: Object.keys(lists).length > 0 ? lists : undefined,
  });
  return details === '{}' ? [] : [details];
}

function pieces(text: string, most: number): string[] {
  if (text.length <= most) return [text];
  const cut = /[\ud800-\udbff]/.test(text.charAt(most - 1)) ? most - 1 : most;
  return [text.slice(0, cut), ...pieces(text.slice(cut), most)];
}

function headed([heading, cells]: Group, most: number): [string, string][] {
  return cells.flatMap((cell, place) => {
    const name = repeatName(heading, place + 1);
    return pieces(cell, most).map((text, piece): [string, string] => [
      piece ? continuedHeading(name, piece) : name,
      text,
    ]);
  });
}

/** The headings, then a row for each record. `most` is how many characters a cell can hold. */
export function* sheetRows(
  { profile, records }: ExportJob,
  most: number = Number.POSITIVE_INFINITY,
): Generator<string[]> {
  const extraHeadings = new Map<string, string>();
  const groupsOf = (record: CatalogRecord): Group[] => [
    ...profile.fields.map(
      (field): Group => [field.label, fieldCells(valuesIn(record.fields, field.id), field, profile)],
    ),
    ...Object.entries(record.extra ?? {}).map(([name, values]): Group => {
      const heading = extraHeadings.get(name) ?? extraHeading(name, profile);
      extraHeadings.set(name, heading);
      return [heading, [values.join(profile.separator)]];
    }),
    [ID_HEADING, [record.id]],
    [DETAILS_HEADING, detailsOf(record)],
  ];

  const columns = new Map(
    [...profile.fields.map(({ label }) => label), ID_HEADING].map((name) => [name, new Set([name])]),
  );
  for (const record of records()) {
    for (const group of groupsOf(record)) {
      for (const [name] of headed(group, most))
        columns.set(group[0], (columns.get(group[0]) ?? new Set<string>()).add(name));
    }
  }
  const isOurs = (name: string): number => Number(name.startsWith(ID_HEADING) || name.startsWith(DETAILS_HEADING));
  const headings = [...columns.values()].flatMap((names) => [...names]).sort((a, b) => isOurs(a) - isOurs(b));
  yield headings;
  for (const record of records()) {
    const cells = new Map(groupsOf(record).flatMap((group) => headed(group, most)));
    yield headings.map((heading) => cells.get(heading) ?? '');
  }
}
