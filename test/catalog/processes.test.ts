import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createCatalog, openCatalog } from '../../src/catalog/open.ts';
import { packagePath } from '../../src/support/paths.ts';
import { scratchFolder } from '../support/cli.ts';
import { fileOf, item, titles } from './fixtures.ts';

const isRoot = process.getuid?.() === 0;
const GROUP = 61000;
let script: string;

// Bundled once, since hundreds of processes start from it.
beforeAll(() => {
  const home = scratchFolder();
  for (const name of ['package.json', 'profiles', 'dist']) symlinkSync(packagePath(name), join(home, name));
  script = join(home, 'worker.mjs');
  const entryPoints = [packagePath('test/catalog/worker.ts')];
  buildSync({
    entryPoints,
    outfile: script,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['*/compile.ts', '*/portable.ts'],
  });
});

const shippedCatalog = (folder = scratchFolder()) => createCatalog(folder, 'nyheritage', { cataloger: 'Ann' });

/** A folder that other logins can reach. */
function openFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwise-logins-'));
  onTestFinished(() => {
    execFileSync('chmod', ['-R', 'u+w', folder]);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** `uid` takes effect only for root. Anyone else runs the same steps under their own login. */
function start(folder: string, job: string, name: string, { uid = 0, limit = '' } = {}) {
  const login = isRoot && uid ? { WORKER_UID: String(uid), WORKER_GID: String(GROUP) } : {};
  const env = { HOME: process.env.HOME, ...login };
  const command = [process.execPath, script, folder, job, name];
  const [program, ...args] = limit ? ['/bin/sh', '-c', `ulimit ${limit}; exec "$@"`, 'sh', ...command] : command;
  const child = spawn(program, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function rest() {
    const said = [];
    for await (const line of lines) if (/[\]}"\d]$/.test(line)) said.push(JSON.parse(line));
    await closed;
    return said;
  }
  return { child, next: async () => JSON.parse((await lines.next()).value), go: () => child.stdin.write('\n'), rest };
}

/** Kills each worker a little after its first save, by delays that fall all through the next ones. */
async function killDuring(folder: string, job: string, kills: number, longestDelay: number) {
  const confirmed = [];
  const lanes = [0, 1].map(async (lane) => {
    for (let n = lane; n < kills; n += 2) {
      const worker = start(folder, job, `k${n}`);
      confirmed.push(await worker.next());
      await sleep(Math.random() * longestDelay);
      worker.child.kill('SIGKILL');
      confirmed.push(...(await worker.rest()));
    }
  });
  await Promise.all(lanes);
  return confirmed;
}

// Starting 200 processes takes minutes on a busy machine.
test('200 kills during saves leave every confirmed record whole', { timeout: 900_000 }, async () => {
  const { folder } = await shippedCatalog();
  const confirmed = await killDuring(folder, 'forever', 200, 12);
  const catalog = await openCatalog(folder);
  expect(confirmed.length).toBeGreaterThanOrEqual(200);
  expect(catalog.problems()).toEqual([]);
  for (const { id, revision, fields } of confirmed) {
    expect(catalog.history(id).find((version) => version.revision === revision)?.content.fields).toEqual(fields);
    expect(
      catalog
        .facts('item')
        .holders('title', fields.title[0])
        .map((holder) => holder.id),
    ).toEqual([id]);
  }
  expect(catalog.save(item('After')).revision).toBe(1);
});

test('kills during batches leave each batch whole or absent', async () => {
  const { folder } = await shippedCatalog();
  const confirmed = await killDuring(folder, 'batches', 20, 60);
  const catalog = await openCatalog(folder);
  const sizes = catalog.facts('item').usedValues('note');
  expect(new Set(sizes.map(({ count }) => count))).toEqual(new Set([25]));
  expect(sizes.map(({ value }) => value)).toEqual(expect.arrayContaining(confirmed));
  expect(catalog.batches()).toHaveLength(sizes.length);
  await catalog.saveAll([item('After')], 'import');
  expect(readdirSync(join(folder, '.pending'))).toEqual([]);
});

test('eight processes saving 50 records each keep all 400', async () => {
  const catalog = await shippedCatalog();
  const saved = await Promise.all([...'abcdefgh'].map((name) => start(catalog.folder, 'fifty', name).rest()));
  expect(saved.flat()).toHaveLength(400);
  expect([...catalog.records()].map(({ id }) => id).sort()).toEqual(saved.flat().sort());
});

test("four processes changing one record lose none of each other's changes", async () => {
  const catalog = await shippedCatalog();
  catalog.save({ id: 'shared', ...item('Mill') });
  await Promise.all([...'abcd'].map((name) => start(catalog.folder, 'append', name).rest()));
  expect(new Set(catalog.get('shared')?.fields.topic).size).toBe(40);
  expect(catalog.get('shared')?.revision).toBe(41);
});

test('of two who save one title at once, at least one is told', async () => {
  const { folder } = await shippedCatalog();
  const workers = ['a', 'b'].map((name) => start(folder, 'twin', name));
  for (const worker of workers) await worker.next();
  for (const worker of workers) worker.go();
  expect(await Promise.all(workers.map((worker) => worker.next()))).toContain(1);
});

test("a live draft is nobody else's, and after a kill exactly one taker gets it", async () => {
  const catalog = await shippedCatalog();
  const writer = start(catalog.folder, 'draft', 'Ann');
  await writer.next();
  const [work] = catalog.unfinished();
  expect(work).toMatchObject({ live: true, mine: true });
  expect(catalog.resumeWork({ ...work, live: false })).toBeUndefined();

  writer.child.kill('SIGKILL');
  await writer.rest();
  const takers = ['Ann', 'Ben', 'Cy'].map((name) => start(catalog.folder, 'resume', name));
  for (const [at, taker] of takers.entries()) expect(await taker.next()).toEqual([{ live: false, mine: at === 0 }]);
  for (const taker of takers) taker.go();
  expect((await Promise.all(takers.map((taker) => taker.next()))).flat().sort()).toEqual([false, false, true]);
});

test.each([
  ['before a restart', /(@\w+)-\w+/, '$1-00000000', 0, false],
  ['on another machine that is still at it', /@\w+/, '@00000000', 0, true],
  ['on another machine that has gone quiet', /@\w+/, '@00000000', 600, false],
])('work begun %s', async (_, part, other, secondsAgo, live) => {
  const catalog = await shippedCatalog();
  catalog.beginWork().write({ id: 'new', content: item('Mill') });
  const path = join(catalog.folder, 'unfinished', catalog.unfinished()[0].file);
  utimesSync(path, new Date(), Date.now() / 1000 - secondsAgo);
  renameSync(path, path.replace(part, other));
  expect(catalog.unfinished()[0].live).toBe(live);
});

test("two logins in a group change each other's records and respect each other's drafts, whatever the umask", async () => {
  const folder = join(openFolder(), 'catalog');
  mkdirSync(folder);
  chmodSync(join(folder, '..'), 0o755);
  if (isRoot) chownSync(folder, 0, GROUP);
  chmodSync(folder, 0o770);
  const catalog = await shippedCatalog(folder);
  catalog.save({ id: 'shared', ...item('Mill') });
  const [ann, ben] = [{ uid: 61001 }, { uid: 61002 }];
  for (const job of ['fifty', 'append', 'read']) {
    await Promise.all([start(folder, job, 'Ann', ann).rest(), start(folder, job, 'Ben', ben).rest()]);
  }
  expect([catalog.counts().saved, catalog.get('shared')?.revision]).toEqual([101, 21]);

  const writer = start(folder, 'draft', 'Ann', ann);
  await writer.next();
  for (const live of [true, false]) {
    const taker = start(folder, 'resume', 'Ben', ben);
    expect(await taker.next()).toEqual([{ live, mine: false }]);
    taker.go();
    expect(await taker.next()).toEqual([!live]);
    writer.child.kill('SIGKILL');
    await writer.rest();
  }
  const closed = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => {
    const { mode, gid } = statSync(join(folder, name));
    return (mode & 0o060) !== 0o060 || gid !== statSync(folder).gid;
  });
  expect(closed).toEqual([]);
});

test('a record that one login cannot read is not hidden from the others', async () => {
  const folder = openFolder();
  chmodSync(folder, 0o777);
  const catalog = await shippedCatalog(folder);
  const path = fileOf(catalog, catalog.save(item('Mill')).id);
  chmodSync(path, 0);
  const problem = { path, message: expect.stringContaining('you do not have permission') };
  expect(await start(folder, 'read', 'Ben', { uid: 61002 }).rest()).toEqual([[0, 0, [problem]]]);
  if (!isRoot) chmodSync(path, 0o600);
  expect(titles(catalog.records())).toEqual(['Mill']);
});

test('a read-only catalog can be read, and a save says why it failed', async () => {
  const catalog = await shippedCatalog(openFolder());
  catalog.save({ id: 'shared', ...item('Mill') });
  execFileSync('chmod', ['-R', 'a=rX', catalog.folder]);
  expect(await start(catalog.folder, 'read', 'Ben', { uid: 61002 }).rest()).toEqual([[1, 1, []]]);
  const refusal = expect.stringContaining('you do not have permission');
  expect(await start(catalog.folder, 'large', 'Ben', { uid: 61002 }).rest()).toEqual([refusal, refusal, refusal]);
});

test('a write that the disk cuts short is reported, and changes nothing', async () => {
  const catalog = await shippedCatalog();
  const record = catalog.save({ id: 'shared', ...item('Mill') });
  const refusal = expect.stringContaining('larger than this system allows');
  expect(await start(catalog.folder, 'large', 'Ann', { limit: '-f 50' }).rest()).toEqual([refusal, refusal, refusal]);
  expect([catalog.get('shared'), titles(catalog.records()), catalog.problems()]).toEqual([record, ['Mill'], []]);
  expect(
    readdirSync(catalog.folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.tmp$|@/.test(name)),
  ).toEqual([]);
});
