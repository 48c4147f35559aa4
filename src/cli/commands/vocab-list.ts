import { UserError } from '../../support/errors.ts';
import { counted, listed } from '../../support/text.ts';
import { listOrigins, type Origin, openLibrary } from '../../vocabulary/library.ts';
import { knownSources } from '../../vocabulary/sources.ts';
import type { ContextOptions } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, printJson, tell } from '../output.ts';
import { openReach } from '../vocab-reach.ts';
import { hanging } from '../vocab-text.ts';

const HEADINGS: Record<Origin, string> = {
  catalog: 'In this catalog',
  user: 'Added by you',
  profile: 'From the guideline',
  shipped: 'Built in',
};

export async function run(_args: [], options: ContextOptions): Promise<ExitStatus> {
  const reach = await openReach(options);
  const library = openLibrary(reach);
  const origins = listOrigins(reach);
  const found = [...origins].flatMap(([name, origin]) => {
    try {
      const vocabulary = library.get(name);
      return vocabulary ? [{ name, title: vocabulary.title, terms: vocabulary.size, origin }] : [];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      tell(`${error.message}\n${error.remedy}`);
      return [];
    }
  });
  const status = found.length < origins.size ? 1 : 0;
  if (options.json) {
    printJson(found);
    return status;
  }
  const width = Math.max(...found.map(({ name }) => name.length));
  for (const [origin, heading] of Object.entries(HEADINGS)) {
    const lines = found
      .filter((vocabulary) => vocabulary.origin === origin)
      .map(({ name, title, terms }) => hanging(`  ${name.padEnd(width)}  `, `${title} (${counted(terms, 'term')})`));
    if (lines.length > 0) print(`${heading}\n${lines.join('\n')}\n`);
  }
  const offered = [...knownSources()].filter(([name, { url }]) => url && !origins.has(name)).map(([name]) => name);
  if (offered.length > 0)
    tell(`To download a thesaurus: fieldwise vocab install NAME\nNAME is ${listed(offered, 'or')}.`);
  return status;
}
