/** A file's text as a stream, with enough of its start at hand to tell its format. */
import { UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import type { TermCollector } from './collector.ts';
import type { Graph } from './graph.ts';

export interface Input {
  /** What messages call the file. */
  name: string;
  head: string;
  /** All of the text, the head included. It can be read once. */
  text: AsyncIterable<string>;
}

/** Where a reader puts what it finds. */
export interface Sink {
  terms: TermCollector;
  graph: Graph;
  uriFor(id: string): string | undefined;
}

const HEAD_CHARACTERS = 64_000;
/** For a line, and for a JSON or YAML document, which are read whole. */
const MOST_WHOLE_CHARACTERS = 100_000_000;

export async function openInput(name: string, chunks: AsyncGenerator<string>): Promise<Input> {
  let head = '';
  while (head.length < HEAD_CHARACTERS) {
    const { done, value } = await chunks.next();
    if (done) break;
    head += value;
  }
  async function* text(): AsyncGenerator<string> {
    yield head;
    yield* chunks;
  }
  return { name, head, text: text() };
}

export function malformed(name: string, line: number, problem: string): UserError {
  return new UserError(
    `Could not read ${name}, at line ${line}: ${problem}.`,
    'Mend that line, or download or save the file again.',
  );
}

function tooLong(name: string, line: number): UserError {
  return malformed(
    name,
    line,
    `more than ${counted(MOST_WHOLE_CHARACTERS, 'character')} would have to be read at once`,
  );
}

/** Each line with its number, whatever the line endings. */
export async function* linesOf({ name, text }: Input): AsyncGenerator<[line: string, number: number]> {
  let number = 0;
  let rest = '';
  let afterReturn = false;
  for await (const chunk of text) {
    const lines = chunk.slice(afterReturn && chunk.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    afterReturn = chunk.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const line of lines) yield [line, ++number];
    if (rest.length > MOST_WHOLE_CHARACTERS) throw tooLong(name, number + 1);
  }
  if (rest) yield [rest, number + 1];
}

export async function wholeText({ name, text }: Input): Promise<string> {
  let all = '';
  for await (const chunk of text) {
    all += chunk;
    if (all.length > MOST_WHOLE_CHARACTERS) throw tooLong(name, 1);
  }
  return all;
}

/** The first lines that hold anything, without one that the head may have cut in two. */
export function firstLines({ head }: Input, count: number = 40): string[] {
  const lines = head.split(/\r\n?|\n/);
  if (head.length >= HEAD_CHARACTERS && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim()).slice(0, count);
}
