/** How soon the wizard starts and echoes, how little it sends, and how much memory it takes. */

import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { WORK } from '../src/catalog/layout.ts';
import { packagePath } from '../src/support/paths.ts';
import { BIN, sandbox } from '../test/support/cli.ts';
import { keys } from '../test/support/terminal.ts';
import { type Figure, median, ms, percentile } from './figure.ts';
import { sampleCatalog } from './sample-catalog.ts';
import { type Environment, startTimed, type TimedTerminal } from './timed-terminal.ts';

const RECORDS = 20_000;
const STARTS = 15;
const STOCK_FORM = packagePath('bench', 'stock-form.js');
const SENTENCE =
  'Old stone mill and the covered bridge over the creek in early spring, seen from the east bank of the river, ';
const TYPED = SENTENCE.repeat(2);

function startNode(args: string[], env: Environment): TimedTerminal {
  return startTimed(args, { command: process.execPath, env });
}

function timeToExit(args: string[], env: Environment): number {
  const startedAt = performance.now();
  const { status } = spawnSync(process.execPath, args, { env });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}`);
  return performance.now() - startedAt;
}

async function timeToQuestion(args: string[], env: Environment): Promise<number> {
  const session = startNode(args, env);
  const time = await session.timeTo('Title');
  await session.close();
  return time;
}

async function timeToFirstEcho(env: Environment): Promise<number> {
  const session = startNode([BIN, 'new'], env);
  await session.waitFor('Title');
  session.type('Q');
  const time = await session.timeTo('› Q');
  await session.close();
  rmSync(join(env.FIELDWISE_CATALOG ?? '', WORK), { recursive: true, force: true });
  return time;
}

/** Takes turns, so that a busy spell on the machine falls on all of them alike. */
async function medians<Name extends string>(
  runs: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(runs) as Name[];
  const times = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < STARTS; round++) for (const name of names) times.get(name)?.push(await runs[name]());
  return Object.fromEntries(names.map((name) => [name, median(times.get(name) ?? [])])) as Record<Name, number>;
}

async function startFigures(env: Environment): Promise<Figure[]> {
  const explain = [BIN, 'explain', '--profile', 'nyheritage'];
  const time = await medians({
    bare: () => timeToExit(['-e', ''], env),
    wizard: () => timeToQuestion([BIN, 'new'], env),
    echo: () => timeToFirstEcho(env),
    stock: () => timeToQuestion([STOCK_FORM], env),
    help: () => timeToExit([BIN, '--help'], env),
    rules: () => timeToExit([...explain, 'Date of Original'], env),
    verdict: () => timeToExit([...explain, 'Date of Original', 'abt 1920'], env),
    term: () => timeToExit([...explain, 'Physical Format', 'postcard'], env),
  });
  const ratio = (
    name: string,
    own: number,
    atMost: number,
    base: number = time.bare,
    baseName: string = 'bare Node',
  ): Figure => ({
    name,
    value: own / base,
    unit: `times ${baseName}`,
    target: { atMost },
    method: `${ms(own)} against ${ms(base)}; medians of ${STARTS} runs taken in turn, in a clean environment`,
  });
  return [
    ratio('Start to first question, 20,000 records', time.wizard, 4),
    ratio('The same, beside the stock form unbundled', time.wizard, 1, time.stock, 'the stock form'),
    { ...ratio('Start to the echo of a letter typed as that question appears', time.echo, 0), target: undefined },
    ratio('`--help`', time.help, 2),
    ratio('`explain FIELD`', time.rules, 2),
    ratio('`explain FIELD VALUE`, a date', time.verdict, 2),
    ratio('`explain FIELD VALUE`, a term', time.term, 2),
  ];
}

interface Typist {
  session: TimedTerminal;
  echoes: number[];
  bytes: number[];
}

/** Types into each in turn. Each gets a key every 100 to 200 ms, which is slower than the stock form's frame limit. */
async function typeInto(typists: Typist[], text: string): Promise<void> {
  for (const [index, letter] of [...text].entries()) {
    for (const { session, echoes, bytes } of typists) {
      const before = session.bytesReceived();
      const expected = text.slice(0, index + 1).replaceAll(' ', '');
      const sentAt = performance.now();
      session.type(letter);
      // A space shows nothing to wait for.
      if (letter !== ' ')
        echoes.push(await session.timeTo(() => session.screen().replace(/\s/g, '').includes(expected), sentAt));
      await setTimeout(50 + ((index * 37) % 50));
      if (letter !== ' ') bytes.push(session.bytesReceived() - before);
    }
  }
}

async function typingFigures(env: Environment): Promise<Figure[]> {
  const wizard: Typist = { session: startNode([BIN, 'new'], env), echoes: [], bytes: [] };
  const stock: Typist = { session: startNode([STOCK_FORM], env), echoes: [], bytes: [] };
  const { session } = wizard;
  try {
    await Promise.all([session.waitFor('Title'), stock.session.waitFor('Title'), setTimeout(1000)]);
    await typeInto([wizard, stock], TYPED);
    session.type(keys('enter', 'ctrl-s', 'ctrl-s'));
    await session.waitFor('✓ Saved');
    const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(session.child.pid)], { encoding: 'utf8' }));
    const [echo, stockEcho] = [percentile(wizard.echoes, 0.95), percentile(stock.echoes, 0.95)];
    const letters = `${wizard.echoes.length} letters typed into Title on a pseudo-terminal`;
    return [
      {
        name: 'Bytes sent for a typed letter, median',
        value: median(wizard.bytes),
        unit: 'bytes',
        target: { atMost: 100 },
        method: `${letters}; p95 ${percentile(wizard.bytes, 0.95)} bytes; the four-line stock form's median is ${median(stock.bytes)}`,
      },
      {
        name: 'Key to echo, p95',
        value: echo / stockEcho,
        unit: 'times the stock form',
        target: { atMost: 1.5 },
        method: `${ms(echo)} against ${ms(stockEcho)}; ${letters}, in turn with the stock form on React's production build`,
      },
      {
        name: "Wizard's memory, 20,000 records",
        value: (kilobytes * 1024) / 1e6,
        unit: 'MB',
        target: { atMost: 200 },
        method: 'resident size after that typing, the review and a save',
      },
    ];
  } finally {
    await Promise.all([session.close(), stock.session.close()]);
  }
}

export default async function (): Promise<Figure[]> {
  const { folder, catalog, env: own } = sandbox();
  const env = { ...own, NODE_ENV: 'production', XDG_CACHE_HOME: join(folder, 'cache') };
  try {
    await sampleCatalog(catalog, RECORDS);
    return [...(await startFigures(env)), ...(await typingFigures(env))];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
