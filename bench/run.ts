/** Runs every *.bench.ts, or those named on the command line, and prints their figures as a Markdown table. */
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Figure } from './figure.ts';

const SUFFIX = '.bench.ts';

function judge({ value, target }: Figure): { wanted: string; met: boolean } {
  if (!target) return { wanted: '', met: true };
  return 'atMost' in target
    ? { wanted: `at most ${target.atMost}`, met: value <= target.atMost }
    : { wanted: `at least ${target.atLeast}`, met: value >= target.atLeast };
}

const known = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => name.slice(0, -SUFFIX.length));
const areas = process.argv.length > 2 ? process.argv.slice(2) : known;
if (areas.some((area) => !known.includes(area))) {
  console.error(`The benchmarks are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
for (const area of areas) {
  const { default: measure } = (await import(`./${area}${SUFFIX}`)) as { default: () => Promise<Figure[]> };
  console.log(`\n## ${area}\n\n| Figure | Result | Target | Method |\n| --- | --- | --- | --- |`);
  for (const figure of await measure()) {
    const { wanted, met } = judge(figure);
    if (!met) process.exitCode = 1;
    const result = `${Number(figure.value.toFixed(2))} ${figure.unit}`;
    console.log(`| ${figure.name} | ${result} | ${wanted}${met ? '' : ' (missed)'} | ${figure.method} |`);
  }
}
