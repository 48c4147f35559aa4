import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, watch, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createCatalog } from '../../src/catalog/open.ts';
import { BIN, sandbox } from '../support/cli.ts';

const CSV =
  'id,label,variants,broader,definition\ntgm1,Stairways,Staircases,Buildings,Flights of steps.\ntgm2,Buildings,,,\n';
const STAIRWAYS = { label: 'Stairways', uri: 'http://id.loc.gov/vocabulary/graphicMaterials/tgm1' };

function withThesaurus() {
  const person = sandbox();
  writeFileSync(join(person.folder, 'terms.csv'), CSV);
  expect(person.run(['vocab', 'add', 'terms.csv', '--name', 'TGM']).stdout).toContain('2 terms and 1 variant');
  return { ...person, stored: join(person.env.XDG_DATA_HOME, 'fieldwise', 'vocab') };
}

describe('vocab', { timeout: 120_000 }, () => {
  test('adds, searches, shows, lists and removes with no catalog', () => {
    const { run, json, catalog } = withThesaurus();
    expect(run(['vocab', 'search', 'tgm', 'staircases']).stdout).toBe(
      'Staircases → Stairways\n    Flights of steps.\n',
    );
    const lines = run(['vocab', 'search', 'tgm', '-'], { input: 'stairwys\r\n\nxqzv' }).stdout.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([[STAIRWAYS], [], []]);
    expect(run(['vocab', 'search', 'tgm', 'xqzv'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('Try'),
    });
    expect(run(['vocab', 'show', 'tgm', 'building']).stdout).toMatch(/Narrower +Stairways/);
    expect(run(['vocab', 'show', 'tgm', 'bildings'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('mean "Buildings"'),
    });
    expect(json(['vocab', 'list'])).toContainEqual(expect.objectContaining({ name: 'tgm', terms: 2, origin: 'user' }));
    expect(run(['vocab', 'remove', 'tgm']).status).toBe(0);
    expect(run(['vocab', 'search', 'tgm', 'x'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('vocab install tgm'),
    });
    expect(run(['vocab', 'remove', 'dcmi-types']).stderr).toContain('built in');
    expect(existsSync(catalog)).toBe(false);
  });

  test("a field uses a thesaurus that was added to the catalog, and keeps the term's URI", async () => {
    const { run, json, folder, catalog } = sandbox();
    writeFileSync(join(folder, 'terms.csv'), CSV);
    const add = ['vocab', 'add', 'terms.csv', '--name', 'tgm', '--to-catalog'];
    expect(run(add).stderr).toContain('no catalog');
    await createCatalog(catalog, 'nyheritage');
    expect(json(add).path).toBe(join(catalog, 'vocab', 'tgm.jsonl'));
    expect(json(['vocab', 'search', 'Subject', 'staircase'])[0]).toMatchObject(STAIRWAYS);
    expect(json(['vocab', 'search', 'type', 'photo', '--profile', 'nyheritage'])[0].label).toBe('Still Image');
  });

  test('a failed add leaves the old vocabulary, and a killed one leaves a whole one', async () => {
    const { run, json, folder, env, stored } = withThesaurus();
    writeFileSync(join(folder, 'bad.csv'), 'id,label\n1,"open\n');
    expect(run(['vocab', 'add', 'bad.csv', '--name', 'tgm']).status).toBe(2);
    expect(json(['vocab', 'search', 'tgm', 'stairways'])).toMatchObject([STAIRWAYS]);

    writeFileSync(join(folder, 'long.txt'), Array.from({ length: 30_000 }, (_, number) => `Term ${number}`).join('\n'));
    const adding = spawn(process.execPath, [BIN, 'vocab', 'add', 'long.txt', '--name', 'tgm'], {
      cwd: folder,
      env,
      stdio: 'ignore',
    });
    const watcher = watch(stored, (_, file) => file?.includes('tgm') && adding.kill('SIGKILL'));
    await once(adding, 'exit');
    watcher.close();
    expect([2, 30_000]).toContain(json(['vocab', 'list']).find(({ name }) => name === 'tgm').terms);
  });

  test('control sequences in a term never reach the terminal', () => {
    const { run, folder } = sandbox();
    writeFileSync(join(folder, 'terms.csv'), 'label,definition\nMills \x1b[2J,\x1b]0;x\x07\n');
    run(['vocab', 'add', 'terms.csv', '--name', 'ours']);
    const { stdout } = run(['vocab', 'search', 'ours', 'mills']);
    expect(stdout).toContain('Mills');
    expect(stdout).not.toContain('\x1b');
  });
});

describe('vocab install', { timeout: 120_000 }, () => {
  const packed = gzipSync('id,label\ntgm9,Canals\n');
  const routes = {
    '/terms.gz': (response) => response.end(packed),
    '/moved': (response) => response.writeHead(302, { location: '/terms.gz' }).end(),
    '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
    '/cut': (response) => response.writeHead(200, { 'content-length': 9999 }).write(CSV, () => response.destroy()),
    '/missing': (response) => response.writeHead(404).end('Not found'),
    '/page': (response) => response.end('<!doctype html><title>Sign in</title>'),
    '/busy': (response) => response.end('Service unavailable'),
  };
  const server = createServer((request, response) => routes[request.url](response));
  let person: ReturnType<typeof withThesaurus>;
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    person = withThesaurus();
  }, 60_000);
  afterAll(() => server.close());

  function install(route) {
    const args = [BIN, 'vocab', 'install', 'tgm', '--url', `http://127.0.0.1:${server.address().port}${route}`];
    return new Promise((done) =>
      execFile(process.execPath, args, { env: person.env }, (error, _, stderr) =>
        done({ status: error?.code ?? 0, stderr }),
      ),
    );
  }

  test.each([
    ['/cut', 'cut off'],
    ['/missing', '404'],
    ['/page', 'web page'],
    ['/busy', 'short message'],
    ['/loop', 'redirect'],
  ])('%s is refused, and changes nothing', async (route, message) => {
    expect(await install(route)).toEqual({ status: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(person.stored).sort()).toEqual(['.gitignore', 'tgm.jsonl']);
  });

  test('follows a redirect, and only then replaces the old terms', async () => {
    expect(person.json(['vocab', 'search', 'tgm', 'stairways'])).toMatchObject([STAIRWAYS]);
    expect((await install('/moved')).status).toBe(0);
    expect(person.json(['vocab', 'search', 'tgm', 'canal'])).toMatchObject([{ label: 'Canals' }]);
  });
});
