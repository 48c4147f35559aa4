/** The lists that ship. The build indexes them, so that a first look-up does not have to. */
import { existsSync } from 'node:fs';
import type { TermList } from '../profile/types.ts';
import { builtDataPath, readBuiltData } from '../support/paths.ts';
import { listVocabulary } from './list-vocabulary.ts';
import { buildIndex } from './search/tables.ts';
import { openSavedIndex, saveIndex } from './store/index-file.ts';
import { namesIn } from './store/places.ts';
import type { Vocabulary } from './types.ts';

/** Every build writes a list and its index together, so there is no other state to tell apart. */
const STAMP = 'shipped';

const listFile = (name: string): string => `vocab/${name}.json`;
const indexFile = (name: string): string => builtDataPath(`vocab/${name}.index`);

export function shippedNames(): string[] {
  return namesIn(builtDataPath('vocab'), '.json');
}

export function isShipped(name: string): boolean {
  return existsSync(builtDataPath(listFile(name)));
}

export function shippedList(name: string): TermList {
  return readBuiltData<TermList>(listFile(name));
}

export function openShipped(name: string): Vocabulary {
  return listVocabulary(name, shippedList(name), () => openSavedIndex(indexFile(name), STAMP));
}

export function indexShipped(name: string): void {
  const { terms } = shippedList(name);
  saveIndex(indexFile(name), STAMP, { ...buildIndex(terms), termStarts: new Uint32Array() });
}
