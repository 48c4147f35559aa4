import { homedir } from 'node:os';
import { sep } from 'node:path';
import type { Catalog } from '../catalog/types.ts';
import { toned } from '../dialog/lines.ts';
import type { Prompts } from '../dialog/prompts.ts';
import { UserError } from '../support/errors.ts';
import type { Dialog } from '../wizard/dialog.ts';

/** A person at work on a catalog. */
export interface Desk {
  dialog: Dialog;
  catalog: Catalog;
}

/** The catalog's folder, as short as it can be said. */
export function placeOf({ folder }: Pick<Catalog, 'folder'>): string {
  return folder.startsWith(homedir() + sep) ? `~${folder.slice(homedir().length)}` : folder;
}

/** Runs one task of a menu. What goes wrong in it is shown, and does not end the program. */
export async function showingTrouble<T>(
  prompts: Prompts,
  trail: string[],
  task: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await prompts.page({
      trail,
      title: 'That did not work',
      lines: [toned('error', `✗ ${error.message}`), '', error.remedy],
    });
    return undefined;
  }
}

export function trailTo({ catalog }: Desk, place: string): string[] {
  return [catalog.profile.name, place];
}
