/** RDF/XML, flat or nested. */
import { childrenOf, textIn, type XmlElement } from '../../support/xml.ts';
import type { Graph } from './graph.ts';
import { NAMESPACES } from './rdf-names.ts';

/** What an element takes over from those around it. */
export interface Scope {
  prefixes: Record<string, string>;
  language?: string;
  base?: string;
}

export const OUTER_SCOPE: Scope = { prefixes: NAMESPACES };
const RDF = NAMESPACES.rdf;

let unnamedNodes = 0;

export function enter(outer: Scope, { attributes }: XmlElement): Scope {
  let { prefixes } = outer;
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('xmlns')) prefixes = { ...prefixes, [name.slice('xmlns:'.length)]: value };
  }
  return { prefixes, language: attributes['xml:lang'] ?? outer.language, base: attributes['xml:base'] ?? outer.base };
}

function expand(name: string, { prefixes }: Scope): string {
  const colon = name.indexOf(':');
  return (prefixes[name.slice(0, Math.max(0, colon))] ?? '') + name.slice(colon + 1);
}

function rdfAttribute({ attributes }: XmlElement, scope: Scope, local: string): string | undefined {
  return Object.entries(attributes).find(([name]) => expand(name, scope) === RDF + local)?.[1];
}

/** The node that an element names by `rdf:about` or `rdf:resource`, or by a short id. */
function namedNode(element: XmlElement, scope: Scope, attribute: 'about' | 'resource'): string | undefined {
  const id = attribute === 'about' ? rdfAttribute(element, scope, 'ID') : undefined;
  const address = id ? `#${id}` : rdfAttribute(element, scope, attribute);
  if (address === undefined) return rdfAttribute(element, scope, 'nodeID')?.replace(/^/, '_:');
  const isRelative = !URL.canParse(address) && URL.canParse(address, scope.base);
  return isRelative ? new URL(address, scope.base).href : address;
}

function readProperties(subject: string, element: XmlElement, outer: Scope, graph: Graph): void {
  for (const property of childrenOf(element)) {
    const scope = enter(outer, property);
    const predicate = expand(property.name, scope);
    const parseType = rdfAttribute(property, scope, 'parseType');
    const target = namedNode(property, scope, 'resource');
    const nodes = parseType === 'Literal' ? [] : childrenOf(property);
    if (parseType === 'Resource') {
      const node = `_:xml${unnamedNodes++}`;
      graph.add(subject, predicate, node);
      readProperties(node, property, scope, graph);
    } else if (target !== undefined) graph.add(subject, predicate, target);
    else if (nodes.length === 0) graph.add(subject, predicate, { text: textIn(property), language: scope.language });
    else for (const node of nodes) graph.add(subject, predicate, readNode(node, scope, graph));
  }
}

/** Returns the node's id. */
export function readNode(element: XmlElement, outer: Scope, graph: Graph): string {
  const scope = enter(outer, element);
  const subject = namedNode(element, scope, 'about') ?? `_:xml${unnamedNodes++}`;
  graph.add(subject, `${RDF}type`, expand(element.name, scope));
  for (const [name, text] of Object.entries(element.attributes)) {
    graph.add(subject, expand(name, scope), { text, language: scope.language });
  }
  readProperties(subject, element, scope, graph);
  return subject;
}
