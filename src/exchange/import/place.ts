/** Putting one row's cells into fields. What fits no field is kept beside them, and nothing is reworded. */

import type { Field, Fields, Meaning } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import { rejoinStatements } from '../../rules/rights/statements.ts';
import { readValues, sameValues } from '../../rules/values.ts';
import { extraName } from '../sheet-cells.ts';
import type { ExaminedFile } from './examine.ts';
import { fieldMeaning, WAYS } from './guess-field.ts';
import { type ColumnMatch, isFromOtherProfile, SCAN_DATE_REMARK } from './match.ts';
import { headingOf, type Row } from './source.ts';

export interface Placed {
  fields: Fields;
  extra: Fields;
  /** For each field, the cells that its values came from. */
  origins: Map<string, { column: string; values: string[] }[]>;
  /** Clauses for a Tally, on whatever did not simply follow the match. */
  happenings: string[];
}

/** One Dublin Core element holds several sorts of value, which show what they are. */
const ROUTES: { term: string; looks: RegExp; sort: string; meaning: Meaning }[] = [
  { term: 'identifier', looks: /^https?:\/\/\S+$/i, sort: 'a web address', meaning: 'item-url' },
  {
    term: 'identifier',
    looks: /^[^/]+\.(jpe?g|jp2|tiff?|png|gif|pdf|mp[34]|wav|mov)$/i,
    sort: 'a file name',
    meaning: 'file-name',
  },
  {
    term: 'format',
    looks: /^(image|audio|video|text|application)\/[\w.+-]+;?$/i,
    sort: 'a media type',
    meaning: 'media-type',
  },
  {
    term: 'format',
    looks: /\d\s*x\s*\d|\d\s*(in|inches|cm|mm|pages|p)\b/i,
    sort: 'a size',
    meaning: 'physical-description',
  },
  { term: 'coverage', looks: /^(ca?\.|circa)?\s*\d{4}[\d\s;,s/–-]*$/i, sort: 'a date', meaning: 'period' },
];

const tidy = (text: string): string => text.normalize().trim();

/** The date of a record whose only date is the scan's stands where the item's date would. */
function loneScanDate(row: Row, file: ExaminedFile): { first: string; scan: ColumnMatch } | undefined {
  const scan = file.matches.find(
    ({ remark, column }) => remark === SCAN_DATE_REMARK && headingOf(column.name) !== column.name,
  );
  if (!scan || file.source.shape === 'table' || row.cells.has(scan.column.name)) return undefined;
  const first = headingOf(scan.column.name);
  const column = file.survey.columns.find(({ name }) => name === first);
  const [date = ''] = row.cells.get(first) ?? [];
  const isRare = column !== undefined && column.recent < column.filled / 20;
  const fits = /^\d{4}-\d\d-\d\d$/.test(date) && date >= (scan.column.earliestRecent ?? date);
  return isRare && fits && !file.choices.has(first) ? { first, scan } : undefined;
}

function joinProse(earlier: string, later: string, separator: string): string {
  return earlier + (/[.!?;]["”)]?$/.test(earlier) ? ' ' : separator) + later;
}

/** A statement's name and its address, which a feed gives apart, as the one value that they are. */
function wholeStatement(earlier: string, later: string): string | undefined {
  const orders = [
    [earlier, later],
    [later, earlier],
  ];
  return orders.map(rejoinStatements).find(({ length }) => length === 1)?.[0];
}

/** Where a field takes one value, the lowest rank wins. A statement's address says more than the prose beside it. */
function rank({ way = 'likeness', field, column }: ColumnMatch): number {
  const isStatement = field?.meaning === 'rights' && field.vocabulary && /^https?:\/\/\S+$/.test(column.sample ?? '');
  return isStatement && way !== 'choice' ? 0.5 : WAYS.indexOf(way);
}

export function rowPlacer(file: ExaminedFile): (row: Row) => Placed {
  const { profile, source } = file;
  const surestFirst = file.matches.filter(({ column }) => column.filled > 0).sort((a, b) => rank(a) - rank(b));
  const routes = ROUTES.map((route) => ({ ...route, field: fieldMeaning(profile, [route.meaning]) }));
  const otherTitle = fieldMeaning(profile, ['alternative-title']);
  const isForeign = isFromOtherProfile(source, profile);

  return (row) => {
    const placed: Placed = { fields: {}, extra: {}, origins: new Map(), happenings: [] };
    const fields = new Map<string, string[]>();
    const extra = new Map<string, string[]>();
    const isOwn = row.stored !== undefined && !isForeign;
    const lone = loneScanDate(row, file);
    const say = (what: string): number => placed.happenings.push(what);

    function put(field: Field, values: string[], { label }: ColumnMatch): void {
      fields.set(field.id, [...(fields.get(field.id) ?? []), ...values]);
      placed.origins.set(field.id, [...(placed.origins.get(field.id) ?? []), { column: label, values }]);
    }
    function keep(text: string, { label }: ColumnMatch): void {
      const name = extraName(label);
      extra.set(name, [...(extra.get(name) ?? []), text]);
    }
    function destination(text: string, match: ColumnMatch): Field | undefined {
      if (lone?.first === match.column.name) {
        say(`the only "${match.label}" is as recent as the scans, so it was taken to be when the item was scanned`);
        return lone.scan.field;
      }
      const route =
        match.field && routes.find(({ term, looks }) => term === match.term && text.length < 500 && looks.test(text));
      if (!route?.field || route.field === match.field) return match.field;
      say(`${route.sort} in "${headingOf(match.label)}" went to ${route.field.label}`);
      return route.field;
    }
    function place(text: string, field: Field, match: ColumnMatch): void {
      const values = isOwn && source.shape === 'elements' ? [text] : readValues(text, field, profile);
      const held = fields.get(field.id) ?? [];
      const heading = headingOf(match.label);
      if (values.length === 0) return;
      const statement = ruleOf(field, 'rights') && held.length > 0 && wholeStatement(held.at(-1) ?? '', text);
      if (isOwn || held.length === 0) put(field, values, match);
      else if (statement && source.shape === 'elements') fields.set(field.id, held.with(-1, statement));
      else if (field.repeatable)
        put(
          field,
          values.filter((value) => !held.includes(value)),
          match,
        );
      else if (sameValues(held, values)) return;
      else if (field.meaning === 'title' && otherTitle) {
        say(`a further title, in "${heading}", went to ${otherTitle.label}`);
        place(text, otherTitle, match);
      } else if (field.input === 'long' || (match.way === 'choice' && !field.vocabulary)) {
        say(`a further "${heading}" was added to the end of ${field.label}`);
        fields.set(field.id, [joinProse(held.join(profile.separator), text, profile.separator)]);
      } else {
        say(`${field.label} takes one value, so a further one in "${heading}" was kept with the record`);
        keep(text, match);
      }
    }

    for (const match of surestFirst) {
      for (const cell of row.cells.get(match.column.name) ?? []) {
        const text = isOwn && source.shape === 'elements' ? cell : tidy(cell);
        const field = destination(text, match);
        if (field) place(text, field, match);
        else keep(text, match);
      }
    }
    for (const [name, values] of Object.entries(row.stored?.extra ?? {})) {
      const cells = extra.get(name) ?? [];
      // A sheet shows a list in one cell, which may have been edited since.
      if (source.shape === 'elements') extra.set(name, [...values, ...cells]);
      else if (sameValues(cells, [values.join(profile.separator)])) extra.set(name, values);
    }
    return { ...placed, fields: Object.fromEntries(fields), extra: Object.fromEntries(extra) };
  };
}
