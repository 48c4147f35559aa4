import { readBuiltData } from '../support/paths.ts';
import { knownSources } from './sources.ts';

/** What people call a shipped list or a well-known thesaurus, without opening it. */
export function knownTitle(name: string): string | undefined {
  const shipped = new Map(Object.entries(readBuiltData<Record<string, string>>('vocab-titles.json')));
  return shipped.get(name) ?? knownSources().get(name)?.title;
}
