import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../support/errors.ts';
import { listed } from '../../support/text.ts';
import { download } from '../../vocabulary/download.ts';
import { PLAIN_LIST, type ReadResult } from '../../vocabulary/read/read-files.ts';
import { knownSources } from '../../vocabulary/sources.ts';
import { prepareFolder } from '../../vocabulary/store/changes.ts';
import { checkName } from '../../vocabulary/store/places.ts';
import type { ExitStatus } from '../define.ts';
import { tell } from '../output.ts';
import { withStatusLine } from '../status-line.ts';
import { type AddOptions, addFiles, destinationFolder } from '../vocab-adding.ts';

/** A server's "Service unavailable" would otherwise be read as a very short list. */
const FEWEST_PLAIN_TERMS = 10;

function addressOf(name: string): string {
  const sources = knownSources();
  const url = sources.get(name)?.url;
  if (url) return url;
  const offered = [...sources].filter(([, source]) => source.url).map(([known]) => known);
  throw new UserError(
    `Fieldwise has no address for "${name}". It can download ${listed(offered)}.`,
    `Give an address with --url, or add a file: fieldwise vocab add FILE --name ${name}`,
  );
}

export async function run([typed]: [string], options: AddOptions & { url?: string }): Promise<ExitStatus> {
  const name = checkName(typed);
  const url = options.url ?? addressOf(name);
  const folder = destinationFolder(options);
  function refuseMessage({ formats, terms }: ReadResult): void {
    if (!formats.includes(PLAIN_LIST) || terms.length >= FEWEST_PLAIN_TERMS) return;
    throw new UserError(
      `${url} sent a short message, not a vocabulary: "${terms[0]?.label}".`,
      'Try again later, or give another address with --url.',
    );
  }
  prepareFolder(folder);
  const path = join(folder, `.${name}.${process.pid}.tmp`);
  try {
    tell(`Downloading ${url}`);
    await withStatusLine((status) => download(url, path, (fraction) => status.update('Downloading', fraction)));
    await addFiles(name, [{ path, name: url }], options, refuseMessage);
  } finally {
    rmSync(path, { force: true });
  }
  return 0;
}
