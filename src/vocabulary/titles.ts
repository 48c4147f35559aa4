import { readBuiltData } from '../support/paths.ts';
import { knownSources } from './sources.ts';

let titles: Map<string, string> | undefined;

/** What people call a shipped list or a well-known thesaurus, without opening it. */
export function knownTitle(name: string): string | undefined {
  titles ??= new Map([
    ...Array.from(knownSources(), ([source, { title }]): [string, string] => [source, title]),
    ...Object.entries(readBuiltData<Record<string, string>>('vocab-titles.json')),
  ]);
  return titles.get(name);
}
