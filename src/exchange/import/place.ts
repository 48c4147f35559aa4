/** Putting one row's cells into fields. What fits no field is kept beside them, and nothing is reworded. */

import type { Field, Fields } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import { rejoinStatements } from '../../rules/rights/statements.ts';
import { readValues, sameValues } from '../../rules/values.ts';
import { extraName } from '../sheet-cells.ts';
import type { ExaminedFile } from './examine.ts';
import { fieldMeaning, guessField, WAYS } from './guess-field.ts';
import { type ColumnMatch, isFromOtherProfile, SCAN_DATE_REMARK } from './match.ts';
import { routeOf } from './routes.ts';
import { headingOf, type Row } from './source.ts';

export interface Placed {
  fields: Fields;
  extra: Fields;
  /** For each field, the cells that its values came from. */
  origins: Map<string, { column: string; values: string[] }[]>;
  /** Clauses for a Tally, on whatever did not simply follow the match. */
  happenings: string[];
}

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

/** Where a field takes one value, the lowest rank wins. An address says more than the prose or number beside it. */
function rank({ way = 'likeness', field, column }: ColumnMatch): number {
  const isStatement = field?.meaning === 'rights' && (field.vocabulary || ruleOf(field, 'rights'));
  const wantsAddress = isStatement || field?.meaning === 'item-url';
  return wantsAddress && way !== 'choice' && /^https?:\/\/\S+$/.test(column.sample ?? '') ? 0.5 : WAYS.indexOf(way);
}

export function rowPlacer(file: ExaminedFile): (row: Row) => Placed {
  const { profile, source } = file;
  const surestFirst = file.matches.filter(({ column }) => column.filled > 0).sort((a, b) => rank(a) - rank(b));
  const otherTitle = fieldMeaning(profile, ['alternative-title']);
  const isForeign = isFromOtherProfile(source, profile);
  const homes = new Map<string, Field | undefined>();
  function homeOf(name: string): Field | undefined {
    if (!homes.has(name)) {
      const guess = guessField(profile, name);
      homes.set(name, guess?.way === 'name' && guess.field.obligation !== 'leave-blank' ? guess.field : undefined);
    }
    return homes.get(name);
  }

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
      const route = routeOf(text, match, profile);
      if (!route) return match.field;
      say(`${route.sort} in "${headingOf(match.label)}" went to ${route.field.label}`);
      return route.field;
    }
    /** A list such as "TIFF; 400 dpi" is taken apart if its values belong in different fields. */
    function piecesOf(text: string, match: ColumnMatch): string[] {
      if (!match.term || !match.field?.repeatable || routeOf(text, match, profile)) return [text];
      const pieces = readValues(text, match.field, profile);
      return pieces.some((piece) => routeOf(piece, match, profile)) ? pieces : [text];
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
      } else if (
        field.input === 'long' ||
        field.meaning === 'technical' ||
        (match.way === 'choice' && !field.vocabulary)
      ) {
        say(`a further "${heading}" was added to the end of ${field.label}`);
        fields.set(field.id, [joinProse(held.join(profile.separator), text, profile.separator)]);
      } else {
        say(`${field.label} takes one value, so a further one in "${heading}" was kept with the record`);
        keep(text, match);
      }
    }

    for (const match of surestFirst) {
      for (const cell of row.cells.get(match.column.name) ?? []) {
        for (const text of isOwn && source.shape === 'elements' ? [cell] : piecesOf(tidy(cell), match)) {
          const field = destination(text, match);
          if (field) place(text, field, match);
          else keep(text, match);
        }
      }
    }
    for (const [name, values] of Object.entries(row.stored?.extra ?? {})) {
      const cells = extra.get(name) ?? [];
      // What the other guideline had no field for may have one here.
      const home = isForeign ? homeOf(name) : undefined;
      if (home && !fields.has(home.id) && (home.repeatable || values.length === 1)) {
        say(`"${name}", which ${source.profile?.name} has no field for, went to ${home.label}`);
        fields.set(
          home.id,
          values.flatMap((value) => readValues(value, home, profile)),
        );
      }
      // A sheet shows a list in one cell, which may have been edited since.
      else if (source.shape === 'elements') extra.set(name, [...values, ...cells]);
      else if (sameValues(cells, [values.join(profile.separator)])) extra.set(name, values);
    }
    return { ...placed, fields: Object.fromEntries(fields), extra: Object.fromEntries(extra) };
  };
}
