/** How import, check and export grow from 5,000 records to 50,000, as whole commands. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { createCatalog } from '../src/catalog/open.ts';
import { writeAtomicStream } from '../src/support/atomic-write.ts';
import { packagePath } from '../src/support/paths.ts';
import type { Figure } from './figure.ts';
import { sampleRecord } from './sample-catalog.ts';

const [SMALL, LARGE] = [5_000, 50_000];
const MOST_GROWTH = 12;
const MOST_MEGABYTES = 400;
const USAGE_HOOK = `data:text/javascript,process.on('exit',()=>console.error('usage',JSON.stringify(process.resourceUsage())))`;

/** In order: each may use what an earlier one wrote. */
const COMMANDS = [
  'check sheet.csv',
  'import sheet.csv',
  'check',
  'export --format contentdm --drafts --out out.txt',
  'export --format xlsx --drafts --out out.xlsx',
  'export --format mods --drafts --out out.xml',
  'export --format json --drafts --out out.json',
  'import out.xlsx --catalog second',
  'import out.json',
];

interface Run {
  seconds: number;
  processorSeconds: number;
  megabytes: number;
  progressLines: number;
}

function* sheetLines(count: number): Generator<string> {
  const ids = Object.keys(sampleRecord(0).fields);
  yield stringify([[...ids, 'Donor']]);
  for (let number = 0; number < count; number++) {
    const { fields } = sampleRecord(number);
    yield stringify([[...ids.map((id) => fields[id]?.join('; ')), `Donor ${number % 40}`]]);
  }
}

function run(command: string, folder: string): Run {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', USAGE_HOOK, packagePath('dist', 'fieldwise.js'), ...command.split(' ')],
    {
      cwd: folder,
      env: { ...process.env, FIELDWISE_CATALOG: 'first' },
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`"${command}" failed: ${stderr}`);
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('usage ') + 6)) as NodeJS.ResourceUsage;
  return {
    seconds,
    processorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
    progressLines: stderr.match(/^\w+ing record /gm)?.length ?? 0,
  };
}

async function runAll(count: number): Promise<Run[]> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwise-bench-'));
  try {
    for (const name of ['first', 'second']) await createCatalog(join(folder, name), 'nyheritage');
    await writeAtomicStream(join(folder, 'sheet.csv'), sheetLines(count));
    return COMMANDS.map((command) => run(command, folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export default async function (): Promise<Figure[]> {
  const [smallRuns, largeRuns] = [await runAll(SMALL), await runAll(LARGE)];
  return COMMANDS.flatMap((command, at): Figure[] => {
    const [small, large] = [smallRuns[at] as Run, largeRuns[at] as Run];
    const against = (key: keyof Run): string => `${large[key].toFixed(1)} s against ${small[key].toFixed(1)} s`;
    return [
      {
        name: `\`${command}\`, 50,000 records against 5,000`,
        value: large.seconds / small.seconds,
        unit: 'times',
        target: { atMost: MOST_GROWTH },
        method:
          `${against('seconds')} (processor: ${against('processorSeconds')}); one run of the whole command on ` +
          `made-up records of 16 columns; ${large.progressLines} progress lines`,
      },
      {
        name: `\`${command}\`, memory at 50,000 records`,
        value: large.megabytes,
        unit: 'MB',
        target: { atMost: MOST_MEGABYTES },
        method: 'peak resident size of the process',
      },
    ];
  });
}
