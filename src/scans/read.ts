/** What a file can say about itself. It never fails: a damaged file is still an item to describe. */
import { existsSync, openAsBlob, statSync } from 'node:fs';
import { basename } from 'node:path';
import { readTextFile } from '../support/decode.ts';
import { fileError, messageOf } from '../support/errors.ts';
import { sidecarsOf } from './list.ts';
import { readPicture } from './picture.ts';
import type { ScanFacts } from './types.ts';

async function readDuration(path: string, type: string | undefined): Promise<number | undefined> {
  const { parseBlob } = await import('music-metadata');
  // Given a path, the library would go by its extension.
  const found = await parseBlob(await openAsBlob(path, { type }), { duration: true, skipCovers: true }).catch(
    () => undefined,
  );
  const seconds = found?.format.duration;
  return seconds && Number.isFinite(seconds) ? seconds : undefined;
}

async function addContent(facts: ScanFacts): Promise<void> {
  const { path, name, problems } = facts;
  const stats = statSync(path);
  facts.bytes = stats.size;
  if (!stats.isFile() || stats.size === 0) return void problems.push(`${name} is empty.`);

  const { fileTypeFromFile } = await import('file-type');
  const type = await fileTypeFromFile(path).catch((error) => {
    // Without a system error's code, the file only ended too soon.
    if (error.code) throw error;
  });
  facts.mediaType = type?.mime.replace(/;.*/, '');
  if (facts.mediaType?.startsWith('image/')) {
    Object.assign(facts, await readPicture(path, stats.size));
    if (!facts.width) problems.push(`The size in pixels of ${name} could not be read. It may be damaged.`);
  } else if (/^(?:audio|video)\//.test(facts.mediaType ?? '')) {
    facts.duration = await readDuration(path, facts.mediaType);
    if (!facts.duration) problems.push(`The playing time of ${name} could not be read.`);
  } else if (!type && /\.txt$/i.test(name)) {
    facts.text = readTranscript(path, problems);
    if (facts.text) facts.mediaType = 'text/plain';
  } else if (!type)
    problems.push(`What kind of file ${name} is could not be told from its content. It may be damaged.`);
}

function readTranscript(path: string, problems: string[]): string | undefined {
  try {
    const text = readTextFile(path, { onNote: (note) => problems.push(note) });
    return (
      text
        .replace(/\r\n?|\f/g, '\n')
        .normalize('NFC')
        .trim() || undefined
    );
  } catch (error) {
    problems.push(messageOf(error));
    return undefined;
  }
}

export async function readScan(path: string): Promise<ScanFacts> {
  const facts: ScanFacts = { path, name: basename(path).normalize('NFC'), problems: [] };
  await addContent(facts).catch((error) => facts.problems.push(messageOf(fileError(error, 'read', path))));
  const sidecar = sidecarsOf(path).find((file) => existsSync(file) && statSync(file).isFile());
  if (sidecar) facts.text = readTranscript(sidecar, facts.problems);
  return facts;
}
