/** Hands a long text to the person's own editor. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withoutControls } from '../editing/buffer.ts';
import { fileError } from '../support/errors.ts';
import { aroundShutdown, lendKeyboard } from './shutdown.ts';

export interface Edited {
  /** Whatever was last saved in the editor; the text as it was, if nothing was. */
  text: string;
  /** What went wrong, to show to the person. */
  problem?: string;
}

const NOT_FOUND = 127;
const onWindows = process.platform === 'win32';

/** The caller must have stopped reading the terminal. Never rejects. */
export async function runEditor(text: string, env: NodeJS.ProcessEnv = process.env): Promise<Edited> {
  // Never vi unasked: a newcomer cannot get out of it.
  const editor = env.VISUAL || env.EDITOR || (onWindows ? 'notepad' : 'nano');
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'fieldwise-'));
    const file = join(folder, 'text.txt');
    writeFileSync(file, `${text}\n`);
    const status = await waitForEditor(editor, file, env);
    const saved = decode(readFileSync(file));
    const edited = saved === `${text}\n` ? text : withoutControls(saved).replace(/\n+$/, '');
    return status === 0 ? { text: edited } : { text: edited, problem: problemWith(editor, status) };
  } catch (error) {
    return { text, problem: `${fileError(error, 'use', 'a temporary file').message} Your text is as it was.` };
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function problemWith(editor: string, status: number | null): string {
  return status === NOT_FOUND
    ? `The editor "${editor}" was not found. Set EDITOR to one that you have.`
    : `The editor "${editor}" did not finish properly. Whatever it saved is here.`;
}

/** An editor in an older locale saves Latin-1. */
function decode(bytes: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

function waitForEditor(editor: string, file: string, env: NodeJS.ProcessEnv): Promise<number | null> {
  return new Promise((resolve) => {
    // EDITOR may hold arguments, so a shell reads it; the file's name is kept out of the shell's way.
    const child = onWindows
      ? spawn(`${editor} "${file}"`, { shell: true, stdio: 'inherit', env })
      : spawn('/bin/sh', ['-c', `exec ${editor} "$1"`, 'sh', file], { stdio: 'inherit', env });
    const finish = (status: number | null): void => {
      unregister();
      lendKeyboard(false);
      resolve(status);
    };
    // If the line drops, what the editor has saved so far still reaches the draft.
    const unregister = aroundShutdown(() => finish(null));
    process.once('exit', stop);
    function stop(): void {
      child.kill('SIGHUP');
    }
    lendKeyboard(true);
    child.on('error', () => finish(NOT_FOUND));
    child.on('close', (status) => {
      process.off('exit', stop);
      finish(status);
    });
  });
}
