import Fuse from 'fuse.js';
import type { TermList } from '../profile/types.ts';
import { fold } from '../support/text.ts';
import type { Match, Vocabulary } from './types.ts';

const keyOf = (text: string): string => fold(text).replace(/s\b/g, '');

/** A vocabulary of terms that are already in memory. */
export function listVocabulary(name: string, { title, terms }: TermList): Vocabulary {
  const named = terms.flatMap((term) =>
    [term.label, ...(term.codes ?? []), ...(term.variants ?? [])].map((text) => ({ term, text })),
  );
  const all = [...named, ...terms.flatMap((term) => (term.everyday ?? []).map((text) => ({ term, text })))];
  const toMatch = ({ term, text }: (typeof all)[number], query: string, score: number): Match => ({
    term,
    ...(text === term.label ? {} : { via: text }),
    ranges: [[0, text.length]],
    closeness: keyOf(text) === keyOf(query) ? 'same' : 'near',
    score,
  });
  const byKey = new Map<string, typeof named>();
  for (const entry of named) byKey.set(keyOf(entry.text), [...(byKey.get(keyOf(entry.text)) ?? []), entry]);
  const fuse = new Fuse(all, { keys: ['text'], threshold: 0.3, includeScore: true });
  return {
    name,
    title,
    size: terms.length,
    lookup: (text) =>
      (byKey.get(keyOf(text)) ?? [])
        .map((entry) => toMatch(entry, text, entry.text === entry.term.label ? 0 : 0.1))
        .sort((a, b) => a.score - b.score),
    search: (query, { limit = 10 } = {}) =>
      fuse
        .search(query)
        .map(({ item, score }) => toMatch(item, query, score ?? 0))
        .filter((match, place, matches) => matches.findIndex(({ term }) => term === match.term) === place)
        .slice(0, limit),
    list: (limit) => terms.slice(0, limit),
  };
}
