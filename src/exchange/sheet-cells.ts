/** How text is written for a spreadsheet so that it stays text, and how it is read back. */

export const ID_HEADING = 'Fieldwise ID';
/** Holds, as JSON, what has no column of its own: a compound object's files, term addresses, kept warnings. */
export const DETAILS_HEADING = 'Fieldwise details';
/** Marks a column of unmatched cells whose own heading would be taken for a field's. */
export const EXTRA_PREFIX = 'Extra: ';
export const CONTINUED = /^(.+) \(continued \d+\)$/;

export function extraName(heading: string): string {
  return heading.startsWith(EXTRA_PREFIX) ? heading.slice(EXTRA_PREFIX.length) : heading;
}

/** The heading for the next piece of a value that is longer than one cell can hold. */
export function continuedHeading(heading: string, piece: number): string {
  return `${heading} (continued ${piece})`;
}

/** "A" for 0, "AA" for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

const FORMULA_START = /^'*\s*[=+\-@]/;
const SPAN_OF_YEARS = /^[12]\d{3}-[12]\d{3}$/;
const MONTH_OR_MERIDIEM = /(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[ap]m?\b/gi;
/** Excel's limit for text inside a formula. */
const MOST_IN_FORMULA = 255;

/** A number that a spreadsheet writes just as it is, such as a year or a longitude: 12.50 and 0012 are not. */
function isPlainNumber(text: string): boolean {
  return text.length <= 11 && /^-?\d[\d.]*$/.test(text) && String(Number(text)) === text && !/^-?0\.000/.test(text);
}

function wouldBeConverted(text: string): boolean {
  if (/^(true|false|#[a-z/0]+[!?]?|'.*)$/is.test(text)) return true;
  if (text.length > 40 || !/\d/.test(text) || SPAN_OF_YEARS.test(text)) return false;
  return /^[\d\s.,:/()%$€£+\-etz]+$/i.test(text.replace(MONTH_OR_MERIDIEM, ''));
}

/** A CSV cell that a spreadsheet shows as this very text, and never runs or turns into a number or date. */
export function guardCell(text: string): string {
  if (isPlainNumber(text)) return text;
  const isFormula = FORMULA_START.test(text);
  if (!isFormula && !wouldBeConverted(text)) return text;
  if (text.length <= MOST_IN_FORMULA && !/[\r\n]/.test(text)) return `="${text.replaceAll('"', '""')}"`;
  return isFormula ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  if (cell.startsWith("'")) return FORMULA_START.test(cell) ? cell.slice(1) : cell;
  if (!cell.startsWith('="') || cell.length > MOST_IN_FORMULA * 3) return cell;
  return /^="((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
}
