/** How the store's costs grow with the catalog. Nothing here draws a screen. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Catalog } from '../src/catalog/types.ts';
import { packagePath } from '../src/support/paths.ts';
import type { Probe } from './catalog-probe.ts';
import { type Figure, growth, median, percentile, timed } from './figure.ts';
import { sampleCatalog, sampleRecord } from './sample-catalog.ts';

const STARTS = 7;
const SAVES = 40;

type Pair<Value> = [small: Value, large: Value];

/** Takes turns between the two catalogs, so that a busy moment falls on both. */
function inTurns<Result>(
  catalogs: Pair<Catalog>,
  rounds: number,
  measure: (catalog: Catalog, round: number) => Result,
): Pair<Result[]> {
  const results: Pair<Result[]> = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const side of [0, 1] as const) results[side].push(measure(catalogs[side], round));
  }
  return results;
}

function saving(catalogs: Pair<Catalog>): Figure[] {
  const saves = inTurns(catalogs, SAVES, (catalog, round) => timed(() => catalog.save(sampleRecord(100_000 + round))));
  const adds = inTurns(catalogs, STARTS, ({ folder }, round) => {
    const values = [
      '--set',
      `Title=Added ${round}`,
      '--set',
      `File Name=added${round}.jpg`,
      '--set',
      'Creator=Long, Fred',
    ];
    const command = [packagePath('dist', 'fieldwise.js'), 'add', '--catalog', folder, ...values];
    return timed(() => execFileSync(process.execPath, command, { stdio: 'ignore' }));
  });
  return [
    growth('Saving a record at 50,000 records against 100', saves.map(median), `median of ${SAVES} flushed saves`, 2),
    growth(
      '`add` at 50,000 records against 100',
      adds.map(median),
      `median of ${STARTS} whole runs, checks included`,
      2,
    ),
  ];
}

function opening(catalogs: Pair<Catalog>, script: string): Figure[] {
  const probe = (screen: string): Pair<Probe[]> =>
    inTurns(catalogs, STARTS, ({ folder }) =>
      JSON.parse(execFileSync(process.execPath, [script, folder, screen], { encoding: 'utf8' })),
    );
  const [list, wizard] = [probe('list'), probe('wizard')];
  const ready = (runs: Probe[]): number => median(runs.map(({ readyMs }) => readyMs));
  const keys = (runs: Probe[]): number[] => runs.flatMap(({ keysMs }) => keysMs);
  const search = 'four queries typed a letter at a time, 18 rows with their finding counts';
  return [
    growth(
      'Opening and finding unfinished work at 20,000 records against 200',
      wizard.map(ready),
      `median of ${STARTS} process starts`,
    ),
    {
      name: 'First uniqueness check of a title at 20,000 records',
      value: median(wizard[1].map(({ keysMs }) => keysMs[0] ?? 0)),
      unit: 'ms',
      method: `includes opening the index; later letters take ${median(keys(wizard[1])).toFixed(2)} ms (median)`,
    },
    growth(
      "The list's first rows at 20,000 records against 200",
      list.map(ready),
      `process start to 18 checked rows, median of ${STARTS}`,
      2,
    ),
    growth(
      'Search keystroke at 20,000 records against 200, median',
      list.map((runs) => median(keys(runs))),
      search,
      3,
    ),
    growth(
      'Search keystroke at 20,000 records against 200, p95',
      list.map((runs) => percentile(keys(runs), 0.95)),
      search,
      3,
    ),
    {
      name: 'Memory while searching 20,000 records',
      value: Math.max(...list[1].map(({ megabytes }) => megabytes)),
      unit: 'MB',
      target: { atMost: 300 },
      method: 'peak resident memory of those processes',
    },
  ];
}

/** Bundled like the program, in a folder that looks like the package. */
function bundleProbe(scratch: string): string {
  for (const name of ['package.json', 'profiles', 'vocab', 'dist']) symlinkSync(packagePath(name), join(scratch, name));
  const outfile = join(scratch, 'probe.mjs');
  const entryPoints = [packagePath('bench', 'catalog-probe.ts')];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['*/compile.ts', '*/portable.ts'],
  });
  return outfile;
}

export default async function (): Promise<Figure[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'fieldwise-bench-'));
  const make = (count: number): Promise<Catalog> => sampleCatalog(join(scratch, String(count)), count);
  try {
    return [
      ...saving([await make(100), await make(50_000)]),
      ...opening([await make(200), await make(20_000)], bundleProbe(scratch)),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
