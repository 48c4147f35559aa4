/** Reading one YAML file as people save it, into a tree that knows its lines. */
import { statSync } from 'node:fs';
import {
  type Document,
  type ErrorCode,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';
import { readTextFile } from '../support/decode.ts';
import { fileError, UserError } from '../support/errors.ts';
import { isObject } from '../support/json.ts';
import type { Place, Problem } from './problems.ts';
import { type Entry, entriesOf, listOf, mappingOf } from './tree.ts';

export interface YamlFile {
  text: string;
  /** Absent where the file is too broken to read. */
  data?: unknown;
  problems: Problem[];
}

const MOST_BYTES = 2_000_000;
const MOST_COPIED_VALUES = 100_000;
const MOST_DEPTH = 60;
const MOST_YAML_FAULTS = 200;
const QUOTE = 'Put text in quotation marks if it holds ": " or starts with a punctuation mark.';
const LINE_UP = `Line it up with the lines that it belongs with. ${QUOTE}`;

const YAML_FAULTS: Partial<Record<ErrorCode, [message: string, remedy: string]>> = {
  TAB_AS_INDENT: ['This line is indented with a tab.', 'Indent with spaces, two for each level.'],
  DUPLICATE_KEY: ['This setting is given twice.', 'Remove one. If a new field starts here, put "- " before it.'],
  BLOCK_AS_IMPLICIT_KEY: ['This line has a second colon, or the next line is indented too far.', QUOTE],
  MULTILINE_IMPLICIT_KEY: ['This line is not in the form "name: value".', 'Put a colon and a space after the name.'],
  BAD_DQ_ESCAPE: ['A backslash cannot stand like this in double quotation marks.', "Use 'single' ones instead."],
  MULTIPLE_DOCS: ['A second document starts here.', 'Remove the "---" line.'],
};

/** Reads a text file that should be small, whatever its encoding and line endings. */
export function readSmallFile(path: string, onNote: (note: string) => void): string {
  try {
    const stats = statSync(path);
    if (stats.size > MOST_BYTES || !(stats.isFile() || stats.isDirectory())) {
      throw new UserError(
        `${path} is not an ordinary file of at most 2 MB, so it cannot be a profile.`,
        'Check that it is the file you meant. A long term list can be added with "fieldwise vocab add" instead.',
      );
    }
  } catch (error) {
    throw fileError(error, 'read', path);
  }
  return readTextFile(path, { onNote }).replace(/\r\n?/g, '\n');
}

/** A number that would not be written back as typed, such as 001 or 42.50000, was meant as text. */
function scalarValue({ value, source }: Scalar): unknown {
  if (typeof value === 'number' && String(value) !== source) return source;
  return typeof value === 'object' && value !== null ? source : value;
}

/** Builds the tree, giving each use of an alias a copy of its own. */
class TreeBuilder {
  readonly problems: Problem[] = [];
  readonly #anchors = new Map<string, unknown>();
  readonly #placeAt: (offset: number) => Place;
  #copied = 0;

  constructor(placeAt: (offset: number) => Place) {
    this.#placeAt = placeAt;
  }

  build(node: unknown, depth: number = 0): unknown {
    if (!isNode(node)) return null;
    if (depth > MOST_DEPTH) return this.#refuse(node, 'This is nested too deeply.', 'Check its brackets.');
    if (isAlias(node)) return this.#resolve(node.source, node);
    const value = isScalar(node) ? scalarValue(node) : this.#collection(node, depth + 1);
    if (node.anchor) this.#anchors.set(node.anchor, value);
    return value;
  }

  #collection(node: unknown, depth: number): unknown {
    if (isSeq(node)) {
      return listOf(node.items.map((item) => ({ value: this.build(item, depth), place: this.#placeOf(item) })));
    }
    const entries = (isMap(node) ? node.items : []).map(
      ({ key, value }): Entry => ({
        key: String(isScalar(key) ? scalarValue(key) : key),
        value: this.build(value, depth),
        place: this.#placeOf(key),
      }),
    );
    const merged = entries.flatMap(({ key, value }) => (key === '<<' ? [value].flat().reverse() : []));
    return mappingOf([...merged.flatMap(entriesOf), ...entries.filter(({ key }) => key !== '<<')]);
  }

  #resolve(name: string, node: unknown): unknown {
    if (!this.#anchors.has(name)) {
      return this.#refuse(node, `Nothing above is marked "&${name}", so "*${name}" stands for nothing.`, QUOTE);
    }
    if (this.#copied > MOST_COPIED_VALUES) return null;
    const copy = this.#copy(this.#anchors.get(name), 0);
    if (this.#copied <= MOST_COPIED_VALUES) return copy;
    return this.#refuse(node, 'The aliases (*name) in this file repeat too much.', 'Use fewer aliases within aliases.');
  }

  #copy(value: unknown, depth: number): unknown {
    this.#copied += depth > MOST_DEPTH ? MOST_COPIED_VALUES : 1;
    if (this.#copied > MOST_COPIED_VALUES) return null;
    const entries = entriesOf(value).map((entry) => ({ ...entry, value: this.#copy(entry.value, depth + 1) }));
    if (Array.isArray(value)) return listOf(entries);
    return isObject(value) ? mappingOf(entries) : value;
  }

  #placeOf(node: unknown): Place {
    return this.#placeAt((isNode(node) && node.range?.[0]) || 0);
  }

  #refuse(node: unknown, message: string, remedy: string): null {
    this.problems.push({ ...this.#placeOf(node), message, remedy });
    return null;
  }
}

/** The parser notices an unclosed quotation mark only where the text runs out, often far below it. */
function startOfQuote(document: Document, end: number): number {
  let start = end;
  visit(document, {
    Scalar(_, { range }): void {
      if (range?.[1] === end) start = Math.min(start, range[0]);
    },
  });
  return start;
}

export function readYamlFile(file: string, onNote: (note: string) => void): YamlFile {
  // Text copied from a web page often has no-break spaces where YAML needs plain ones.
  const text = readSmallFile(file, onNote).replace(/^[- \u00a0]*(?:\w+:\u00a0+)?/gm, (start) =>
    start.replaceAll('\u00a0', ' '),
  );
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => ({ file, line: lineCounter.linePos(offset).line });
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const { contents, errors } = document;

  // One slip sets off others on its line, and a tab sets them off on the lines after it too.
  const tabs = errors.filter(({ code }) => code === 'TAB_AS_INDENT');
  const byLine = new Map<number, Problem>();
  for (const { code, message: detail, pos } of (tabs.length > 0 ? tabs : errors).slice(0, MOST_YAML_FAULTS)) {
    const place = placeAt(detail.includes('Missing closing') ? startOfQuote(document, pos[0]) : pos[0]);
    const [message, remedy] = YAML_FAULTS[code] ?? [
      `This line is not valid YAML: ${detail.slice(0, 120)}.`,
      /quote|end with/.test(detail) ? 'Close the quotation mark or bracket that is opened here or above.' : LINE_UP,
    ];
    if (!byLine.has(place.line)) byLine.set(place.line, { ...place, message, remedy });
  }
  const problems = [...byLine.values()];
  if (errors.some(({ code }) => code !== 'DUPLICATE_KEY')) return { text, problems };

  const builder = new TreeBuilder(placeAt);
  const data = builder.build(contents);
  return builder.problems.length > 0
    ? { text, problems: [...problems, ...builder.problems] }
    : { text, data, problems };
}
