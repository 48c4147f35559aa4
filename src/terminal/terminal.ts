/** Takes over the terminal for full screens, and gives it back as it was found. */
import { charsetOf } from './charset.ts';
import type { Edited } from './external-editor.ts';
import type { Grid, Size } from './grid.ts';
import { surviveHangUp } from './hang-up.ts';
import { listenForKeys } from './keyboard.ts';
import type { Key } from './keys.ts';
import { openOutlet } from './outlet.ts';
import { createPainter } from './painter.ts';
import { endAs, isShuttingDown } from './shutdown.ts';
import { colorsOf } from './style.ts';

// The alternate screen, bracketed paste, and no wrapping, so that a letter wider than we think cannot scroll the screen.
const ENTER = '\x1b[?1049h\x1b[?2004h\x1b[?7l';
const LEAVE = '\x1b[m\x1b[2J\x1b[H\x1b[?7h\x1b[?2004l\x1b[?25h\x1b[?1049l';

export interface TerminalEvents {
  keys(keys: Key[]): void;
  /** The terminal wants a fresh frame: it was resized, came back, or caught up. */
  ready(): void;
}

export interface Terminal {
  size(): Size;
  /** Asks for a frame only if the line can take one; on a slow line the frames between are never made. */
  paint(frame: () => Grid): void;
  /** Forgets what is on the screen, so that the next frame is sent whole. */
  refresh(): void;
  /** Hands on a key that is still held back for its remaining bytes. */
  flushKeys(): void;
  suspend(): void;
  editExternally(text: string): Promise<Edited>;
  close(): void;
}

export function openTerminal(events: TerminalEvents): Terminal {
  const { stdin, stdout, env } = process;
  const charset = charsetOf(env);
  const hangUp = (): void => endAs('SIGHUP');
  const outlet = openOutlet(events.ready, hangUp);
  let painter = createPainter(colorsOf(env), charset);
  let state: 'ours' | 'lent' | 'closed' = 'lent';

  function refresh(): void {
    painter = createPainter(colorsOf(env), charset);
    events.ready();
  }

  function enter(): void {
    if (state !== 'lent') return;
    state = 'ours';
    stdin.setRawMode(true).resume();
    if (process.platform !== 'win32') process.on('SIGTSTP', suspend);
    outlet.send(ENTER);
  }

  function leave(): void {
    if (state !== 'ours') return;
    state = 'lent';
    process.off('SIGTSTP', suspend);
    outlet.sendLast(LEAVE);
    stdin.setRawMode(false).pause();
  }

  function comeBack(): void {
    enter();
    // A resize in our absence was told to someone else. Node reads the size again on this signal.
    process.emit('SIGWINCH');
    refresh();
  }

  function suspend(): void {
    if (process.platform === 'win32' || isShuttingDown()) return;
    leave();
    // The whole job stops, as on any Ctrl-Z. The call returns after `fg`, or at once where no shell could say `fg`.
    process.kill(0, 'SIGTSTP');
    comeBack();
  }

  /** After a stop that could not be caught, the shell has had the terminal. */
  function onContinue(): void {
    if (state !== 'ours') return;
    stdin.setRawMode(false).setRawMode(true);
    refresh();
  }

  function close(): void {
    if (state === 'closed') return;
    leave();
    state = 'closed';
    keyboard.stop();
    outlet.close();
    stdin.off('end', hangUp).pause();
    stdout.off('resize', refresh);
    process.off('SIGCONT', onContinue).off('exit', close);
  }

  stdin.on('end', hangUp).on('error', hangUp);
  stdout.on('resize', refresh).on('error', hangUp);
  process.on('SIGCONT', onContinue).on('exit', close);
  surviveHangUp();
  enter();
  const keyboard = listenForKeys(stdin, charset, events.keys);

  return {
    // A serial line or a bare pseudo-terminal reports no size.
    size: () => ({ columns: stdout.columns || 80, rows: stdout.rows || 24 }),
    paint(frame: () => Grid): void {
      if (state === 'ours' && !outlet.busy()) outlet.send(painter(frame()));
    },
    refresh,
    flushKeys: keyboard.flush,
    suspend,
    async editExternally(text: string): Promise<Edited> {
      const { runEditor } = await import('./external-editor.ts');
      if (isShuttingDown()) return { text };
      leave();
      const edited = await runEditor(text);
      if (!isShuttingDown()) comeBack();
      return edited;
    },
    close,
  };
}
