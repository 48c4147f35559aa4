import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { packagePath } from '../../src/support/paths.ts';

/** For `describe.skipIf`. In CI a missing thing is a failure, so that nothing skips there. */
export function lacking(present: boolean, what: string) {
  if (!present && process.env.FIELDWISE_NO_SKIPS) throw new Error(`${what} is missing, and skipping is not allowed`);
  return !present;
}

export const sharedPath = (...parts: string[]) => packagePath('..', 'shared', ...parts);
export const lacksShared = () => lacking(existsSync(sharedPath('README.md')), '../shared');
export const lacksCommand = (name: string) => lacking(spawnSync('sh', ['-c', `command -v ${name}`]).status === 0, name);
