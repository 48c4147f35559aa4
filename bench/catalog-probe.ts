/** Run in a fresh process by catalog.bench.ts: opens a catalog as the wizard or the list does, and prints timings. */

import { openCatalog } from '../src/catalog/open.ts';
import { timed } from './figure.ts';
import { SAMPLE_QUERIES } from './sample-catalog.ts';

const SCREENFUL = 18;

export interface Probe {
  /** From the start of the process. */
  readyMs: number;
  keysMs: number[];
  megabytes: number;
}

function typing(texts: string[], onKey: (typed: string) => unknown): number[] {
  return texts.flatMap((text) => [...text].map((_, at) => timed(() => onKey(text.slice(0, at + 1)))));
}

const [folder = '', screen] = process.argv.slice(2);
const catalog = await openCatalog(folder);
const showList = (query: string): unknown =>
  catalog
    .browse({ query })
    .slice(0, SCREENFUL)
    .map(({ errors, warnings }) => errors + warnings);
if (screen === 'list') showList('');
else catalog.unfinished();
const readyMs = performance.now();
const keysMs =
  screen === 'list'
    ? typing(SAMPLE_QUERIES, showList)
    : typing(['Old mill at Fonda'], (typed) => catalog.facts('item').holders('title', typed));
console.log(JSON.stringify({ readyMs, keysMs, megabytes: process.resourceUsage().maxRSS / 1024 } satisfies Probe));
