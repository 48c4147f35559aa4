import { oneLine } from '../../support/text.ts';
import { complete } from '../completion.ts';
import type { ExitStatus } from '../define.ts';
import { print } from '../output.ts';
import { createProgram } from '../program.ts';

/** People keep copies of the scripts that read this: first the fallback, then a word and its description a line. */
export async function run([line]: [string]): Promise<ExitStatus> {
  const { fallback, offers } = await complete(createProgram(), line);
  const lines = offers.map(({ word, description = '' }) => `${word} ${oneLine(description)}`.trimEnd());
  print([fallback, ...lines].join('\n'));
  return 0;
}
