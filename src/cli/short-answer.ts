/** Output for a command that scripts call once for each value, where loading Node's streams is a tenth of the run. */
import { fstatSync, writeSync } from 'node:fs';
import { attempt } from '../support/attempt.ts';
import { printable } from '../support/text.ts';

const STANDARD_OUTPUT = 1;

function mayBeTerminal(): boolean {
  return attempt(() => fstatSync(STANDARD_OUTPUT).isCharacterDevice()) ?? true;
}

export function terminalColumns(): number | undefined {
  return mayBeTerminal() ? process.stdout.columns : undefined;
}

/** Must be all that the command prints. Whatever cannot be written at once goes the usual way, errors included. */
export function printWhole(text: string): void {
  const bytes = Buffer.from(`${printable(text)}\n`);
  const written = mayBeTerminal() ? 0 : (attempt(() => writeSync(STANDARD_OUTPUT, bytes)) ?? 0);
  if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}
