import { createInterface } from 'node:readline';
import type { Field, Term } from '../../profile/types.ts';
import type { RuleContext } from '../../rules/types.ts';
import { UserError } from '../../support/errors.ts';
import type { ContextOptions } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, printJson, tell } from '../output.ts';
import { findTarget, howToGet, openReach } from '../vocab-reach.ts';
import { hanging, leadingTo } from '../vocab-text.ts';

interface Options extends ContextOptions {
  limit: number;
}

interface Hit {
  label: string;
  uri: string | null;
  via?: string;
  definition?: string;
  /** For a field: what choosing it writes. */
  values?: string[];
}

type Search = (query: string) => Hit[];

function toHit(label: string, term: Term | undefined, via: string | undefined, definition: string | undefined): Hit {
  return { label, uri: term?.uri ?? null, via, definition };
}

/** A field is searched as the wizard would search it. */
async function fieldSearch(field: Field, context: RuleContext, limit: number): Promise<Search> {
  const { choicesFor, hasChoices } = await import('../../rules/choices.ts');
  if (!hasChoices(field)) {
    throw new UserError(
      `${field.label} has no list of terms.`,
      `To see what it takes, run: fieldwise explain ${field.id}`,
    );
  }
  const [firstList, ...others] = field.vocabulary?.lists ?? [];
  if (firstList && ![firstList, ...others].some((name) => context.library.get(name))) {
    tell(`No thesaurus has been added for ${field.label}. ${howToGet(firstList)}`);
  }
  return (query) =>
    choicesFor(field, query, {}, context)
      .items.slice(0, limit)
      .map(({ label, term, via, note, values }) => ({ ...toHit(label, term, via, note), values }));
}

async function openSearch(name: string, options: Options): Promise<Search> {
  const target = findTarget(name, await openReach(options));
  if ('field' in target) return fieldSearch(target.field, target.context, options.limit);
  return (query) =>
    target.vocabulary.search(query, options).map(({ term, via }) => toHit(term.label, term, via, term.definition));
}

export async function run([name, words]: [string, string[]], options: Options): Promise<ExitStatus> {
  const search = await openSearch(name, options);
  const query = words.join(' ');
  if (query === '-') {
    for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
      printJson(line.trim() ? search(line.trim()) : [], 0);
    }
    return 0;
  }
  const hits = search(query);
  if (hits.length === 0) tell(`Nothing matches "${query}". Try fewer words, or another word for the same thing.`);
  if (options.json) printJson(hits);
  else {
    for (const { label, via, definition } of hits) {
      print(leadingTo(label, via));
      if (definition) print(hanging('    ', definition));
    }
  }
  return 0;
}
