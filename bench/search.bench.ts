/** Vocabulary search beside plain fuse.js and MiniSearch, on all of TGM and LCSH. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packagePath } from '../src/support/paths.ts';
import { oneLine } from '../src/support/text.ts';
import { readVocabularyFiles } from '../src/vocabulary/read/read-files.ts';
import { knownSources } from '../src/vocabulary/sources.ts';
import { saveVocabulary } from '../src/vocabulary/store/changes.ts';
import { type Figure, median, ms, percentile } from './figure.ts';
import type { Job, Measured } from './search/engine.ts';
import { generateQueries, type Query, readQueries } from './search/queries.ts';

const SEED = 20_260_401;
const HELD_OUT_PER_KIND = 150;
/** The other engines are too slow to be given everything: they get one query in so many. */
const ONE_IN = { typed: 20, heldOut: 10, fuseOnLcsh: 150 };

interface Trial {
  name: string;
  folder: string;
  sample: Query[];
  heldOut: Query[];
}

const everyNth = <Item>(items: Item[], step: number): Item[] => items.filter((_, place) => place % step === 0);
const texts = (queries: Query[]): string[] => queries.map(({ query }) => query);
const times = (run: Measured, set: string): number[] => (run.sets[set] ?? []).map(({ ms }) => ms);
const p95 = (run: Measured, set: string): number => percentile(times(run, set), 0.95);

async function prepareTrial(folder: string, name: string, file: string): Promise<Trial> {
  const path = packagePath('..', 'shared', 'vocabularies', name, file);
  const { terms } = await readVocabularyFiles([{ path, name }], { source: knownSources().get(name) });
  saveVocabulary(folder, name, { title: name }, terms);
  const sample = readQueries(packagePath('..', 'shared', 'search', `${name}-queries.tsv`));
  return { name, folder, sample, heldOut: generateQueries(terms, sample, HELD_OUT_PER_KIND, SEED) };
}

function measure(engine: Job['engine'], { name, folder }: Trial, sets: Job['sets']): Measured {
  const input = JSON.stringify({ engine, folder, name, sets } satisfies Job);
  const output = execFileSync(process.execPath, ['--expose-gc', join(folder, 'engine.cjs')], {
    input,
    maxBuffer: 1 << 28,
  });
  return JSON.parse(output.toString()) as Measured;
}

/** The share of queries whose meant term is among the first `depth` results, as a percentage. */
function found(run: Measured, set: string, queries: Query[], depth: number): number {
  const hits = queries.filter(({ term }, place) =>
    run.sets[set]?.[place]?.labels.slice(0, depth).includes(oneLine(term.normalize())),
  );
  return (100 * hits.length) / queries.length;
}

function accuracy(
  trial: Trial,
  ours: Measured,
  others: Record<string, Measured>,
  targets: [first: number, topFive: number],
): Figure[] {
  return (['sample', 'heldOut'] as const).flatMap((set) =>
    [1, 5].map((depth, place): Figure => {
      const queries = trial[set];
      const theirs = set === 'sample' ? queries : everyNth(queries, ONE_IN.heldOut);
      const beside = Object.entries(others).map(
        ([engine, run]) => `${engine} ${found(run, set, theirs, depth).toFixed(1)}%`,
      );
      const about =
        set === 'sample'
          ? `${queries.length} shared queries`
          : `${queries.length} queries of the same kinds for other terms, generated from seed ${SEED}, with words cut to 4-6 letters. On one in ${ONE_IN.heldOut} of them`;
      return {
        name: `${trial.name.toUpperCase()}${set === 'sample' ? '' : ', held out'}: meant term ${depth === 1 ? 'first' : 'in top five'}`,
        value: found(ours, set, queries, depth),
        unit: '%',
        ...(set === 'sample' ? { target: { atLeast: targets[place] as number } } : {}),
        method: `${about}: ${beside.join(', ')}`,
      };
    }),
  );
}

function accuracySets({ sample, heldOut }: Trial, step: number): Job['sets'] {
  return { sample: texts(sample), heldOut: texts(everyNth(heldOut, step)) };
}

function tgmFigures(trial: Trial): Figure[] {
  const ours = measure('Fieldwise', trial, accuracySets(trial, 1));
  const mini = measure('MiniSearch', trial, accuracySets(trial, ONE_IN.heldOut));
  const fuse = measure('fuse.js', trial, accuracySets(trial, ONE_IN.heldOut));
  return [
    ...accuracy(trial, ours, { MiniSearch: mini, 'fuse.js': fuse }, [97, 99.5]),
    {
      name: 'TGM query, p95',
      value: p95(ours, 'sample'),
      unit: 'ms',
      method: `Shared queries. MiniSearch (fuzzy 0.25, prefix) ${ms(p95(mini, 'sample'))}; fuse.js (defaults) ${ms(p95(fuse, 'sample'))}`,
    },
  ];
}

function lcshFigures(trial: Trial): Figure[] {
  const typedOut = texts(everyNth(trial.sample, ONE_IN.typed));
  const typed = typedOut.flatMap((query) => Array.from(query, (_, place) => query.slice(0, place + 1)));
  const ours = measure('Fieldwise', trial, { typed, ...accuracySets(trial, 1) });
  const mini = measure('MiniSearch', trial, { typed, ...accuracySets(trial, ONE_IN.heldOut) });
  const fuse = measure('fuse.js', trial, { sample: texts(everyNth(trial.sample, ONE_IN.fuseOnLcsh)) });
  const megabytes = ({ residentBytes }: Measured): string => `${Math.round(residentBytes / 1e6)} MB`;
  return [
    ...accuracy(trial, ours, { MiniSearch: mini }, [97, 99]),
    {
      name: 'LCSH query, p95, every prefix included',
      value: p95(mini, 'typed') / p95(ours, 'typed'),
      unit: 'times faster than MiniSearch',
      target: { atLeast: 20 },
      method: `${ms(p95(ours, 'typed'))} against ${ms(p95(mini, 'typed'))}, over the ${typed.length} prefixes, in typing order, of one shared query in ${ONE_IN.typed}. Ours remembers the words already typed`,
    },
    {
      name: 'LCSH query, p95, whole queries only',
      value: p95(mini, 'sample') / p95(ours, 'sample'),
      unit: 'times faster than MiniSearch',
      method: `${ms(p95(ours, 'sample'))} against ${ms(p95(mini, 'sample'))} on all shared queries. fuse.js: median ${ms(median(times(fuse, 'sample')))} on ${times(fuse, 'sample').length} of them, too few to judge its ranking`,
    },
    {
      name: 'Opening LCSH to first result',
      value: mini.readyMs / ours.readyMs,
      unit: 'times faster than MiniSearch builds its index',
      target: { atLeast: 20 },
      method: `${ms(ours.readyMs)} against ${ms(mini.readyMs)}, once each in a new process, with the index that "vocab add" wrote in the system's file cache`,
    },
    {
      name: 'Memory with LCSH open',
      value: ours.residentBytes / mini.residentBytes,
      unit: "of MiniSearch's",
      target: { atMost: 0.25 },
      method: `${megabytes(ours)} against ${megabytes(mini)} (fuse.js ${megabytes(fuse)}): the whole process's resident memory after its queries and a garbage collection`,
    },
  ];
}

export default async function (): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwise-search-'));
  try {
    // Bundled, so that no TypeScript loader counts toward an engine's memory.
    const entryPoints = [packagePath('bench', 'search', 'engine.ts')];
    buildSync({ entryPoints, outfile: join(folder, 'engine.cjs'), bundle: true, platform: 'node', logLevel: 'error' });
    return [
      ...tgmFigures(await prepareTrial(folder, 'tgm', 'tgm1-2009-01-05.txt.gz')),
      ...lcshFigures(await prepareTrial(folder, 'lcsh', 'lcsh-labels.csv.gz')),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
