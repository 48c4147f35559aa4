// Installs and builds whatever is missing or stale. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const lastBuilt = join(root, 'dist/CREDITS.txt');
const BUILD_INPUTS = ['src', 'scripts', 'profiles', 'vocab', 'package.json', 'package-lock.json'];
// Settings of the npm that called us, as in `npm install -g`, which must not steer our own install.
const CALLERS_SETTINGS = /^npm_config_(global|location|omit|dry_run|allow_scripts)$/i;

function run(command, args, remedy, options = {}) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status === 0) return;
  console.error(remedy);
  process.exit(2);
}

function lockedPackages(file) {
  return existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};
}

function isInstalled() {
  // A link leads to packages that other checkouts use too, and installing would empty their folder.
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this list last, so an install that was cut short has none.
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function install() {
  console.error('Installing what Fieldwise needs. This takes a minute, and happens only once.');
  run(
    'npm',
    ['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'],
    'The packages could not be installed. Check your internet connection, then run the same command again.',
    {
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !CALLERS_SETTINGS.test(name))),
      shell: process.platform === 'win32',
    },
  );
}

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

function build() {
  // The build writes this file last, so one that is cut short is done again next time.
  rmSync(lastBuilt, { force: true });
  run(process.execPath, ['node_modules/tsx/dist/cli.mjs', 'scripts/build.ts'], 'Fieldwise could not be built.');
}

if (!isInstalled()) install();
const builtAt = lastChange(lastBuilt);
if (process.argv.includes('--force') || BUILD_INPUTS.some((input) => lastChange(join(root, input)) > builtAt)) build();
