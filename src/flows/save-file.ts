/** Asking where a file is to go, and writing it there. */

import { resolve } from 'node:path';
import { toned } from '../dialog/lines.ts';
import type { Prompts } from '../dialog/prompts.ts';
import { FileExistsError } from '../support/atomic-write.ts';
import { typedPath } from '../support/typed-path.ts';
import { placeOf, showingTrouble } from './desk.ts';

export interface FileToSave<Result> {
  /** The name that is suggested. */
  name: string;
  about?: string;
  /** Throws a FileExistsError where it may not overwrite. */
  write(path: string, overwrite: boolean): Result | Promise<Result>;
}

/** Undefined if the person would rather keep what is there. */
async function writeIfAgreed<Result>(
  prompts: Prompts,
  trail: string[],
  path: string,
  { write }: FileToSave<Result>,
): Promise<{ result: Result } | undefined> {
  try {
    return { result: await write(path, false) };
  } catch (error) {
    if (!(error instanceof FileExistsError)) throw error;
    const replaces = await prompts.menu({
      trail,
      title: 'Replace what is there?',
      intro: [error.message],
      items: [
        { value: false, label: 'No, choose another name' },
        { value: true, label: 'Yes, replace it' },
      ],
    });
    return replaces ? { result: await write(path, true) } : undefined;
  }
}

/** Asks again until the file is written, and gives its full path. Undefined if the person goes back. */
export async function saveFile<Result>(
  prompts: Prompts,
  trail: string[],
  file: FileToSave<Result>,
): Promise<{ path: string; result: Result } | undefined> {
  const where = `It goes in ${placeOf({ folder: process.cwd() })}, unless you type another folder too.`;
  for (let initial = file.name; ; ) {
    const answer = await prompts.text({
      trail,
      title: 'What should the file be called?',
      intro: [toned('quiet', file.about ? `${file.about} ${where}` : where)],
      initial,
      refuse: (text) => (text.trim() === '' ? 'Type a name for the file.' : undefined),
    });
    if (!answer) return undefined;
    initial = answer.text;
    const path = typedPath(answer.text);
    const written = await showingTrouble(prompts, trail, () => writeIfAgreed(prompts, trail, path, file));
    if (written) return { ...written, path: resolve(path) };
  }
}
