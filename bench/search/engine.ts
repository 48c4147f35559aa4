/** Measures one search engine on one vocabulary. It runs as a process of its own, so that memory is its alone. */
import { readFileSync } from 'node:fs';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { termsPath } from '../../src/vocabulary/store/places.ts';
import { openStored } from '../../src/vocabulary/store/stored-vocabulary.ts';
import { readTerms } from '../../src/vocabulary/store/terms-file.ts';

export interface Job {
  engine: 'Fieldwise' | 'MiniSearch' | 'fuse.js';
  folder: string;
  name: string;
  /** Run in order, each query once. */
  sets: Record<string, string[]>;
}

export interface Measured {
  /** Ours: from opening the files to the first result. The others: building their index from terms in memory. */
  readyMs: number;
  residentBytes: number;
  sets: Record<string, { ms: number; labels: string[] }[]>;
}

type Search = (query: string) => string[];

const SHOWN = 10;

/** The other engines get each label and variant as a document. Reading them is not timed. */
function prepare({ engine, folder, name }: Job): () => Search {
  if (engine === 'Fieldwise') {
    return () => {
      const vocabulary = openStored(folder, name);
      vocabulary.search('covered brigdes');
      return (query) => vocabulary.search(query, { limit: SHOWN }).map(({ term }) => term.label);
    };
  }
  const path = termsPath(folder, name);
  const names = [...readTerms(readFileSync(path), path)].flatMap(([{ label, variants = [] }]) =>
    [label, ...variants].map((text) => ({ text, label })),
  );
  const labelsAt = (places: number[]): string[] =>
    [...new Set(places.map((place) => names[place]?.label ?? ''))].slice(0, SHOWN);
  if (engine === 'fuse.js') {
    return () => {
      const fuse = new Fuse(names.map(({ text }) => text));
      return (query) => labelsAt(fuse.search(query, { limit: 3 * SHOWN }).map(({ refIndex }) => refIndex));
    };
  }
  return () => {
    const index = new MiniSearch({ fields: ['text'], searchOptions: { fuzzy: 0.25, prefix: true } });
    index.addAll(names.map(({ text }, id) => ({ id, text })));
    return (query) =>
      labelsAt(
        index
          .search(query)
          .slice(0, 3 * SHOWN)
          .map(({ id }) => id),
      );
  };
}

function timed<Result>(step: () => Result): [result: Result, ms: number] {
  const start = performance.now();
  return [step(), performance.now() - start];
}

const job = JSON.parse(readFileSync(0, 'utf8')) as Job;
const [search, readyMs] = timed(prepare(job));
const sets: Measured['sets'] = {};
for (const [set, queries] of Object.entries(job.sets)) {
  sets[set] = queries.map((query) => {
    const [labels, ms] = timed(() => search(query));
    return { ms, labels };
  });
}
globalThis.gc?.();
const residentBytes = process.memoryUsage.rss();
// Keeps the engine alive until its memory has been read.
search('');
process.stdout.write(JSON.stringify({ readyMs, residentBytes, sets } satisfies Measured));
