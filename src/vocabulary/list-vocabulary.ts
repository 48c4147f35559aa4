import type { Term, TermList } from '../profile/types.ts';
import { indexedVocabulary } from './indexed-vocabulary.ts';
import { buildIndex, type Index } from './search/tables.ts';
import type { Vocabulary } from './types.ts';

/** A vocabulary of terms that are already in memory. Without a saved index, one is made at the first look-up or search. */
export function listVocabulary(
  name: string,
  { title, terms }: TermList,
  savedIndex?: () => Index | undefined,
): Vocabulary {
  return indexedVocabulary(name, {
    title,
    size: terms.length,
    termAt: (number) => terms[number] as Term,
    openIndex: () => savedIndex?.() ?? buildIndex(terms),
  });
}
