import { lazy } from '../support/memo.ts';
import { readBuiltData } from '../support/paths.ts';
import { knownSources } from './sources.ts';

const titles = lazy(
  (): Map<string, string> =>
    new Map([
      ...Array.from(knownSources(), ([name, { title }]): [string, string] => [name, title]),
      ...Object.entries(readBuiltData<Record<string, string>>('vocab-titles.json')),
    ]),
);

/** What people call a shipped list or a well-known thesaurus, without opening it. */
export function knownTitle(name: string): string | undefined {
  return titles().get(name);
}
