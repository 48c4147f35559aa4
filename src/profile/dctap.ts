/** Turning a DCTAP table (DCMI's Tabular Application Profile) into a profile. */

import { stringify } from 'yaml';
import { readDelimited, sniffDelimiter } from '../support/delimited.ts';
import { UserError } from '../support/errors.ts';
import { capitalized, fold, oneLine, squash } from '../support/text.ts';
import { convertStatement, localName, type Statement } from './dctap-field.ts';
import { ITEM_KIND } from './fields.ts';
import { idFrom, unusedName, withHeading } from './starter.ts';
import type { Mapping } from './tree.ts';
import { readSmallFile } from './yaml-file.ts';

export interface Conversion {
  text: string;
  /** What could not be carried over, or had to be guessed, by row. */
  notes: string[];
}

interface Row {
  number: number;
  cells: Statement;
}

interface Shape {
  id: string;
  label?: string;
  rows: Row[];
}

const COLUMNS = [
  ...['shapeid', 'shapelabel', 'propertyid', 'propertylabel', 'mandatory', 'repeatable', 'note'],
  ...['valuenodetype', 'valuedatatype', 'valueconstraint', 'valueconstrainttype', 'valueshape'],
];

async function readRows(file: string, notes: string[]): Promise<Row[]> {
  const text = readSmallFile(file, (note) => notes.push(note)).normalize('NFC');
  const delimiter = sniffDelimiter(text, (cell) => COLUMNS.includes(squash(cell)));
  const rows: Row[] = [];
  let columns: string[] | undefined;
  let number = 0;
  for await (const cells of readDelimited([text], file, { delimiter, quoted: true })) {
    number++;
    if (columns) {
      rows.push({ number, cells: Object.fromEntries(columns.map((name, at) => [name, cells[at]?.trim() ?? ''])) });
    } else if (cells.map(squash).includes('propertyid')) {
      columns = cells.map(squash);
      const extra = cells.filter((cell) => cell.trim() && !COLUMNS.includes(squash(cell)));
      notes.push(...extra.map((cell) => `The column "${cell}" is not part of DCTAP, and was left out.`));
    }
  }
  if (rows.some(({ cells }) => cells.propertyid)) return rows;
  throw new UserError(
    columns ? `${file} has no rows with a propertyID.` : `${file} has no column headed propertyID.`,
    'A DCTAP table is a CSV or TSV file with that column and a row for each field.',
  );
}

/** A row with no shapeID belongs to the shape above it. */
function groupShapes(rows: Row[], notes: string[]): Shape[] {
  const shapes = new Map<string, Shape>();
  let id = '';
  for (const row of rows) {
    const { shapeid, shapelabel, propertyid, propertylabel } = row.cells;
    id = shapeid || id;
    const shape = shapes.get(fold(id)) ?? { id, rows: [] };
    shapes.set(fold(id), shape);
    shape.label ||= shapelabel;
    if (propertyid) shape.rows.push(row);
    else if (propertylabel) notes.push(`Row ${row.number}: "${propertylabel}" has no propertyID, and was left out.`);
  }
  return [...shapes.values()].filter((shape) => shape.rows.length > 0);
}

/** "dct:isPartOf" gives "Is Part Of". */
function labelFrom(name: string): string {
  const words = localName(name).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ') || name;
  return capitalized(words);
}

function convertShape(shape: Shape, id: string, notes: string[]): Mapping {
  const names: string[] = [];
  const lists: Mapping = {};
  const fields = shape.rows.map(({ number, cells }) => {
    const label = unusedName(oneLine(cells.propertylabel || labelFrom(cells.propertyid ?? '')), ' ', names);
    const fieldId = unusedName(idFrom(label, '_', 'field'), '_', names);
    names.push(label, fieldId);
    const { settings, terms, notes: rowNotes } = convertStatement(cells);
    notes.push(...rowNotes.map((note) => `Row ${number} (${label}): ${note}`));
    const list = `${id}-${fieldId}`;
    if (terms) lists[list] = { title: label, terms };
    const vocabulary = terms && { lists: [list], control: 'closed' };
    return { id: fieldId, label, question: `Fill in ${label}.`, ...settings, vocabulary };
  });
  const name = shape.label || labelFrom(shape.id) || 'Our guideline';
  return { id, name, lists: Object.keys(lists).length > 0 ? lists : undefined, fields };
}

/** The first shape describes items, and each of the others becomes a companion. */
export async function profileFromDctap(file: string, id: string): Promise<Conversion> {
  const notes: string[] = [];
  const [first, ...others] = groupShapes(await readRows(file, notes), notes) as [Shape, ...Shape[]];
  const profile = convertShape(first, id, notes);
  const companions: Mapping = {};
  for (const shape of others) {
    const kind = unusedName(idFrom(labelFrom(shape.id), '-', 'shape'), '-', [ITEM_KIND, ...Object.keys(companions)]);
    companions[kind] = convertShape(shape, `${id}-${kind}`, notes);
    notes.push(`The shape ${shape.id} became a separate kind of record, "${kind}".`);
  }
  if (others.length > 0) profile.companions = companions;
  return { text: withHeading(stringify(profile, { lineWidth: 0, aliasDuplicateObjects: false })), notes };
}
