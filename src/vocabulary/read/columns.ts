/** What the columns of a table mean, by their headings or else by what they hold. */
import { fold } from '../../support/text.ts';
import { append, type Draft } from './collector.ts';

/** Headings are compared without case, spaces or punctuation. Earlier ones are preferred for the label. */
const HEADINGS = {
  label:
    'label preflabel skospreflabel preferredlabel preferredterm term terms heading subjectheading descriptor subject name title',
  uri: 'uri url iri link',
  id: 'id identifier termid lccn',
  codes: 'code codes notation abbreviation',
  definition: 'definition scopenote sn note notes description',
  use: 'use see useinstead',
  variants:
    'variant variants altlabel altlabels skosaltlabel alternatelabel uf usefor usedfor synonym synonyms seefrom',
  everyday: 'everyday hiddenlabel keywords',
  broader: 'broader bt broaderterm broaderterms parent',
  narrower: 'narrower nt narrowerterm narrowerterms',
  related: 'related rt relatedterm relatedterms seealso',
  under: 'under',
};

export type Column = keyof typeof HEADINGS | undefined;

const LABEL_HEADINGS = HEADINGS.label.split(' ');
const COLUMN_BY_HEADING = new Map(
  Object.entries(HEADINGS).flatMap(([column, headings]) =>
    headings.split(' ').map((heading) => [heading, column as Column]),
  ),
);
const WEB_ADDRESS = /^(https?|urn|info):\S+$/;

function headingKey(heading: string): string {
  return fold(heading).replace(/ \d+$/, '').replaceAll(' ', '');
}

export function isHeading(cell: string): boolean {
  return COLUMN_BY_HEADING.has(headingKey(cell));
}

/** Nothing if no heading names the term itself. */
export function columnsByHeading(row: readonly string[]): Column[] | undefined {
  const keys = row.map(headingKey);
  const label = LABEL_HEADINGS.find((heading) => keys.includes(heading));
  if (!label) return undefined;
  return keys.map((key, place) => {
    const column = COLUMN_BY_HEADING.get(key);
    return column === 'label' && place !== keys.indexOf(label) ? undefined : column;
  });
}

/** For a table without headings: the term is the text beside a column of URIs or ids. Other text only leads to it. */
export function columnsByContent(rows: readonly string[][]): Column[] | undefined {
  const columns = (rows[0] ?? []).map((_, place): Column => {
    const cells = rows.map((row) => row[place]?.trim() ?? '').filter(Boolean);
    if (cells.length === 0) return undefined;
    if (cells.every((cell) => WEB_ADDRESS.test(cell))) return 'uri';
    return cells.every((cell) => /^[a-z]{0,4} ?\d+$/i.test(cell)) ? 'id' : 'everyday';
  });
  const key = columns.includes('uri') ? columns.indexOf('uri') : columns.indexOf('id');
  const label = [key - 1, key + 1, columns.indexOf('everyday')].find((place) => columns[place] === 'everyday');
  return key < 0 || label === undefined ? undefined : columns.with(label, 'label');
}

export function toDraft(
  columns: readonly Column[],
  cells: readonly (string | string[])[],
  uriFor: (id: string) => string | undefined,
): Draft {
  const draft: Draft = { label: '' };
  columns.forEach((column, place) => {
    const cell = cells[place];
    const text = String(cell ?? '').trim();
    if (!column || !text) return;
    if (column === 'label' || column === 'definition') draft[column] ||= text;
    else if (column === 'uri' || column === 'id') {
      draft.uri ??= WEB_ADDRESS.test(text) ? text : uriFor(text);
      if (text !== draft.uri) append(draft, 'ids', text);
    } else for (const value of Array.isArray(cell) ? cell : text.split(/[|;\n]/)) append(draft, column, value);
  });
  draft.uri ??= draft.codes?.map(uriFor).find(Boolean);
  return draft;
}
