/** The lasting form of an added vocabulary: a line of JSON that describes it, then a line of JSON for each term. */

import type { Term } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { isTexts } from '../../support/json.ts';

export const TERMS_FORMAT = 'fieldwise-vocabulary';
const TERMS_VERSION = 1;
const NEWLINE = 0x0a;
const LISTS = ['codes', 'variants', 'everyday', 'broader', 'narrower', 'related', 'under'] as const;

export interface About {
  title: string;
  /** Whose terms these are, or the file that they came from. */
  source?: string;
  /** When, as an ISO date and time. */
  added?: string;
}

export function headerLine(about: About): string {
  return `${JSON.stringify({ format: TERMS_FORMAT, version: TERMS_VERSION, ...about })}\n`;
}

export function termLine(term: Term): string {
  return `${JSON.stringify(term)}\n`;
}

function parseObject(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line.trim()));
  } catch {
    return {};
  }
}

function damaged(path: string, where: string): UserError {
  return new UserError(
    `The vocabulary file ${path} is damaged ${where}.`,
    'Mend that line, or add the vocabulary again with: fieldwise vocab add',
  );
}

/** `bytes` are the start of the file. */
export function readHeader(bytes: Buffer, path: string): About {
  const end = bytes.indexOf(NEWLINE);
  const { format, version, ...about } = parseObject(bytes.toString('utf8', 0, end < 0 ? bytes.length : end));
  if (format !== TERMS_FORMAT || typeof version !== 'number') throw damaged(path, 'at line 1');
  if (version > TERMS_VERSION) {
    throw new UserError(`${path} was written by a newer Fieldwise.`, 'Update Fieldwise, or add the vocabulary again.');
  }
  if (typeof about.title !== 'string') throw damaged(path, 'at line 1');
  return about as unknown as About;
}

export function parseTerm(line: string, path: string, where: string): Term {
  const term = parseObject(line);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isWhole =
    isText(term.label) &&
    [term.uri, term.definition].every((value) => value === undefined || isText(value)) &&
    LISTS.map((key) => term[key]).every((list) => list === undefined || isTexts(list));
  if (!isWhole) throw damaged(path, where);
  return term as Term;
}

/** Each term in a whole file, with the byte at which its line starts. */
export function* readTerms(bytes: Buffer, path: string): Generator<[term: Term, start: number]> {
  let line = 1;
  for (let start = bytes.indexOf(NEWLINE) + 1; start > 0 && start < bytes.length; ) {
    const next = bytes.indexOf(NEWLINE, start) + 1;
    const text = bytes.toString('utf8', start, next || bytes.length);
    line++;
    if (text.trim()) yield [parseTerm(text, path, `at line ${line}`), start];
    start = next;
  }
}
