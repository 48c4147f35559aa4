/** One ranking for every vocabulary, whether its terms and index are in memory or on disk. */
import type { Term } from '../profile/types.ts';
import { highlight } from './search/highlight.ts';
import { findNamed, type NamedMatch } from './search/named.ts';
import { cell, type Index } from './search/tables.ts';
import { type ScoredName, WordSearch } from './search/word-search.ts';
import { type Name, namesOf, wordsOf } from './search/words.ts';
import type { Match, SearchOptions, Vocabulary } from './types.ts';

export interface TermSource {
  title: string;
  size: number;
  termAt(number: number): Term;
  /** Called when the index is first needed. */
  openIndex(): Index;
}

const DEFAULT_LIMIT = 10;
/** How many equally good terms beyond the limit are read, in case the catalog uses one of them. */
const MOST_TIES = 200;
/** Matches that are this much worse than the best are noise beside it. */
const WIDEST_SPREAD = 1.2;
const LONGEST_QUERY = 1000;

/** The first match for each term, by the term's number. */
function oncePerTerm(named: NamedMatch[]): Map<number, Match> {
  const matches = new Map<number, Match>();
  for (const { termNumber, match } of named) if (!matches.has(termNumber)) matches.set(termNumber, match);
  return matches;
}

export function indexedVocabulary(name: string, { title, size, termAt, openIndex }: TermSource): Vocabulary {
  let opened: Index | undefined;
  let wordSearch: WordSearch | undefined;
  const index = (): Index => {
    opened ??= openIndex();
    return opened;
  };

  function toMatch(term: Term, { name: number, score, typedAt }: ScoredName): Match {
    const { kind, text } = namesOf(term)[cell(index().tables.nameSlot, number)] as Name;
    return {
      term,
      ...(kind === 'label' ? {} : { via: text }),
      ranges: highlight(text, typedAt),
      closeness: 'near',
      score,
    };
  }

  function lookup(text: string): Match[] {
    const named = findNamed(text, index().tables, termAt)
      .filter(({ kind }) => kind !== 'everyday')
      .sort((a, b) => Number(b.kind === 'label') - Number(a.kind === 'label'));
    return [...oncePerTerm(named).values()];
  }

  function search(query: string, { limit = DEFAULT_LIMIT, usage }: SearchOptions = {}): Match[] {
    const { tables } = index();
    const matches = oncePerTerm(findNamed(query, tables, termAt));
    const words = wordsOf(query.slice(0, LONGEST_QUERY));
    wordSearch ??= new WordSearch(index());
    const scored = words.length > 0 ? wordSearch.find(words) : [];
    const worstShown = (matches.size > 0 ? 0 : (scored[0]?.score ?? 0)) + WIDEST_SPREAD;
    let lastScore = 0;
    for (const found of scored) {
      const isTie = usage !== undefined && found.score === lastScore && matches.size < limit + MOST_TIES;
      if (found.score > worstShown || (matches.size >= limit && !isTie)) break;
      const termNumber = cell(tables.nameTerm, found.name);
      if (!matches.has(termNumber)) matches.set(termNumber, toMatch(termAt(termNumber), found));
      lastScore = found.score;
    }
    return [...matches.values()]
      .map((match) => ({ match, uses: usage?.(match.term.label) ?? 0 }))
      .sort((a, b) => a.match.score - b.match.score || b.uses - a.uses)
      .slice(0, limit)
      .map(({ match }) => match);
  }

  const list = (limit: number = size): Term[] => Array.from({ length: Math.min(limit, size) }, (_, at) => termAt(at));
  return { name, title, size, lookup, search, list };
}
