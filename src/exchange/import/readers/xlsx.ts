/**
 * Excel workbooks, a row at a time. read-excel-file 9.3 loads a whole sheet (about 320 MB for 50,000 rows of 20 cells,
 * before any is checked) and drops a date's format, so a cell that shows "January 1900" becomes the first of January.
 */
import { posix } from 'node:path';
import { UserError } from '../../../support/errors.ts';
import { fold, listed } from '../../../support/text.ts';
import { childrenOf, textIn, type XmlElement } from '../../../support/xml.ts';
import { isBlank, type ReadOptions, type Source } from '../source.ts';
import { type GridRow, type IsHeading, tableSource } from './table.ts';
import { formatCode, storedNumberText } from './xlsx-numbers.ts';
import { partElements } from './xlsx-parts.ts';

interface Sheet {
  name: string;
  part: string;
  hidden: boolean;
}

interface Workbook {
  path: string;
  sheets: Sheet[];
  strings: string[];
  /** The format code of each cell style. */
  formats: string[];
  from1904: boolean;
}

const EXCEL_COLUMNS = 16_384;

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Joins the runs of styled text, and leaves out pronunciation guides. */
function richText(element: XmlElement): string {
  const texts = childrenOf(element).flatMap((child) => (child.local === 'r' ? childrenOf(child) : child));
  return unescaped(texts.map((text) => (text.local === 't' ? textIn(text) : '')).join(''));
}

async function readFormats(path: string): Promise<string[]> {
  const custom = new Map<string, string>();
  const ids: string[] = [];
  for await (const list of partElements(path, 'xl/styles.xml', ['numFmts', 'cellXfs'])) {
    for (const { attributes } of childrenOf(list)) {
      if (list.local === 'cellXfs') ids.push(attributes.numFmtId ?? '');
      else custom.set(attributes.numFmtId ?? '', attributes.formatCode ?? '');
    }
  }
  return ids.map((id) => formatCode(id, custom));
}

async function openWorkbook(path: string): Promise<Workbook> {
  const book: Workbook = { path, sheets: [], strings: [], formats: await readFormats(path), from1904: false };
  const parts = new Map<string | undefined, string>();
  for await (const { attributes } of partElements(path, 'xl/_rels/workbook.xml.rels', ['Relationship'])) {
    parts.set(attributes.Id, posix.resolve('/xl', attributes.Target ?? '').slice(1));
  }
  for await (const { local, attributes } of partElements(path, 'xl/workbook.xml', ['sheet', 'workbookPr'])) {
    book.from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (local !== 'sheet') continue;
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const hidden = /hidden/i.test(attributes.state ?? '');
    book.sheets.push({ name: attributes.name ?? '', part: parts.get(id) ?? '', hidden });
  }
  for await (const item of partElements(path, /^xl\/sharedStrings\.xml$/i, ['si'])) book.strings.push(richText(item));
  return book;
}

function cellText(cell: XmlElement, book: Workbook): string {
  const [inline] = childrenOf(cell, 'is');
  if (inline) return richText(inline);
  const [stored] = childrenOf(cell, 'v').map(textIn);
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (!stored) {
    // A formula that was never worked out has only its own text to offer.
    const [formula] = childrenOf(cell, 'f').map(textIn);
    return formula && type !== 'str' ? `=${formula}` : '';
  }
  if (type === 's') return book.strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return stored.replace(/T00:00:00[.0]*Z?$/, '');
  return type === 'n' ? storedNumberText(stored, book.formats[Number(style)] ?? '', book.from1904) : unescaped(stored);
}

function columnIndex(reference: string): number {
  const letters = [...reference.toUpperCase().replace(/[^A-Z]/g, '')];
  return Math.min(EXCEL_COLUMNS, letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1);
}

async function* gridOf(book: Workbook, sheet: Sheet): AsyncGenerator<GridRow> {
  let number = 0;
  for await (const row of partElements(book.path, sheet.part, ['row'])) {
    number = Number(row.attributes.r) || number + 1;
    const cells: string[] = [];
    let index = -1;
    for (const cell of childrenOf(row, 'c')) {
      index = cell.attributes.r ? columnIndex(cell.attributes.r) : index + 1;
      const text = cellText(cell, book);
      if (text === '') continue;
      while (cells.length < index) cells.push('');
      cells[index] = text;
    }
    yield { number, cells };
  }
}

/** The most known headings in any row near the top, or -1 for an empty sheet. */
async function promiseOf(book: Workbook, sheet: Sheet, isHeading: IsHeading): Promise<number> {
  const known: number[] = [];
  for await (const { cells } of gridOf(book, sheet)) {
    if (!cells.every(isBlank) && known.push(cells.filter(isHeading).length) === 10) break;
  }
  return Math.max(-1, ...known);
}

function namedSheet({ path, sheets }: Workbook, wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => `"${name}"`);
  throw new UserError(`${path} has no sheet called "${wanted}".`, `Use ${listed(names, 'or')}.`);
}

/** The first sheet that looks like records, passing over a cover or a page of instructions. */
async function likeliestSheet(book: Workbook, isHeading: IsHeading, notes: Set<string>): Promise<Sheet | undefined> {
  if (book.sheets.length < 2) return book.sheets[0];
  const filled: (Sheet & { known: number })[] = [];
  for (const sheet of book.sheets) {
    const known = await promiseOf(book, sheet, isHeading);
    if (known >= 0) filled.push({ ...sheet, known });
  }
  const chosen = filled.find(({ hidden, known }) => !hidden && known > 1) ?? filled[0];
  const others = filled.filter((sheet) => sheet !== chosen).map(({ name }) => `"${name}"`);
  if (others.length > 0)
    notes.add(`Only the sheet "${chosen?.name}" was read. For ${listed(others, 'or')}, use --sheet.`);
  return chosen ?? book.sheets[0];
}

export async function readWorkbook(path: string, options: ReadOptions, isHeading: IsHeading): Promise<Source> {
  const notes = new Set<string>();
  const book = await openWorkbook(path);
  const sheet =
    options.sheet && book.sheets.length > 0
      ? namedSheet(book, options.sheet)
      : await likeliestSheet(book, isHeading, notes);
  if (!sheet) {
    throw new UserError(
      `${path} is a zip archive or a kind of document that is not an Excel workbook.`,
      'Unpack it, or save it from your spreadsheet program as .xlsx or CSV.',
    );
  }
  for await (const _ of partElements(path, /^xl\/comments.*\.xml$/, ['comment'])) {
    notes.add('The workbook has comments on some cells. They are not imported.');
    break;
  }
  return tableSource({ path, format: 'Excel workbook', notes, grid: () => gridOf(book, sheet) }, isHeading);
}
