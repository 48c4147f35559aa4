/** Runs a program on a real pseudo-terminal, and reads its screen through a terminal emulator. */
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { BIN } from './cli.ts';

const KEYS: Record<string, string> = {
  enter: '\r',
  tab: '\t',
  'shift-tab': '\x1b[Z',
  escape: '\x1b',
  backspace: '\x7f',
  delete: '\x1b[3~',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  'page-up': '\x1b[5~',
  'page-down': '\x1b[6~',
  'alt-enter': '\x1b\r',
  f1: '\x1bOP',
  f2: '\x1bOQ',
};

/** The bytes of named keys: `keys('down', 'enter', 'ctrl-c')`. */
export function keys(...names: string[]): string {
  const bytesOf = (name: string): string => {
    const bytes = /^ctrl-.$/.test(name) ? String.fromCharCode(name.charCodeAt(5) & 0x1f) : KEYS[name];
    if (bytes === undefined) throw new Error(`No such key: ${name}`);
    return bytes;
  };
  return names.map(bytesOf).join('');
}

export const pasted = (text: string): string => `\x1b[200~${text}\x1b[201~`;

export interface TerminalOptions {
  /** Run instead of the built bin. */
  command?: string;
  /** The whole environment, such as a sandbox's. */
  env?: Record<string, string | undefined>;
  cwd?: string;
  columns?: number;
  rows?: number;
}

const PATIENCE_MS = 60_000;

export function emulator(columns: number, rows: number) {
  const terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const lines = (): string[] => {
    const { active } = terminal.buffer;
    return Array.from(
      { length: terminal.rows },
      (_, row) =>
        active
          .getLine(active.baseY + row)
          ?.translateToString(true)
          .trimEnd() ?? '',
    );
  };
  const cursor = () => ({ row: terminal.buffer.active.cursorY, column: terminal.buffer.active.cursorX });
  return { terminal, lines, cursor };
}

/** End with `await close()`, or wait for `exited`. */
export function startTerminal(args: string[], options: TerminalOptions = {}) {
  const { command, columns = 80, rows = 24, cwd } = options;
  const wanted = { PATH: process.env.PATH, LANG: 'C.UTF-8', TERM: 'xterm-256color', ...options.env };
  const env = Object.fromEntries(
    Object.entries(wanted).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
  const child = spawn(command ?? process.execPath, command ? args : [BIN, ...args], {
    name: env.TERM,
    cols: columns,
    rows,
    cwd,
    env,
  });
  const { terminal, lines, cursor } = emulator(columns, rows);
  const watchers = new Set<() => void>();
  const notify = (): void => {
    for (const watcher of [...watchers]) watcher();
  };
  const screen = (): string => lines().join('\n');
  let output = '';
  let ended = false;

  child.onData((data) => {
    output += data;
    terminal.write(data, notify);
  });
  const exited = new Promise<{ exitCode: number; signal?: number }>((resolve) =>
    child.onExit((status) =>
      terminal.write('', () => {
        ended = true;
        notify();
        resolve(status);
      }),
    ),
  );

  /** Resolves to the screen once it shows this. Fails with the screen if the program ends first. */
  function waitFor(awaited: string | RegExp | ((screen: string) => boolean)): Promise<string> {
    const holds = (text: string): boolean =>
      typeof awaited === 'function'
        ? awaited(text)
        : typeof awaited === 'string'
          ? text.includes(awaited)
          : awaited.test(text);
    const failure = new Error();
    return new Promise((resolve, reject) => {
      const look = (isLast: boolean = ended): void => {
        const found = holds(screen());
        if (!found && !isLast) return;
        clearTimeout(timer);
        watchers.delete(look);
        if (found) resolve(screen());
        else reject(Object.assign(failure, { message: `Never saw ${awaited} on:\n${screen()}` }));
      };
      const timer = setTimeout(look, PATIENCE_MS, true);
      watchers.add(look);
      look();
    });
  }

  return {
    child,
    terminal,
    exited,
    waitFor,
    screen,
    lines,
    cursor,
    /** Sends bytes as they are, in one piece. */
    type: (bytes: string | Buffer): void => child.write(bytes as string),
    /** An Esc is best followed by a `waitFor`: with b, f, d, Enter or Backspace close behind, it is Alt. */
    press: (...names: string[]): void => child.write(keys(...names)),
    paste: (text: string): void => child.write(pasted(text)),
    /** Everything received so far. */
    output: (): string => output,
    bytesReceived: (): number => Buffer.byteLength(output),
    resize(newColumns: number, newRows: number): void {
      terminal.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    kill: (signal: NodeJS.Signals): void => child.kill(signal),
    /** Closes the terminal under the program, as a dropped connection does. */
    hangUp: (): void => (child as unknown as { _socket: { destroy(): void } })._socket.destroy(),
    async close(): Promise<void> {
      if (!ended) child.kill('SIGKILL');
      await exited;
    },
  };
}

export type TestTerminal = ReturnType<typeof startTerminal>;

/** Cuts bytes into packets, at these places counted round and round. */
export function cutAt(bytes: Buffer, places: number[]): Buffer[] {
  const starts = [...new Set([0, ...places.map((place) => place % Math.max(1, bytes.length))])].sort((a, b) => a - b);
  return starts.map((start, index) => bytes.subarray(start, starts[index + 1]));
}

/** Whether the program left the emulator as it found it. */
export function isRestored({ terminal, output }: TestTerminal): boolean {
  const { bracketedPasteMode, wraparoundMode } = terminal.modes;
  const cursorShows = output().lastIndexOf('\x1b[?25h') >= output().lastIndexOf('\x1b[?25l');
  return terminal.buffer.active.type === 'normal' && !bracketedPasteMode && wraparoundMode && cursorShows;
}
