/** Reading people's XML as a stream. Nothing in a document can make it open a file, an address or much memory. */

import { SaxesParser } from 'saxes';
import { UserError } from './errors.ts';
import { counted, detached } from './text.ts';

const MOST_XML_DEPTH = 100;
/** For one run of text, and for one element that is gathered whole. */
const MOST_XML_CHARACTERS = 20_000_000;
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&%<]{0,200})"|'([^'&%<]{0,200})')\s*>/g;

export interface XmlElement {
  /** As written, with its prefix. Real feeds leave prefixes undeclared, so namespaces are not resolved. */
  name: string;
  /** Without its prefix. */
  local: string;
  attributes: Record<string, string>;
  content: (XmlElement | string)[];
  line: number;
}

export function childrenOf(element: XmlElement, local?: string): XmlElement[] {
  return element.content.filter(
    (child): child is XmlElement => typeof child !== 'string' && (local === undefined || child.local === local),
  );
}

/** All the text in an element, its descendants' too. */
export function textIn(element: XmlElement): string {
  return element.content.map((child) => (typeof child === 'string' ? child : textIn(child))).join('');
}

function guardedParser(refuse: (problem: string, remedy?: string) => never): SaxesParser {
  const parser = new SaxesParser();
  parser.on('doctype', (doctype) => {
    for (const [, entity = '', double, single] of doctype.matchAll(PLAIN_ENTITY)) {
      parser.ENTITIES[entity] = double ?? single ?? '';
    }
  });
  parser.on('error', ({ message }) => {
    // Repositories export the control characters that people pasted in. They are kept, for the rules to point out.
    if (message.includes('disallowed character.')) return;
    if (message.includes('undefined entity')) {
      refuse(
        'it uses an entity (&name;) that is not defined, or that stands for a file, an address or other entities',
        'Put the text itself in its place.',
      );
    }
    refuse(`it is damaged or cut short (${message.replace(/^[\d:]+ |\.$/g, '')})`);
  });
  return parser;
}

/**
 * Gives, whole and in order, each outermost element that `wanted` picks. The root has depth 0.
 * `name` is what messages call the file.
 */
export async function* readXml(
  text: AsyncIterable<string> | Iterable<string>,
  name: string,
  wanted: (element: XmlElement, depth: number) => boolean,
): AsyncGenerator<XmlElement> {
  function refuse(problem: string, remedy: string = 'Export or download the file again.'): never {
    throw new UserError(`Could not read the XML in ${name}, at line ${parser.line}: ${problem}.`, remedy);
  }
  const parser = guardedParser(refuse);
  const open: XmlElement[] = [];
  let ready: XmlElement[] = [];
  let depth = 0;
  let held = 0;
  let gathered = 0;
  let begun = false;

  parser.on('opentag', (tag) => {
    if (depth >= MOST_XML_DEPTH) refuse(`its elements are nested more than ${MOST_XML_DEPTH} deep`);
    const element: XmlElement = {
      name: tag.name,
      local: tag.name.slice(tag.name.indexOf(':') + 1),
      attributes: tag.attributes as Record<string, string>,
      content: [],
      line: parser.line,
    };
    open.at(-1)?.content.push(element);
    if (open.length === 0) held = gathered = 0;
    if (open.length > 0 || wanted(element, depth)) open.push(element);
    depth += 1;
  });
  parser.on('closetag', () => {
    depth -= 1;
    const element = open.pop();
    if (element && open.length === 0) ready.push(element);
  });
  const keep = (piece: string): void => {
    gathered += piece.length;
    if (gathered > MOST_XML_CHARACTERS) held = gathered;
    open.at(-1)?.content.push(detached(piece));
  };
  parser.on('text', keep);
  parser.on('cdata', keep);

  for await (const chunk of text) {
    const piece: string = begun ? chunk : chunk.trimStart();
    begun ||= piece !== '';
    held += piece.length;
    parser.write(piece);
    if (held > MOST_XML_CHARACTERS) refuse(`one element holds more than ${counted(MOST_XML_CHARACTERS, 'character')}`);
    yield* ready;
    ready = [];
  }
  parser.close();
}
