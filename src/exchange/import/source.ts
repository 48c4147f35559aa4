/** What every reader turns a file into. */

import type { CatalogRecord } from '../../catalog/types.ts';
import type { Field } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';

export const MOST_FILE_BYTES = 1_000_000_000;
export const MOST_VALUE_CHARACTERS = 2_000_000;
const MOST_COLUMNS = 2_000;

export interface ReadOptions {
  encoding?: string;
  /** A workbook's sheet, by name or number. */
  sheet?: string;
  /** How to read quotation marks in delimited text, where the file leaves it open. */
  quotes?: 'csv' | 'literal';
}

/** What a Fieldwise export says about a record, apart from its fields. */
export type Stored = Partial<Omit<CatalogRecord, 'fields' | 'revision'>>;

export interface Row {
  /** The row as a spreadsheet numbers it, or the record's place in an XML or JSON file. */
  number: number;
  /** The filled cells, by column name. Only a Fieldwise JSON export has several values in one. */
  cells: Map<string, string[]>;
  /** An OAI record that its repository has withdrawn. */
  deleted?: boolean;
  pages?: Row[];
  stored?: Stored;
}

export type FieldOutline = Pick<Field, 'id' | 'label' | 'meaning'> & Pick<Field['map'], 'dc' | 'qdc'>;

/** Enough of a profile to carry its records over to another. */
export interface ProfileOutline {
  id: string;
  name: string;
  fields: FieldOutline[];
  /** The ids of the profiles of its other kinds of record. */
  companions?: string[];
}

export interface Source {
  /** For people: "CSV", "XML". */
  format: string;
  /** table: headings that people chose. elements: Dublin Core names or other keys. */
  shape: 'table' | 'elements';
  /** Reads the file afresh each time. The properties below are complete after the first reading. */
  rows(): AsyncIterable<Row>;
  /** A table's column names, in order, the empty ones too. */
  columns?: string[];
  /** The profile that a Fieldwise JSON export names. */
  profile?: ProfileOutline;
  /** What the person should know about how the file was read. */
  notes: Set<string>;
}

/** What a row's number counts, for people. */
export function placeWord({ shape }: Source): string {
  return shape === 'table' ? 'Row' : 'Record';
}

/** Gives repeated headings names of their own: "date", "date (2)". */
export function columnNamer(): (heading: string) => string {
  const uses = new Map<string, number>();
  const name = (heading: string): string => {
    const use = (uses.get(heading) ?? 0) + 1;
    uses.set(heading, use);
    return use === 1 ? heading : name(repeatName(heading, use));
  };
  return name;
}

export function repeatName(heading: string, use: number): string {
  return use === 1 ? heading : `${heading} (${use})`;
}

/** The heading behind a column's name: "date" for "date (2)". */
export function headingOf(name: string): string {
  return name.replace(/ \(\d+\)$/, '');
}

const BLANK = /^[\s\u200b]*$/;

export function isBlank(text: string): boolean {
  return BLANK.test(text);
}

/** Numbers repeated headings by their position, counting the empty ones, which hold a place. */
export function cellsFrom(pairs: Iterable<[heading: string, text: string]>): Row['cells'] {
  const nameOf = columnNamer();
  const cells: Row['cells'] = new Map();
  for (const [heading, text] of pairs) {
    const name = nameOf(heading);
    if (!isBlank(text)) cells.set(name, [text]);
  }
  return cells;
}

export function checkColumnCount(count: number, path: string): void {
  if (count <= MOST_COLUMNS) return;
  throw new UserError(`${path} has more than ${counted(MOST_COLUMNS, 'column')}.`, 'Remove those you do not need.');
}
