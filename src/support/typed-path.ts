import { existsSync } from 'node:fs';
import { homedir } from 'node:os';

/** A path as someone typed it or dragged it into the window: with ~, quotation marks or backslashed spaces. */
export function typedPath(text: string): string {
  const bare = text.trim().replace(/^(['"])(.*)\1$/, '$2');
  const path = bare.replace(/^~(?=$|[\\/])/, () => homedir());
  return existsSync(path) || process.platform === 'win32' ? path : path.replace(/\\(.)/g, '$1');
}
