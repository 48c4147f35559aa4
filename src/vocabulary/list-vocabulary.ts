import type { Term, TermList } from '../profile/types.ts';
import { indexedVocabulary } from './indexed-vocabulary.ts';
import { buildIndex } from './search/tables.ts';
import type { Vocabulary } from './types.ts';

/** A vocabulary of terms that are already in memory. They are indexed at the first look-up or search. */
export function listVocabulary(name: string, { title, terms }: TermList): Vocabulary {
  return indexedVocabulary(name, {
    title,
    size: terms.length,
    termAt: (number) => terms[number] as Term,
    openIndex: () => buildIndex(terms),
  });
}
