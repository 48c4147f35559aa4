/** JSON-LD, compact or expanded. A context that lives at an address is never fetched: the usual prefixes stand in. */
import { isObject } from '../../support/json.ts';
import type { Graph, Value } from './graph.ts';
import { NAMESPACES } from './rdf-names.ts';

export type JsonObject = Record<string, unknown>;

const USUAL_CONTEXT: JsonObject = { ...NAMESPACES, '@vocab': NAMESPACES.skos };
const DEEPEST_NODE = 100;

let documents = 0;

function expand(name: string, context: JsonObject): string {
  const defined = Object.hasOwn(context, name) && !name.startsWith('@') ? context[name] : name;
  const full = String((isObject(defined) ? defined['@id'] : defined) ?? name);
  if (full.startsWith('@')) return full;
  return full.includes(':') ? expandPrefix(full, context) : `${context['@vocab']}${full}`;
}

function expandPrefix(name: string, context: JsonObject): string {
  const colon = name.indexOf(':');
  const namespace = context[name.slice(0, colon)];
  return typeof namespace === 'string' ? namespace + name.slice(colon + 1) : name;
}

/** Each document has its own names for the nodes that have no URI. */
export function readJsonLd(document: unknown, graph: Graph): void {
  const blankPrefix = `_:json${documents++}`;
  let unnamed = 0;
  const nodeId = (id: string, context: JsonObject): string =>
    id.startsWith('_:') ? blankPrefix + id : expandPrefix(id, context);

  function valuesOf(value: unknown, definition: JsonObject, context: JsonObject, depth: number): Value[] {
    if (value === null || depth > DEEPEST_NODE) return [];
    if (Array.isArray(value)) return value.flatMap((item) => valuesOf(item, definition, context, depth + 1));
    if (!isObject(value)) {
      const language = context['@language'] as string | undefined;
      return [definition['@type'] === '@id' ? nodeId(String(value), context) : { text: String(value), language }];
    }
    if (definition['@container'] === '@language') {
      return Object.entries(value).flatMap(([language, texts]) =>
        [texts].flat().map((text) => ({ text: String(text), language })),
      );
    }
    const inner: JsonObject = value['@context']
      ? Object.assign({}, context, ...[value['@context']].flat().filter(isObject))
      : context;
    const entries = Object.entries(value).map(([key, item]) => ({ key, name: expand(key, inner), item }));
    const keyword = (wanted: string): unknown => entries.find(({ name }) => name === wanted)?.item;
    if (keyword('@value') !== undefined)
      return [{ text: String(keyword('@value')), language: keyword('@language')?.toString() }];
    const id = nodeId(String(keyword('@id') ?? `_:-${unnamed++}`), inner);
    for (const { key, name, item } of entries) {
      if (name === '@type')
        for (const type of [item].flat()) graph.add(id, `${NAMESPACES.rdf}type`, expand(String(type), inner));
      else if (name !== '@context' && name !== '@id') {
        const defined = inner[key];
        for (const found of valuesOf(item, isObject(defined) ? defined : {}, inner, depth + 1))
          graph.add(id, name, found);
      }
    }
    return [id];
  }
  valuesOf(document, {}, USUAL_CONTEXT, 0);
}
