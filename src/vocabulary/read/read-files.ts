/** Reads vocabulary files into terms. The format is told from the content, never from the name. */
import { getHeapStatistics } from 'node:v8';
import { parseDocument } from 'yaml';
import type { Term } from '../../profile/types.ts';
import { type DecodeOptions, decodeStream } from '../../support/decode.ts';
import { UserError } from '../../support/errors.ts';
import { type Source, uriMaker } from '../sources.ts';
import { TermCollector } from './collector.ts';
import { isGeoNames, readGeoNames } from './gazetteers.ts';
import { Graph } from './graph.ts';
import { type Input, malformed, openInput, type Sink, wholeText } from './input.ts';
import { isJson, readDocument, readJson } from './json.ts';
import { readTable, readWorkbook, tableDialect } from './table.ts';
import { isMeshText, isThesaurusText, readMeshText, readThesaurusText } from './tagged-text.ts';
import { readTermLines } from './term-lines.ts';
import { isTurtle, readTurtle } from './turtle.ts';
import { type Part, partsOf } from './unpack.ts';
import { isXml, readXmlTerms } from './xml.ts';

export interface ReadOptions extends DecodeOptions {
  /** The official thesaurus that the files hold, which says how its ids become URIs. */
  source?: Source;
  /** Which labels to take from a file that has several languages. */
  language?: string;
  /** Hears how much of a file has been read, from 0 to 1, where that is known. */
  onProgress?: (name: string, fraction: number | undefined) => void;
}

export interface VocabularyFile {
  path: string;
  /** What messages call it. */
  name: string;
}

export interface ReadResult {
  terms: Term[];
  formats: string[];
  /** How many terms were left out because the file marks them as no longer in use. */
  withdrawn: number;
}

export const PLAIN_LIST = 'one term a line';
const THESAURUS_TEXT = 'thesaurus text';
/** Joining and indexing the terms needs the rest. */
const MOST_OF_HEAP = 0.65;
const WEB_PAGE = /^\s*(<\?xml[^>]*>\s*)?(<!--[\s\S]*?-->\s*)?<(!doctype html|html|head|body|meta|h1|title|script)\b/i;
const OTHER_DOCUMENT = /^(%PDF-|\{\\rtf|BZh\d|\d{5}[a-z]z {2}[a ]22\d{5})/;
const SEE_FORMATS = 'To see the formats that Fieldwise reads, run: fieldwise vocab add --help';

async function readYaml(input: Input, sink: Sink): Promise<void> {
  const document = parseDocument(await wholeText(input), { schema: 'failsafe' });
  const [fault] = document.errors;
  if (fault) throw malformed(input.name, fault.linePos?.[0].line ?? 1, fault.message.replace(/ at line [\s\S]*/, ''));
  readDocument(document.toJS(), sink);
}

const FORMATS: [format: string, fits: (input: Input) => boolean, read: (input: Input, sink: Sink) => Promise<void>][] =
  [
    ['Turtle or N-Triples', isTurtle, readTurtle],
    ['XML', isXml, readXmlTerms],
    ['JSON', isJson, readJson],
    ['MeSH text', isMeshText, readMeshText],
    [THESAURUS_TEXT, isThesaurusText, readThesaurusText],
    ['YAML', ({ head }) => /^terms:/m.test(head), readYaml],
    ['GeoNames', isGeoNames, readGeoNames],
  ];

/** Returns the name of the format. */
async function readInput(input: Input, sink: Sink): Promise<string> {
  if (WEB_PAGE.test(input.head)) {
    throw new UserError(
      `${input.name} is a web page, not a vocabulary.`,
      'Look on that page for a link to download the file itself.',
    );
  }
  if (OTHER_DOCUMENT.test(input.head))
    throw new UserError(`${input.name} is not in a format that holds a vocabulary Fieldwise can read.`, SEE_FORMATS);
  const [format, , read] = FORMATS.find(([, fits]) => fits(input)) ?? [];
  if (format && read) return read(input, sink).then(() => format);
  const dialect = tableDialect(input);
  await (dialect ? readTable(input, dialect, sink) : readTermLines(input, sink));
  return dialect ? 'table' : PLAIN_LIST;
}

async function readPart(part: Part, path: string, sink: Sink, { encoding, onNote }: DecodeOptions): Promise<string> {
  if (!('bytes' in part)) return readWorkbook(path, part.name, sink).then(() => 'Excel workbook');
  const notes: string[] = [];
  const text = decodeStream(part.bytes, part.name, { encoding, onNote: (note) => notes.push(note) });
  const format = await readInput(await openInput(part.name, text), sink);
  // TGM's text is published in Latin-1, so there the encoding is no guess.
  if (format !== THESAURUS_TEXT) for (const note of notes) onNote?.(note);
  return format;
}

function checkMemory(name: string): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < limit * MOST_OF_HEAP) return;
  throw new UserError(
    `${name} is too large for the memory that Fieldwise may use.`,
    'Add a part of it, or allow more memory by setting NODE_OPTIONS=--max-old-space-size=8000.',
  );
}

/** Several files make one vocabulary, as Getty's do. */
export async function readVocabularyFiles(
  files: readonly VocabularyFile[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const sink: Sink = {
    terms: new TermCollector(),
    graph: new Graph(options.language ?? 'en'),
    uriFor: uriMaker(options.source),
  };
  const formats = new Set<string>();
  for (const { path, name } of files) {
    const onRead = (fraction: number | undefined): void => {
      checkMemory(name);
      options.onProgress?.(name, fraction);
    };
    for await (const part of partsOf(path, name, onRead)) {
      formats.add(await readPart(part, path, sink, options));
    }
  }
  for (const draft of sink.graph.drafts()) sink.terms.add(draft);
  const terms = sink.terms.finish();
  const { withdrawn } = sink.graph;
  if (terms.length === 0) {
    const names = files.map(({ name }) => name).join(', ');
    if (withdrawn > 0)
      throw new UserError(`Every term in ${names} is marked as no longer in use.`, 'Add a file of current terms.');
    throw new UserError(`Found no terms in ${names}.`, SEE_FORMATS);
  }
  return { terms, formats: [...formats], withdrawn };
}
