import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/support/paths.ts';

export const BIN = packagePath('dist', 'fieldwise.js');

export const scratchFolder = () => mkdtempSync(join(process.env.FIELDWISE_TEST_SCRATCH ?? tmpdir(), 't-'));

/** A person with a home folder of their own, who runs the built program. */
export function sandbox() {
  const folder = scratchFolder();
  const env = {
    PATH: process.env.PATH ?? '',
    HOME: folder,
    XDG_DATA_HOME: join(folder, 'data'),
    LANG: 'C.UTF-8',
    FIELDWISE_CATALOG: join(folder, 'catalog'),
  };
  function run(args: string[], options: { input?: string; env?: Record<string, string | undefined> } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: folder,
      env: { ...env, ...options.env },
      input: options.input ?? '',
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    return { status, stdout, stderr };
  }
  const json = (args: string[]) => JSON.parse(run([...args, '--json']).stdout);
  return { folder, catalog: env.FIELDWISE_CATALOG, env, run, json };
}
