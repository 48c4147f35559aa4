import { statSync } from 'node:fs';
import type { Profile, TermList } from '../profile/types.ts';
import { listVocabulary } from './list-vocabulary.ts';
import { isShipped, openShipped, shippedNames } from './shipped.ts';
import { changeCount } from './store/changes.ts';
import { isSafeName, namesIn, termsPath, vocabularyFolder } from './store/places.ts';
import { openStored } from './store/stored-vocabulary.ts';
import type { Library, Vocabulary } from './types.ts';

export { listVocabulary };

export interface LibraryOptions {
  profile?: Profile;
  catalogFolder?: string;
}

export type Origin = 'catalog' | 'user' | 'profile' | 'shipped';

interface Found {
  origin: Origin;
  /** Differs whenever the terms may have. */
  state: string;
  open(): Vocabulary;
}

/** How long a vocabulary is trusted before the disk is asked again. An import asks for one at every value. */
const FRESH_FOR_MS = 250;

function addedFolders({ catalogFolder }: LibraryOptions): [Origin, string][] {
  const user: [Origin, string] = ['user', vocabularyFolder()];
  return catalogFolder === undefined ? [user] : [['catalog', vocabularyFolder(catalogFolder)], user];
}

/** Nothing where the file, or a folder above it, is missing or closed to this person. */
function fileState(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${path} ${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  } catch {
    return undefined;
  }
}

function find(name: string, options: LibraryOptions): Found | undefined {
  for (const [origin, folder] of isSafeName(name) ? addedFolders(options) : []) {
    const state = fileState(termsPath(folder, name));
    if (state) return { origin, state, open: () => openStored(folder, name) };
  }
  const lists = options.profile?.lists ?? {};
  if (Object.hasOwn(lists, name)) {
    return { origin: 'profile', state: 'profile', open: () => listVocabulary(name, lists[name] as TermList) };
  }
  if (!isSafeName(name) || !isShipped(name)) return undefined;
  return { origin: 'shipped', state: 'shipped', open: () => openShipped(name) };
}

/** Nothing is read until a vocabulary is asked for. One that is added, changed or removed meanwhile is noticed. */
export function openLibrary(options: LibraryOptions = {}): Library {
  const known = new Map<string, { vocabulary?: Vocabulary; state?: string; checked: number; changes: number }>();
  return {
    get(name: string): Vocabulary | undefined {
      const earlier = known.get(name);
      // The first use of `performance` loads a dozen modules.
      const checked = process.uptime() * 1000;
      if (earlier?.changes === changeCount() && checked - earlier.checked < FRESH_FOR_MS) return earlier.vocabulary;
      const found = find(name, options);
      const vocabulary = found?.state === earlier?.state ? earlier?.vocabulary : found?.open();
      known.set(name, { vocabulary, state: found?.state, checked, changes: changeCount() });
      return vocabulary;
    },
  };
}

/** The name of every vocabulary within reach, and where the one that is used under that name comes from. */
export function listOrigins(options: LibraryOptions = {}): Map<string, Origin> {
  const names = [
    ...addedFolders(options).flatMap(([, folder]) => namesIn(folder)),
    ...Object.keys(options.profile?.lists ?? {}),
    ...shippedNames(),
  ];
  return new Map(names.map((name) => [name, find(name, options)?.origin ?? 'shipped']));
}
