/** Small results kept in the cache folder, each good only for one stamp and one build of Fieldwise. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, writeAtomic } from '../../support/atomic-write.ts';
import { attempt } from '../../support/attempt.ts';
import { builtDataPath } from '../../support/paths.ts';
import { CACHE } from '../layout.ts';
import { signatureOf } from './signature.ts';

function withBuild(stamp: string): string {
  return `${signatureOf(builtDataPath('profiles.json'))} ${stamp}`;
}

export function readCached<Value>(catalogFolder: string, name: string, stamp: string): Value | undefined {
  try {
    const cached = JSON.parse(readFileSync(join(catalogFolder, CACHE, name), 'utf8'));
    return cached.stamp === withBuild(stamp) ? cached.value : undefined;
  } catch {
    return undefined;
  }
}

export function writeCached(catalogFolder: string, name: string, stamp: string, value: unknown): void {
  attempt(() => {
    makeFolder(join(catalogFolder, CACHE));
    writeAtomic(join(catalogFolder, CACHE, name), JSON.stringify({ stamp: withBuild(stamp), value }), {
      durable: false,
    });
  });
}
