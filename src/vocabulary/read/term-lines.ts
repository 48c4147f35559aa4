/** One term a line, with cross-references written "x USE y". */
import { counted } from '../../support/text.ts';
import { LONGEST_LABEL } from './collector.ts';
import { type Input, linesOf, malformed, type Sink } from './input.ts';

const DATA = /^(\[?\s*\{\s*("|$)|<(\?xml|https?:)|@prefix\s)/;
const HEADING = /^(label|terms?|preflabel|preferred term)$/i;

/** A spreadsheet puts quotation marks around a cell with a comma in it. */
function unquoted(line: string): string {
  return /^"((?:[^"]|"")*)"$/.exec(line)?.[1]?.replaceAll('""', '"') ?? line;
}

export async function readTermLines(input: Input, { terms }: Sink): Promise<void> {
  let isFirst = true;
  for await (const [line, number] of linesOf(input)) {
    if (line.length > LONGEST_LABEL) {
      throw malformed(
        input.name,
        number,
        `it is longer than ${counted(LONGEST_LABEL, 'character')}, too long for a term`,
      );
    }
    const text = unquoted(line.trim());
    if (!text || /^(#(\s|$)|sep=.$)/.test(text)) continue;
    if (DATA.test(text)) throw malformed(input.name, number, 'this is data, not a term; remove the lines above it');
    const isHeading = isFirst && HEADING.test(text);
    isFirst = false;
    if (isHeading) continue;
    // In a heading that is all capitals, such as LAND USE PLANNING, the word is part of the term.
    const [label = '', ...use] =
      text === text.toUpperCase() && !/\d|\t/.test(text) ? [text] : text.split(/\s+USE:?(?:\s+|$)/);
    if (use.includes('')) throw malformed(input.name, number, 'USE should be followed by the term to use');
    terms.add({ label, use });
  }
}
