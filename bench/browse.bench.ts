/** The record list and the home menu as a person meets them: the built program on a real terminal. */

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sandbox } from '../test/support/cli.ts';
import { keys } from '../test/support/terminal.ts';
import { type Figure, growth, median, percentile } from './figure.ts';
import { SAMPLE_QUERIES, sampleCatalog } from './sample-catalog.ts';
import { type Environment, startTimed } from './timed-terminal.ts';

const SIZES = [200, 20_000];
const STARTS = 7;
/** Longer than the pause that the list takes before a slow search, so that such a search is counted. */
const SETTLED_MS = 400;

interface Sitting {
  openMs: number;
  /** From sending a key to the last byte that it brings. */
  timeKey(bytes: string): Promise<number>;
  peakMegabytes(): number;
  close(): Promise<void>;
}

async function sitDown(args: string[], env: Environment, ready: string): Promise<Sitting> {
  const terminal = startTimed(args, { env });
  const { arrivedAt } = terminal;
  return {
    openMs: await terminal.timeTo(ready),
    async timeKey(bytes) {
      const sentAt = performance.now();
      terminal.type(bytes);
      do await setTimeout(SETTLED_MS / 4);
      while (arrivedAt() < sentAt || performance.now() - arrivedAt() < SETTLED_MS);
      return arrivedAt() - sentAt;
    },
    peakMegabytes: () =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${terminal.child.pid}/status`, 'utf8'))?.[1]) / 1024,
    close: terminal.close,
  };
}

async function openingTimes(args: string[], envs: Environment[], ready: string): Promise<number[]> {
  const times = envs.map((): number[] => []);
  for (let round = 0; round < STARTS; round++) {
    for (const [side, env] of envs.entries()) {
      const sitting = await sitDown(args, env, ready);
      times[side]?.push(sitting.openMs);
      await sitting.close();
    }
  }
  return times.map(median);
}

async function searching(envs: Environment[]): Promise<Figure[]> {
  const sittings: Sitting[] = [];
  try {
    for (const env of envs) sittings.push(await sitDown(['browse'], env, 'Esc back'));
    const times = envs.map((): number[] => []);
    for (const key of SAMPLE_QUERIES.flatMap((query) => [...query, keys('ctrl-u')])) {
      for (const [side, sitting] of sittings.entries()) {
        times[side]?.push(await sitting.timeKey(key));
      }
    }
    const how = `key sent to last byte drawn, over ${times[0]?.length} keys of four queries, the two lists taking turns`;
    return [
      growth('A search keystroke on screen, median, 20,000 records against 200', times.map(median), how, 3),
      growth(
        'A search keystroke on screen, p95, 20,000 records against 200',
        times.map((each) => percentile(each, 0.95)),
        how,
        3,
      ),
      {
        name: "The list's memory at 20,000 records",
        value: sittings.at(-1)?.peakMegabytes() ?? Number.NaN,
        unit: 'MB',
        target: { atMost: 300 },
        method: 'peak resident memory after those searches, as Linux reports it',
      },
    ];
  } finally {
    for (const sitting of sittings) await sitting.close();
  }
}

export default async function (): Promise<Figure[]> {
  const box = sandbox();
  try {
    const envs: Environment[] = [];
    for (const size of SIZES) {
      const { folder } = await sampleCatalog(join(box.folder, String(size)), size);
      envs.push({ ...box.env, FIELDWISE_CATALOG: folder });
    }
    const how = `process start to the whole screen at 80 by 24, median of ${STARTS}, taking turns`;
    return [
      growth(
        'Opening the list on screen, 20,000 records against 200',
        await openingTimes(['browse'], envs, 'Esc back'),
        how,
        2,
      ),
      growth('Opening the home menu, 20,000 records against 200', await openingTimes([], envs, 'Esc quit'), how),
      ...(await searching(envs)),
    ];
  } finally {
    rmSync(box.folder, { recursive: true, force: true });
  }
}
