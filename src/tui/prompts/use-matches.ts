import { useEffect, useRef, useState } from 'react';
import type { ItemSource } from '../../dialog/prompts.ts';

/** A search that took longer than this is put off until typing pauses. */
const QUICK_MS = 20;
const PAUSE_MS = 200;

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
    const timer = setTimeout(() => setFound(search()), took.current > QUICK_MS ? PAUSE_MS : 0);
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
