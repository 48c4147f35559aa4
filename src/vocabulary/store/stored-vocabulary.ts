/** Opens an added vocabulary: a short one whole, a long one through its index. */
import type { Term } from '../../profile/types.ts';
import { attempt } from '../../support/attempt.ts';
import { indexedVocabulary } from '../indexed-vocabulary.ts';
import { listVocabulary } from '../list-vocabulary.ts';
import { buildIndex, cell } from '../search/tables.ts';
import type { Vocabulary } from '../types.ts';
import { openSavedIndex, type SavedIndex, saveIndex } from './index-file.ts';
import { OpenFile } from './open-file.ts';
import { indexPath, termsPath } from './places.ts';
import { parseTerm, readHeader, readTerms } from './terms-file.ts';

/** Below this, indexing the terms afresh takes no time that a person would notice. */
const INDEXED_FROM_BYTES = 100_000;
const MOST_HEADER_BYTES = 16_384;

function indexTerms(file: OpenFile): SavedIndex<Uint32Array> {
  const starts: number[] = [];
  function* terms(): Generator<Term> {
    for (const [term, start] of readTerms(file.read(0, file.size), file.path)) {
      starts.push(start);
      yield term;
    }
  }
  const index = buildIndex(terms());
  starts.push(file.size);
  return { ...index, termStarts: Uint32Array.from(starts) };
}

export function openStored(folder: string, name: string): Vocabulary {
  const file = new OpenFile(termsPath(folder, name));
  const { title } = readHeader(file.read(0, MOST_HEADER_BYTES), file.path);
  if (file.size < INDEXED_FROM_BYTES) {
    const bytes = file.read(0, file.size);
    file.close();
    // Two people may have added the same term at the same moment.
    const distinct = new Map([...readTerms(bytes, file.path)].map(([term]) => [`${term.label}\n${term.uri}`, term]));
    return listVocabulary(name, { title, terms: [...distinct.values()] });
  }

  const stamp = `${file.size} ${file.changed}`;
  function rebuild(): SavedIndex {
    const built = indexTerms(file);
    // In a folder that cannot be written, the index serves from memory.
    attempt(() => saveIndex(indexPath(folder, name), stamp, built));
    return built;
  }
  const index = openSavedIndex(indexPath(folder, name), stamp) ?? rebuild();
  return indexedVocabulary(name, {
    title,
    size: index.termStarts.length - 1,
    openIndex: () => index,
    termAt(number: number): Term {
      const line = file.read(cell(index.termStarts, number), cell(index.termStarts, number + 1)).toString();
      return parseTerm(line, file.path, `at term ${number + 1}`);
    },
  });
}
