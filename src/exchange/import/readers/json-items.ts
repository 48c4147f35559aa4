/** Cutting a large JSON file into its records, so that only one is in memory at a time. */
import { messageOf, UserError } from '../../../support/errors.ts';
import { counted, oneLine } from '../../../support/text.ts';

/** `wrapper` is what stood around a list of records, such as an export's profile. */
export type JsonItem = { record: unknown } | { wrapper: unknown };

const MOST_RECORD_CHARACTERS = 20_000_000;
const MOST_DEPTH = 100;
const LIST_KEY = /"(records|items|docs|data|results|rows)"\s*:\s*$/;
/** A string, whole or cut off by the end of the text so far, or a mark that gives structure. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*("|\\?$)|[[\]{},]/gs;

/** Reads a list of records, an object that holds such a list, or one record after another. */
export async function* jsonItems(text: AsyncIterable<string>, path: string): AsyncGenerator<JsonItem> {
  let buffer = '';
  let scanned = 0;
  let depth = 0;
  /** The depth inside the list of records, while it is open. */
  let listDepth: number | undefined;
  /** The text around the list, once one has been found. */
  let wrapper: string | undefined;
  let count = 0;

  function refuse(problem: string): never {
    throw new UserError(
      `Could not read the JSON in ${path}, at record ${count + 1}: ${problem}.`,
      'Mend the file, or export it again.',
    );
  }
  function parsed(json: string): unknown {
    try {
      return JSON.parse(json);
    } catch (error) {
      refuse(oneLine(messageOf(error)).replace(/ in JSON at position.*/, ''));
    }
  }

  for await (const chunk of text) {
    buffer += chunk;
    const tokens = new RegExp(TOKEN);
    tokens.lastIndex = scanned;
    scanned = buffer.length;
    let start = 0;
    for (const { 0: mark, 1: closing, index } of buffer.matchAll(tokens)) {
      if (closing !== undefined) {
        if (closing !== '"') scanned = index;
      } else if (mark === '[' || mark === '{') {
        if (++depth > MOST_DEPTH) refuse(`it is nested more than ${MOST_DEPTH} deep`);
        if (mark === '{' || listDepth !== undefined || depth > 2) continue;
        if (depth === 2 && !LIST_KEY.test(buffer.slice(Math.max(start, index - 60), index))) continue;
        wrapper = (wrapper ?? '') + buffer.slice(start, index + 1);
        listDepth = depth;
        start = index + 1;
      } else {
        if (depth === listDepth) {
          const item = buffer.slice(start, index);
          if (item.trim() !== '') {
            yield { record: parsed(item) };
            count += 1;
          }
          start = mark === ',' ? index + 1 : index;
          if (mark !== ',') listDepth = undefined;
        }
        if (mark === ',' || --depth > 0) continue;
        const value = parsed((wrapper ?? '') + buffer.slice(start, index + 1));
        yield wrapper === undefined ? { record: value } : { wrapper: value };
        if (wrapper === undefined) count += 1;
        wrapper = undefined;
        start = index + 1;
      }
    }
    buffer = buffer.slice(start);
    scanned -= start;
    if (buffer.length > MOST_RECORD_CHARACTERS)
      refuse(`it has more than ${counted(MOST_RECORD_CHARACTERS, 'character')}`);
  }
  if (depth > 0) refuse('the file is cut short, or a bracket or quotation mark is never closed');
  if (buffer.trim() !== '') refuse('there is other text after the last record');
}
