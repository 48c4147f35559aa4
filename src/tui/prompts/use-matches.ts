import { useEffect, useRef, useState } from 'react';
import type { ItemSource } from '../../dialog/prompts.ts';

/** After a search that took longer than this, the next waits for a pause in typing as long as that search. */
const QUICK_MS = 20;
const LONGEST_PAUSE_MS = 200;

interface Matches<T> {
  /** The latest found, which may be for an earlier query. */
  shown: ItemSource<T>;
  /** Those for the query as it is now, for a key that acts on them. */
  current(): ItemSource<T>;
}

/** Searches after a key has been echoed, and once for a burst of keys. */
export function useMatches<T>(find: (query: string) => ItemSource<T>, query: string): Matches<T> {
  const took = useRef(0);

  function search(): { query: string; source: ItemSource<T> } {
    const started = performance.now();
    const source = find(query);
    took.current = performance.now() - started;
    return { query, source };
  }

  const [found, setFound] = useState(search);
  useEffect(() => {
    if (found.query === query) return;
    const pause = took.current > QUICK_MS ? Math.min(took.current, LONGEST_PAUSE_MS) : 0;
    const timer = setTimeout(() => setFound(search()), pause);
    return () => clearTimeout(timer);
  });

  return {
    shown: found.source,
    current(): ItemSource<T> {
      const fresh = found.query === query ? found : search();
      setFound(fresh);
      return fresh.source;
    },
  };
}
