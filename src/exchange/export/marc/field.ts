/** MARC data fields: their punctuation, and their limits. */

export type Subfield = [code: string, text: string];

export interface DataField {
  tag: string;
  /** Two characters, with # for a blank. */
  indicators: string;
  subfields: Subfield[];
}

/** A field of binary MARC holds 9,999 bytes in all. */
const MOST_BYTES = 9_000;

export function dataField(tag: string, indicators: string, ...subfields: [string, string | undefined][]): DataField {
  return { tag, indicators, subfields: subfields.filter((subfield): subfield is Subfield => Boolean(subfield[1])) };
}

/** An address at the end would take the period for its own. */
function closed(text: string): string {
  return /[.?!)\]-]$|[.?!]["”]$|https?:\/\/\S+$/.test(text) ? text : `${text.replace(/\s*[,:;]$/, '')}.`;
}

/** Ends the last subfield of text with a period. The numbered subfields after it take no punctuation. */
export function withPeriod(field: DataField): DataField {
  const last = field.subfields.findLastIndex(([code]) => /[a-tv-z]/.test(code));
  return { ...field, subfields: field.subfields.map(([code, text], at) => [code, at === last ? closed(text) : text]) };
}

function pieces(text: string): string[] {
  if (Buffer.byteLength(text) <= MOST_BYTES) return [text];
  const fitting = Buffer.from(text)
    .toString('utf8', 0, MOST_BYTES)
    .replace(/\ufffd+$/, '');
  const cut = fitting.lastIndexOf(' ') > fitting.length / 2 ? fitting.lastIndexOf(' ') : fitting.length || 1;
  return [text.slice(0, cut), ...pieces(text.slice(cut).trimStart())];
}

/** A long note goes on in further fields with the same tag. */
export function continued(field: DataField): DataField[] {
  const [only, ...others] = field.subfields;
  if (!only || others.length > 0 || !field.tag.startsWith('5')) return [field];
  return pieces(only[1]).map((text) => ({ ...field, subfields: [[only[0], text]] }));
}

/** Whether binary MARC could hold them. */
export function fitBinaryMarc(fields: DataField[]): boolean {
  const sizes = fields.map(({ subfields }) =>
    subfields.reduce((sum, [, text]) => sum + Buffer.byteLength(text) + 2, 3),
  );
  return sizes.every((size) => size <= 9_999) && sizes.reduce((sum, size) => sum + size + 12, 200) <= 99_999;
}
