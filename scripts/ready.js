// Installs and builds whatever is missing or stale. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const BUILD_INPUTS = ['src', 'scripts', 'profiles', 'vocab', 'package.json'];

function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 2);
}

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

if (!existsSync(join(root, 'node_modules/tsx'))) {
  console.error('Installing what Fieldwise needs (first run only)...');
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], { shell: process.platform === 'win32' });
}

const builtAt = lastChange(join(root, 'dist/fieldwise.js'));
if (process.argv.includes('--force') || BUILD_INPUTS.some((input) => lastChange(join(root, input)) > builtAt)) {
  run(process.execPath, ['node_modules/tsx/dist/cli.mjs', 'scripts/build.ts']);
}
