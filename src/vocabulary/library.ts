import { existsSync } from 'node:fs';
import type { Profile, TermList } from '../profile/types.ts';
import { builtDataPath, readBuiltData } from '../support/paths.ts';
import { listVocabulary } from './list-vocabulary.ts';
import type { Library, Vocabulary } from './types.ts';

export { listVocabulary };

export interface LibraryOptions {
  profile?: Profile;
  catalogFolder?: string;
}

export function openLibrary({ profile }: LibraryOptions = {}): Library {
  const opened = new Map<string, Vocabulary>();
  return {
    get(name: string): Vocabulary | undefined {
      if (opened.has(name)) return opened.get(name);
      const file = `vocab/${name}.json`;
      const list =
        profile?.lists[name] ?? (existsSync(builtDataPath(file)) ? readBuiltData<TermList>(file) : undefined);
      if (list) opened.set(name, listVocabulary(name, list));
      return opened.get(name);
    },
  };
}
