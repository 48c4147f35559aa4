import { useStdin, useStdout } from 'ink';
import { createContext, useContext, useLayoutEffect, useRef } from 'react';
import type { Size } from '../terminal/grid.ts';
import { createDecoder, type Key } from '../terminal/keys.ts';
import { flushSync } from './canvas.tsx';

export type KeyHandler = (key: Key) => void;

/** The handlers that the host gives each key to. */
export const KeyHandlers = createContext<Set<KeyHandler> | undefined>(undefined);
export const ScreenSize = createContext<Size | undefined>(undefined);

/** Calls the handler with one key at a time, each after the last has been rendered. */
export function useKeys(handler: KeyHandler): void {
  const handlers = useContext(KeyHandlers);
  const { stdin } = useStdin();
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  useLayoutEffect(() => {
    const handle: KeyHandler = (key) => latest.current(key);
    if (handlers) {
      handlers.add(handle);
      return () => void handlers.delete(handle);
    }
    // Outside a host, as under ink-testing-library, keys come straight from Ink's input.
    const decoder = createDecoder();
    const onData = (data: Buffer | string): void => {
      for (const key of [...decoder.push(String(data)), ...decoder.flush()]) flushSync(() => handle(key));
    };
    stdin.on('data', onData);
    return () => void stdin.off('data', onData);
  }, [handlers, stdin]);
}

export function useScreenSize(): Size {
  const { stdout } = useStdout();
  return useContext(ScreenSize) ?? { columns: stdout.columns || 80, rows: stdout.rows || 24 };
}
