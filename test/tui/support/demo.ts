/** A small program made of every prompt, which appends what it is told to the file named by LOG. */
import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { runMain } from '../../../src/cli/run-main.ts';
import { itemSource, type Prompts, Quit } from '../../../src/dialog/prompts.ts';
import { openConsole } from '../../../src/plain/console.ts';
import { plainPrompts } from '../../../src/plain/prompts.ts';
import { onShutdown } from '../../../src/terminal/shutdown.ts';
import { openScreen } from '../../../src/tui/host.tsx';
import { screenPrompts } from '../../../src/tui/prompts/screen-prompts.tsx';

const log = (entry: unknown) => appendFileSync(process.env.LOG ?? '', `${JSON.stringify(entry)}\n`);
const trail = ['Demo'];
const towns = Array.from({ length: 500 }, (_, n) => ({
  value: n,
  label: `Town ${n}`,
  aside: 'place',
  detail: [`About town ${n}.`],
}));
let typed = '';

function feedback(text: string) {
  if (text.endsWith('render-crash')) throw new Error('A screen failed');
  if (text.endsWith('timer-crash')) setImmediate(() => JSON.parse('{'));
  typed = text;
  return [];
}

async function converse(prompts: Prompts) {
  const steps = {
    Write: () => prompts.text({ trail, title: 'Your words', long: true, feedback }),
    Find: () =>
      prompts.search({
        trail,
        title: 'Towns',
        empty: 'No such town.',
        find: (query) => itemSource(towns.filter(({ label }) => label.includes(query))),
      }),
    Read: () =>
      prompts.page({
        trail,
        title: 'Café \x1b]0;owned\x07',
        lines: towns.map(({ label }) => `• ${label} \x1b[31m\x9b2J`),
      }),
    Choose: () => prompts.menu({ trail, title: 'One of many', items: towns.slice(0, 40) }),
    Stall: () => prompts.working({ trail, title: 'Stalled' }, () => setTimeout(600_000)),
  };
  const items = Object.entries(steps).map(([label, value]) => ({ label, value, aside: 'a step' }));
  for (;;) {
    const step = await prompts.menu<() => Promise<unknown>>({ trail, status: 'ready', title: 'What next?', items });
    await setTimeout(20);
    log((await step?.()) ?? 'back');
  }
}

runMain(async () => {
  const device = process.argv.includes('--plain') ? openConsole() : openScreen();
  onShutdown(() => log({ flushed: 'say' in device ? device.partialLine() : typed }));
  try {
    await converse('say' in device ? plainPrompts(device) : screenPrompts(device));
  } catch (error) {
    if (!(error instanceof Quit)) throw error;
  } finally {
    device.close();
  }
});
