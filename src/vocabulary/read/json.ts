/** JSON, whole or one document a line: JSON-LD, SPARQL results, and plain lists of terms. */
import { messageOf } from '../../support/errors.ts';
import { isObject } from '../../support/json.ts';
import { TERMS_FORMAT } from '../store/terms-file.ts';
import { columnsByHeading, toDraft } from './columns.ts';
import type { Value } from './graph.ts';
import { firstLines, type Input, linesOf, malformed, type Sink, wholeText } from './input.ts';
import { type JsonObject, readJsonLd } from './json-ld.ts';

const UNEXPECTED_TOKEN = /^Unexpected token/;

function faultIn(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Node gives no position for an unexpected token, so that is found as the shortest start of the text that has it. */
function faultPosition(text: string, fault: string): number {
  if (!UNEXPECTED_TOKEN.test(fault)) return Number(/at position (\d+)/.exec(fault)?.[1] ?? text.trimEnd().length);
  let low = 0;
  let high = text.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (UNEXPECTED_TOKEN.test(faultIn(text.slice(0, middle)) ?? '')) high = middle;
    else low = middle;
  }
  return low;
}

function parse(text: string, name: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const before = text.slice(0, faultPosition(text, messageOf(error)));
    throw malformed(name, firstLine + before.split(/\r\n?|\n/).length - 1, 'its JSON is damaged or cut short');
  }
}

function readPlain(item: JsonObject, { terms, uriFor }: Sink): void {
  const texts = (value: unknown): string[] =>
    [value]
      .flat()
      .filter((part) => ['string', 'number'].includes(typeof part))
      .map(String);
  const columns = columnsByHeading(Object.keys(item));
  if (columns) terms.add(toDraft(columns, Object.values(item).map(texts), uriFor));
}

/** A row is a statement where its columns are subject, predicate and object, and otherwise a term. */
function readBinding(binding: JsonObject, sink: Sink): void {
  const cells = Object.entries(binding).flatMap(([key, cell]) =>
    isObject(cell) ? [[key.toLowerCase(), cell] as const] : [],
  );
  const [subject, predicate, object] = ['subject', 'predicate', 'object'].map((part): Value | undefined => {
    const cell = cells.find(([key]) => key === part || key === part[0])?.[1];
    if (!cell) return undefined;
    const text = String(cell.value);
    if (cell.type === 'uri') return text;
    return cell.type === 'bnode' ? `_:${text}` : { text, language: cell['xml:lang']?.toString() };
  });
  if (typeof subject === 'string' && typeof predicate === 'string' && object)
    sink.graph.add(subject, predicate, object);
  else
    readPlain(Object.fromEntries(cells.map(([key, { type, value }]) => [type === 'uri' ? 'uri' : key, value])), sink);
}

function readItem(item: unknown, sink: Sink): void {
  if (typeof item === 'string') sink.terms.add({ label: item });
  if (!isObject(item) || item.format === TERMS_FORMAT) return;
  if (Array.isArray(item.terms)) for (const term of item.terms) readItem(term, sink);
  else if (isObject(item.results))
    for (const row of [item.results.bindings].flat().filter(isObject)) readBinding(row, sink);
  else readPlain(item, sink);
}

/** Also takes a term list that was read from YAML. */
export function readDocument(document: unknown, sink: Sink): void {
  const items = [document].flat();
  const isLinkedData = items.some((item) => isObject(item) && ['@context', '@graph', '@id'].some((key) => key in item));
  if (isLinkedData) readJsonLd(document, sink.graph);
  else for (const item of items) readItem(item, sink);
}

export function isJson({ head }: Input): boolean {
  return /^\s*(\{\s*["}]|\[\s*["{\]])/.test(head);
}

export async function readJson(input: Input, sink: Sink): Promise<void> {
  const [first = '', second] = firstLines(input, 2);
  if (second !== undefined && faultIn(first) !== undefined) {
    readDocument(parse(await wholeText(input), input.name, 1), sink);
    return;
  }
  for await (const [line, number] of linesOf(input))
    if (line.trim()) readDocument(parse(line, input.name, number), sink);
}
