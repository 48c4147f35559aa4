import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

/** Node aborts, and may dump core, if it cannot reset a terminal on its way out. It passes over one that is closed. */
export function surviveHangUp(): void {
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  if (terminals.length === 0) return;
  process.once('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}
