import { useStdin, useStdout } from 'ink';
import { type Context, createContext, useContext, useLayoutEffect, useRef } from 'react';
import type { Size } from '../terminal/grid.ts';
import { createDecoder, type Key } from '../terminal/keys.ts';
import { flushSync } from './canvas.tsx';

export type KeyHandler = (key: Key) => void;

/** The handlers that the host gives each key to. */
export const KeyHandlers: Context<Set<KeyHandler> | undefined> = createContext<Set<KeyHandler> | undefined>(undefined);
export const ScreenSize: Context<Size | undefined> = createContext<Size | undefined>(undefined);

const handlersByInput = new WeakMap<NodeJS.ReadStream, Set<KeyHandler>>();

/** Outside a host, as under ink-testing-library, keys come straight from Ink's input. */
function handlersOn(stdin: NodeJS.ReadStream): Set<KeyHandler> {
  const known = handlersByInput.get(stdin);
  if (known) return known;
  const handlers = new Set<KeyHandler>();
  const decoder = createDecoder();
  stdin.on('data', (data) => {
    for (const key of [...decoder.push(String(data)), ...decoder.flush()]) flushSync(() => giveKey(handlers, key));
  });
  handlersByInput.set(stdin, handlers);
  return handlers;
}

export function giveKey(handlers: Set<KeyHandler>, key: Key): void {
  for (const handler of [...handlers]) handler(key);
}

/** Calls the handler with one key at a time, each after the last has been rendered. */
export function useKeys(handler: KeyHandler): void {
  const { stdin } = useStdin();
  const handlers = useContext(KeyHandlers) ?? handlersOn(stdin);
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  useLayoutEffect(() => {
    const handle: KeyHandler = (key) => latest.current(key);
    handlers.add(handle);
    return () => void handlers.delete(handle);
  }, [handlers]);
}

export function useScreenSize(): Size {
  const { stdout } = useStdout();
  return useContext(ScreenSize) ?? { columns: stdout.columns || 80, rows: stdout.rows || 24 };
}
