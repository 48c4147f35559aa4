/** Opens the full-screen or the plain mode around a flow. */

import { Quit } from '../dialog/prompts.ts';
import type { Dialog } from '../wizard/dialog.ts';
import type { GlobalOptions } from './define.ts';
import { isTerminal, tell } from './output.ts';

function isPlain({ plain }: GlobalOptions): boolean {
  return Boolean(plain) || !isTerminal() || process.env.TERM === 'dumb';
}

/** Undefined if the person quit. */
export async function withDialog<T>(
  options: GlobalOptions,
  flow: (dialog: Dialog) => Promise<T>,
): Promise<T | undefined> {
  const { openDialog } = await (isPlain(options) ? import('../plain/dialog.ts') : import('../tui/dialog.tsx'));
  const dialog = openDialog();
  let partingWords = '';
  const sayOnExit = (text: string): void => {
    partingWords = text;
  };
  try {
    return await flow({ ...dialog, sayOnExit });
  } catch (error) {
    if (error instanceof Quit) return undefined;
    throw error;
  } finally {
    dialog.close();
    if (partingWords) tell(partingWords);
  }
}
