/** Turtle, and N-Triples, which is a plain form of it. */
import { EventEmitter } from 'node:events';
import { Parser, type Term } from 'n3';
import type { Value } from './graph.ts';
import { firstLines, type Input, malformed, type Sink } from './input.ts';

const FIRST_STATEMENT =
  /^\s*(@prefix\s|@base\s|PREFIX\s+[\w.-]*:|BASE\s+<|(<[a-z]+:[^\s<>"]*>|_:\S+)(\s+(<|a\s)|\s*$))/i;

export function isTurtle(input: Input): boolean {
  const first = firstLines(input, 1000).find((line) => !/^\s*#/.test(line)) ?? '';
  // A line such as <rdf:RDF> is XML.
  return FIRST_STATEMENT.test(first) && !/^\s*<\w+:\w+>/.test(first);
}

function idOf({ termType, value }: Term): string {
  return termType === 'BlankNode' ? `_:${value}` : value;
}

function toValue(term: Term): Value {
  return term.termType === 'Literal' ? { text: term.value, language: term.language } : idOf(term);
}

export async function readTurtle(input: Input, { graph }: Sink): Promise<void> {
  const feed = new EventEmitter();
  let failure: (Error & { context?: { line?: number } }) | undefined;
  // Read as N-Triples, the relative addresses in some of id.loc.gov's files would be refused.
  new Parser().parse(feed as never, (error, quad) => {
    if (error) failure ??= error;
    else if (quad) graph.add(idOf(quad.subject), quad.predicate.value, toValue(quad.object));
  });
  for await (const chunk of input.text) {
    feed.emit('data', chunk);
    if (failure) break;
  }
  if (!failure) feed.emit('end');
  if (!failure) return;
  const detail = failure.message.replace(/ on line \d+\.$/, '').slice(0, 120);
  throw malformed(input.name, failure.context?.line ?? 1, `it is damaged or cut short (${detail})`);
}
