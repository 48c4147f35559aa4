import { statSync } from 'node:fs';
import { fileError } from '../../support/errors.ts';

/** Text that differs whenever a file has been written or replaced. Empty for a file that is not there. */
export function signatureOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino}:${stats.size}:${Math.floor(stats.ctimeMs)}` : '';
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
