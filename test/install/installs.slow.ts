/** Gets Fieldwise in each way that a stranger would, in a scratch folder, and does its main job with the result. */
import { execFile, execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { readSheet } from 'read-excel-file/node';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/support/paths.ts';
import { readmeCommands } from '../support/readme.ts';
import { startTerminal } from '../support/terminal.ts';

const scratch = mkdtempSync(join(tmpdir(), 'fieldwise-install-'));
const source = join(scratch, 'source');
const gitUrl = `git+${pathToFileURL(source)}`;
const JPEG = Buffer.from('ffd8ffe000104a464946000101012c012c012c0000ffc0000b0801e0028001011100ffd9', 'hex');

// This checkout's tools must not stand in for any that an install lacks.
const PATH = `${process.env.PATH}`
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const strangersEnv = { ...process.env, PATH, FIELDWISE_NO_SKIPS: undefined, NO_COLOR: '1' };

async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd, env: strangersEnv, maxBuffer: 1 << 26 })).stdout;
}

const install = (prefix: string, ...args: string[]) =>
  run(scratch, 'npm', 'install', '--prefer-offline', '--prefix', prefix, ...args);

async function freshClone(name: string) {
  await run(scratch, 'git', 'clone', '-q', source, name);
  return join(scratch, name);
}

/** Someone with an empty home folder, and with `fieldwise` and `node` on their path. */
function newcomer(bin: string, node = process.execPath, uid?: number) {
  const home = mkdtempSync(join(scratch, 'home-'));
  chmodSync(home, 0o777);
  const env = { HOME: home, PATH: [bin, dirname(node), PATH].join(delimiter), LANG: 'C.UTF-8' };
  const shell = (line: string) =>
    execFileSync('sh', ['-ec', line], { cwd: home, env, uid, stdio: 'pipe', encoding: 'utf8' });
  return { home, env, shell };
}

function expectMainJob({ shell }: ReturnType<typeof newcomer>) {
  shell('fieldwise init --profile dublin-core');
  shell('fieldwise add --set "Title=Old mill at Fonda" --set Language=German --set "Type=still image"');
  expect(shell('fieldwise export --format contentdm')).toMatch(/^Title\t.*\r?\nOld mill at Fonda\t.*Still ?Image/);
}

// The working files, committed or not.
beforeAll(async () => {
  chmodSync(scratch, 0o755);
  const listed = await run(packagePath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter((file) => file && existsSync(packagePath(file)))) {
    cpSync(packagePath(file), join(source, file));
  }
  await run(source, 'git', 'init', '-q');
  await run(source, 'git', 'add', '.');
  await run(source, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-qm', 'Copy');
});

afterAll(() => {
  execFileSync('chmod', ['-R', 'u+w', scratch]);
  rmSync(scratch, { recursive: true });
});

describe('a fresh clone', () => {
  let clone: string;
  beforeAll(async () => {
    clone = await freshClone('clone');
  });

  test('npm start installs, builds and opens the wizard', async () => {
    const own = { XDG_DATA_HOME: join(scratch, 'data'), FIELDWISE_CATALOG: join(scratch, 'catalog') };
    const terminal = startTerminal(['start'], { command: 'npm', cwd: clone, env: { ...strangersEnv, ...own } });
    onTestFinished(terminal.close);
    await Promise.race([
      expect.poll(terminal.screen, { timeout: 800_000, interval: 500 }).toContain('Which guideline'),
      terminal.exited.then(() => terminal.waitFor('Which guideline')),
    ]);
    terminal.press('ctrl-c');
    expect((await terminal.exited).exitCode).toBe(0);
  });

  test('with no ../shared, its tests can all be collected, and those that need it skip', async () => {
    const ran = await run(clone, 'npm', 'test', '--', '--testNamePattern', 'rule-cases.tsv|imports point down');
    expect(ran).toMatch(/Tests +1 passed \| \d+ skipped/);
  });
});

describe('the tarball, installed in a read-only folder', () => {
  const prefix = join(scratch, 'from-tarball');
  const bin = join(prefix, 'bin');
  let packed: string[];

  beforeAll(async () => {
    const clone = await freshClone('packed');
    const [{ filename, files }] = JSON.parse(await run(clone, 'npm', 'pack', '--json'));
    packed = files.map(({ path }) => path);
    await install(prefix, '--global', '--offline', join(clone, filename));
    rmSync(clone, { recursive: true });
    await run(scratch, 'chmod', '-R', 'a=rX', prefix);
  });

  test('holds only what runs, with its licenses, and needs no other package', () => {
    const wanted = /^(dist\/(chunks\/|data\/|[^/]+$)|profiles\/|vocab\/sources.json|package.json|LICENSE|README)/;
    expect(packed.filter((path) => !wanted.test(path))).toEqual([]);
    expect(packed).toEqual(expect.arrayContaining(['LICENSE', 'dist/CREDITS.txt']));
    expect(readdirSync(join(prefix, 'lib/node_modules/fieldwise'))).not.toContain('node_modules');
  });

  describe.each(['20', '22', '24'])('on Node %s', (major) => {
    const folder = join(scratch, `node-${major}`);
    const node = join(folder, 'node_modules/node/bin/node');
    beforeAll(() => install(folder, `node@${major}`));

    test('sets up a catalog, saves a record and exports it, and finds its other files', () => {
      // Permissions do not bind root.
      const person = newcomer(bin, node, process.getuid?.() === 0 ? 61003 : undefined);
      expect(person.shell('node --version')).toMatch(`v${major}.`);
      expectMainJob(person);
      person.shell('fieldwise profile new ours.yaml --extends nyheritage; fieldwise profile check ours.yaml');
      expect(person.shell('fieldwise explain location fonda --profile nyheritage || true')).toContain('Montgomery');
      expect(person.shell('fieldwise vocab list 2>&1')).toContain('lcgft');
    });

    test('describes a scan in the full-screen wizard, and exports a workbook', async () => {
      const { home, env, shell } = newcomer(bin, node);
      shell('fieldwise init --profile dublin-core');
      writeFileSync(join(home, 'lock9.tif'), JPEG);
      const terminal = startTerminal(['new', 'lock9.tif'], { command: join(bin, 'fieldwise'), cwd: home, env });
      onTestFinished(terminal.close);
      await terminal.waitFor(/^ Title {2}/m);
      expect(terminal.terminal.buffer.active.type).toBe('alternate');
      terminal.type('Café at Lock 9\r');
      await terminal.waitFor((screen) => !/^ Title {2}/m.test(screen));
      terminal.press('ctrl-s');
      await terminal.waitFor(/review/);
      terminal.press('enter');
      await terminal.waitFor(/Saved/);
      terminal.press('ctrl-c');
      await terminal.exited;

      shell('fieldwise export --format xlsx --out all.xlsx');
      // Only the file's content says that it is a JPEG.
      const [, row] = await readSheet(join(home, 'all.xlsx'));
      expect(row).toEqual(expect.arrayContaining(['Café at Lock 9', 'lock9.tif', 'image/jpeg']));
    });
  });
});

describe('a git URL', () => {
  test("installs globally, by the README's command", async () => {
    const prefix = join(scratch, 'from-git');
    const command = readmeCommands().find((line) => line.startsWith('npm install'));
    await run(source, 'sh', '-c', `${command} --prefer-offline --prefix "$0"`, prefix);
    expectMainJob(newcomer(join(prefix, 'bin')));
  });

  test('installs into a project', async () => {
    const project = join(scratch, 'project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    await run(project, 'npm', 'install', '--prefer-offline', gitUrl);
    expectMainJob(newcomer(join(project, 'node_modules/.bin')));
  });
});
