import { UserError } from '../../support/errors.ts';
import { listed } from '../../support/text.ts';
import type { Match, Vocabulary } from '../../vocabulary/types.ts';
import type { ContextOptions } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, printJson } from '../output.ts';
import { findTarget, openReach } from '../vocab-reach.ts';
import { hanging, leadingTo } from '../vocab-text.ts';

const MOST_SUGGESTIONS = 3;

async function vocabulariesCalled(name: string, options: ContextOptions): Promise<Vocabulary[]> {
  const target = findTarget(name, await openReach(options));
  if ('vocabulary' in target) return [target.vocabulary];
  const { listsOf } = await import('../../rules/terms/lists.ts');
  const lists = listsOf({ ...target.context, field: target.field });
  if (lists.length > 0) return lists;
  throw new UserError(
    `${target.field.label} has no list or added thesaurus to show a term from.`,
    'Name one of those that "fieldwise vocab list" shows.',
  );
}

function describe({ term, via }: Match): string {
  const parts: [string, string | string[] | undefined][] = [
    ['Note', term.definition],
    ['Used for', term.variants],
    ['Codes', term.codes],
    ['Broader', term.broader],
    ['Narrower', term.narrower],
    ['Related', term.related],
    ['URI', term.uri],
  ];
  const lines = parts.flatMap(([heading, value]) =>
    value?.length ? [hanging(`  ${heading.padEnd(10)}`, [value].flat().join('; '))] : [],
  );
  return [leadingTo(term.label, via), ...lines].join('\n');
}

export async function run([name, words]: [string, string[]], options: ContextOptions): Promise<ExitStatus> {
  const text = words.join(' ');
  const vocabularies = await vocabulariesCalled(name, options);
  const named = vocabularies.flatMap((vocabulary) => vocabulary.lookup(text)).sort((a, b) => a.score - b.score);
  // Several terms can share a label, and a variant can lead to several.
  const matches = named.filter(({ score }) => score === named[0]?.score);
  if (matches.length === 0) {
    const near = vocabularies
      .flatMap((vocabulary) => vocabulary.search(text, { limit: MOST_SUGGESTIONS }))
      .sort((a, b) => a.score - b.score)
      .slice(0, MOST_SUGGESTIONS)
      .map(({ term }) => `"${term.label}"`);
    throw new UserError(
      `"${text}" is not a term in ${name}.`,
      near.length > 0 ? `Did you mean ${listed(near, 'or')}?` : 'Look for it with: fieldwise vocab search',
    );
  }
  if (options.json)
    printJson(matches.map(({ term, via }) => ({ uri: null, broader: [], narrower: [], related: [], ...term, via })));
  else print(matches.map(describe).join('\n\n'));
  return 0;
}
