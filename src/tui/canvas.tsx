/**
 * Ink, made to lay out and draw only when asked, and onto a grid instead of into a string.
 * This is the one file that reaches past Ink's public face, which is why Ink's version is pinned.
 */
import { EventEmitter } from 'node:events';
import chalk from 'chalk';
import type { DOMElement } from 'ink';
import Ink from 'ink/build/ink.js';
import type Output from 'ink/build/output.js';
import reconciler from 'ink/build/reconciler.js';
import renderNodeToOutput from 'ink/build/render-node-to-output.js';
import { type ReactNode, useState } from 'react';
import { emptyGrid, type Grid, type Size, writeLine } from '../terminal/grid.ts';

export interface Canvas {
  /** Replaces what is mounted. */
  mount(tree: ReactNode): void;
  /** Runs an action, and returns once React has applied all that it set off. */
  apply(action: () => void): void;
  /** Gives one key's bytes to the components that use Ink's own useInput. */
  input(bytes: string): void;
  draw(size: Size): Grid;
  close(): void;
}

interface InkInternals {
  rootNode: DOMElement;
  container: { pendingLanes: number };
  calculateLayout(): void;
  onRender(): void;
}

/** Effects that set state may set off further effects, but not for ever. */
const MOST_ROUNDS = 5;

const nothing = (): void => {};

interface RootHandle {
  setContent(content: { tree: ReactNode }): void;
}

/** Ink's own rerender would render every Text again, changed or not. */
function Root({ handle }: { handle: RootHandle }): ReactNode {
  const [content, setContent] = useState<{ tree: ReactNode }>({ tree: null });
  handle.setContent = setContent;
  return content.tree;
}

/** Runs an action and renders its state changes before returning. */
export function flushSync(action: () => void): void {
  reconciler.flushSyncFromReconciler(action);
}

/** `onChange` is called whenever there is something new to draw. */
export function openCanvas(onChange: () => void): Canvas {
  // The painter decides what this terminal gets; it needs the styles, and the caret, in every case.
  chalk.level = 1;
  const unread: string[] = [];
  const stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    read: () => unread.shift() ?? null,
    setEncoding: nothing,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  const stdout = Object.assign(new EventEmitter(), { columns: 80, write: nothing }) as unknown as NodeJS.WriteStream;
  const handle: RootHandle = { setContent: nothing };
  let mounted: ReactNode = null;

  const app = new Ink({
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout,
    stderr: stdout,
    debug: true,
    exitOnCtrlC: false,
    patchConsole: false,
    isScreenReaderEnabled: false,
  });
  const ink = app as unknown as InkInternals;
  Object.assign(ink.rootNode, { onComputeLayout: undefined, onRender: onChange });
  ink.onRender = nothing;
  app.render(<Root handle={handle} />);

  function apply(action: () => void): void {
    flushSync(action);
    // State set by an effect waits for a later task, unless an urgent update takes it along.
    for (let round = 0; round < MOST_ROUNDS && ink.container.pendingLanes !== 0; round++) {
      flushSync(() => handle.setContent({ tree: mounted }));
    }
  }

  return {
    mount(tree: ReactNode): void {
      mounted = tree;
      apply(() => handle.setContent({ tree }));
    },
    apply,
    input(bytes: string): void {
      if (stdin.listenerCount('readable') === 0) return;
      unread.push(bytes);
      stdin.emit('readable');
    },
    draw(size: Size): Grid {
      stdout.columns = size.columns;
      ink.calculateLayout();
      const grid = emptyGrid(size);
      renderNodeToOutput(ink.rootNode, outputOnto(grid) as Output, { skipStaticElements: true });
      return grid;
    },
    close: () => app.unmount(),
  };
}

function outputOnto(grid: Grid): Pick<Output, 'write' | 'clip' | 'unclip'> {
  const clips: Parameters<Output['clip']>[0][] = [];
  return {
    write(column, top, text, { transformers }): void {
      const { x2: right, y1: first = 0, y2: end = Infinity } = clips.at(-1) ?? {};
      for (const [index, line] of text.split('\n').entries()) {
        const row = top + index;
        const styled = transformers.reduce((current, transform) => transform(current, index), line);
        if (row >= first && row < end) writeLine(grid, { row, column }, styled, right);
      }
    },
    clip: (clip) => void clips.push(clip),
    unclip: () => void clips.pop(),
  };
}
