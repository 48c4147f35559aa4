import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/support/paths.ts';

/** Every line of the README's shell blocks, without its comment. */
export function readmeCommands() {
  const blocks = readFileSync(packagePath('README.md'), 'utf8').matchAll(/^```sh\n([\s\S]*?)^```/gm);
  return [...blocks].flatMap(([, block]) => block.trim().split('\n')).map((line) => line.replace(/ +#.*/, ''));
}
