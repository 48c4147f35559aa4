import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The same code runs from src/ and from the bundle, which sit at different depths.
function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'profiles')) || !existsSync(join(folder, 'package.json'))) {
    if (dirname(folder) === folder) throw new Error('This copy of Fieldwise is incomplete. Install it again.');
    folder = dirname(folder);
  }
  return folder;
}

const packageRoot = findPackageRoot();

/** A file that ships with Fieldwise. */
export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

/** A file that the build wrote from profiles/, vocab/ or a data package. */
export function builtDataPath(name: string): string {
  return packagePath('dist', 'data', name);
}

export function readBuiltData<T>(name: string): T {
  return JSON.parse(readFileSync(builtDataPath(name), 'utf8')) as T;
}
