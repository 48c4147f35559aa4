import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Prompts } from '../../dialog/prompts.ts';
import { writeAtomic } from '../../support/atomic-write.ts';
import { typedPath } from '../../support/typed-path.ts';
import { showingTrouble } from '../desk.ts';

/** Asks where a file should go, and writes it. It never replaces one. */
export async function saveAs(
  prompts: Prompts,
  trail: string[],
  name: string,
  content: string,
  next: string,
): Promise<void> {
  const answer = await prompts.text({
    trail,
    title: 'What should the file be called?',
    intro: [`You are in ${process.cwd()}`],
    initial: name,
    refuse: (text) => (existsSync(resolve(typedPath(text))) ? 'That name is taken. Choose another.' : undefined),
  });
  if (!answer) return;
  const path = resolve(typedPath(answer.text));
  await showingTrouble(prompts, trail, () => {
    writeAtomic(path, content, { overwrite: false });
    return prompts.page({ trail, title: 'Saved', lines: [path, '', next] });
  });
}
