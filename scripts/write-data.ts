import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { builtDataPath } from '../src/support/paths.ts';

/** Writes one JSON file under dist/data. */
export function writeData(name: string, value: unknown): void {
  const path = builtDataPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value));
}
