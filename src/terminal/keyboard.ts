/** Reads keys from a stream, and decides how long to wait for one that arrives in pieces. */
import type { Readable } from 'node:stream';
import type { Charset } from './charset.ts';
import { createDecoder, type Key } from './keys.ts';

/** An Esc may be the first byte of an arrow. A network can put a longer gap between the two than a desk can. */
const ESCAPE_WAIT_MS = process.env.SSH_CONNECTION ? 150 : 50;
const SEQUENCE_WAIT_MS = 1000;

export interface Keyboard {
  /** Hands on whatever is still held back. */
  flush(): void;
  stop(): void;
}

export function listenForKeys(input: Readable, charset: Charset, onKeys: (keys: Key[]) => void): Keyboard {
  const decoder = createDecoder();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    clearTimeout(timer);
    onKeys(decoder.flush());
  }

  function afterSilence(wait: number, action: () => void): void {
    // When the program was busy, the timer fires before the bytes that came in time are read; let them be read first.
    const own = setTimeout(() => setImmediate(() => timer === own && action()), wait);
    timer = own;
  }

  function onData(bytes: Buffer): void {
    clearTimeout(timer);
    timer = undefined;
    const text = charset.decode(bytes);
    const keys = decoder.push(text);
    const unfinished = decoder.unfinished();
    if (unfinished === 'escape') afterSilence(ESCAPE_WAIT_MS, flush);
    if (unfinished === 'sequence') afterSilence(SEQUENCE_WAIT_MS, flush);
    // A paste may stall for any time, but Ctrl-C must get out of one whose end was lost.
    if (unfinished === 'paste' && text.endsWith('\x03'))
      afterSilence(SEQUENCE_WAIT_MS, () => onKeys([...decoder.flush(), { name: 'ctrl-c' }]));
    if (keys.length > 0) onKeys(keys);
  }

  input.on('data', onData);
  return {
    flush,
    stop(): void {
      clearTimeout(timer);
      input.off('data', onData);
    },
  };
}
