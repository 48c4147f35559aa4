import type { Prompts } from '../../dialog/prompts.ts';
import { writeAtomic } from '../../support/atomic-write.ts';
import { saveFile } from '../save-file.ts';

/** `next` says what to do with the file. */
export async function saveAs(
  prompts: Prompts,
  trail: string[],
  name: string,
  content: string,
  next: string,
): Promise<void> {
  const saved = await saveFile(prompts, trail, {
    name,
    write: (path, overwrite) => writeAtomic(path, content, { overwrite }),
  });
  if (saved) await prompts.page({ trail, title: 'Saved', lines: [saved.path, '', next] });
}
