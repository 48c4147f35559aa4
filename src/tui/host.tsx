/** Puts one screen after another on the terminal, and gives them the keys. */
import { Component, type ReactElement, type ReactNode } from 'react';
import { Quit } from '../dialog/prompts.ts';
import { withoutControls } from '../editing/buffer.ts';
import type { Edited } from '../terminal/external-editor.ts';
import type { Key } from '../terminal/keys.ts';
import { aroundShutdown, endAs, flushAtOnce, untilApplied } from '../terminal/shutdown.ts';
import { openTerminal } from '../terminal/terminal.ts';
import { openCanvas } from './canvas.tsx';
import { giveKey, type KeyHandler, KeyHandlers, ScreenSize } from './hooks.ts';
import { createKeyQueue } from './key-queue.ts';

export interface Screen {
  /** Shows a screen until it calls `done`. Ctrl-C rejects with Quit. Keys wait while no screen is up. */
  show<T>(render: (done: (value: T) => void) => ReactElement): Promise<T>;
  /** Draws at once something that takes no keys, such as progress. */
  display(element: ReactElement): void;
  /** Leaves a key for the next screen. The one that took it must be done. */
  giveBack(key: Key): void;
  /** May be called while a screen is up, or between two. Never rejects. */
  editExternally(text: string): Promise<Edited>;
  close(): void;
}

/** Ctrl-C waits its turn like any key, but not for longer than this when the program is busy. */
const INTERRUPT_WAIT_MS = 1500;
/** A burst of keys is painted once, at its end, unless it takes longer than this. */
const STALE_FRAME_MS = 500;

/** The keys that ink-select-input and ink-text-input understand, as Ink spells them. */
const INK_KEYS: Partial<Record<Key['name'], string>> = {
  enter: '\r',
  backspace: '\x7f',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
};

export function openScreen(): Screen {
  const handlers = new Set<KeyHandler>();
  let content: ReactNode = null;
  let screens = 0;
  /** Set while a screen is up and taking keys. */
  let quit: (() => void) | undefined;
  let state: 'open' | 'editing' | 'closed' = 'open';
  let nextPaint: NodeJS.Immediate | undefined;
  let caughtUpAt = Date.now();

  const isReady = (): boolean => state === 'open' && quit !== undefined;
  const queue = createKeyQueue({ isReady, take, caughtUp: paint });
  const terminal = openTerminal({ keys: receive, ready: fitToTerminal });
  const canvas = openCanvas(paintSoon);
  const unregister = aroundShutdown(drain, close);
  let size = terminal.size();

  function mount(next: ReactNode): void {
    content = next;
    canvas.mount(
      <KeyHandlers value={handlers}>
        <ScreenSize value={size}>{content}</ScreenSize>
      </KeyHandlers>,
    );
  }

  function fitToTerminal(): void {
    size = terminal.size();
    mount(content);
  }

  function paint(): void {
    clearImmediate(nextPaint);
    nextPaint = undefined;
    caughtUpAt = Date.now();
    if (content) terminal.paint(() => canvas.draw(size));
  }

  function paintSoon(): void {
    nextPaint ??= setImmediate(() => {
      nextPaint = undefined;
      if (queue.waiting().length === 0 || Date.now() - caughtUpAt > STALE_FRAME_MS) paint();
    });
  }

  function receive(keys: Key[]): void {
    if (queue.waiting().length === 0) caughtUpAt = Date.now();
    const interrupt = keys.find(({ name }) => name === 'ctrl-c');
    const endIfStuck = (key: Key): unknown =>
      state === 'open' && queue.waiting().includes(key) && !quit && endAs('SIGINT');
    if (interrupt) setTimeout(endIfStuck, INTERRUPT_WAIT_MS, interrupt).unref();
    queue.add(keys);
  }

  function take(key: Key): void {
    if (key.name === 'ctrl-c') quit?.();
    else if (key.name === 'ctrl-z') terminal.suspend();
    else if (key.name === 'ctrl-l') terminal.refresh();
    else {
      const bytes = 'text' in key ? withoutControls(key.text).replace(/\n+/g, ' ') : INK_KEYS[key.name];
      canvas.apply(() => {
        giveKey(handlers, key);
        if (bytes && quit) canvas.input(bytes);
      });
    }
  }

  async function drain(): Promise<void> {
    const unapplied = (): number => (state === 'closed' ? 0 : queue.waiting().length);
    await untilApplied(unapplied);
    terminal.flushKeys();
    if (isReady()) await untilApplied(unapplied);
  }

  function close(): void {
    if (state === 'closed') return;
    state = 'closed';
    terminal.close();
    canvas.close();
    unregister();
  }

  return {
    show<T>(render: (done: (value: T) => void) => ReactElement): Promise<T> {
      return new Promise((resolve, reject) => {
        const own = (): void => {
          quit = undefined;
          reject(new Quit());
        };
        const done = (value: T): void => {
          if (quit === own) quit = undefined;
          resolve(value);
        };
        quit = own;
        screens += 1;
        mount(<CrashBoundary key={screens}>{render(done)}</CrashBoundary>);
        queue.resume();
      });
    },
    display(element: ReactElement): void {
      if (state === 'closed') return;
      mount(<CrashBoundary>{element}</CrashBoundary>);
      paint();
    },
    async editExternally(text: string): Promise<Edited> {
      state = 'editing';
      const edited = await terminal.editExternally(text);
      // The caller's setState is not urgent to React, but must be rendered before the next key.
      setImmediate(() => {
        if (state === 'closed') return;
        state = 'open';
        canvas.apply(queue.resume);
      });
      return edited;
    },
    giveBack: queue.giveBack,
    close,
  };
}

/** Ink would print a stack trace for a screen that fails to render. It is a crash like any other. */
class CrashBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    // Unmounting the screen may take its flush away.
    flushAtOnce();
    return { failed: true };
  }

  override componentDidCatch(error: Error): void {
    queueMicrotask(() => {
      throw error;
    });
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
