/** The bytes of a file, or of the data files inside it where it is gzipped or zipped. */
import { createReadStream, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Entry, openPromise } from 'yauzl';
import { errorCode, fileError, messageOf, UserError } from '../../support/errors.ts';

export type Part = { name: string; bytes: AsyncIterable<Buffer> } | { name: string; isWorkbook: true };

/** Hears how much of the file has been read, from 0 to 1. A pipe has no size, so it gives nothing. */
export type OnRead = (fraction: number | undefined) => void;

const NOT_DATA = /\/$|^__MACOSX\/|(^|\/)(\.|read_?me|licen[cs]e)[^/]*$/i;

function unreadable(error: unknown, path: string): UserError {
  if (error instanceof UserError || /^E[A-Z]+$/.test(errorCode(error) ?? '')) return fileError(error, 'read', path);
  return new UserError(
    `Could not unpack ${path}: it is damaged or cut short (${messageOf(error)}).`,
    'Download or copy the file again.',
    { cause: error },
  );
}

async function* watched(
  bytes: AsyncIterable<Buffer>,
  path: string,
  onBytes: (count: number) => void,
): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of bytes) {
      onBytes(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw unreadable(error, path);
  }
}

/** An archive's data is its largest file and any others of that kind. */
function dataEntries(entries: Entry[]): Entry[] {
  const files = entries.filter(({ fileName }) => !NOT_DATA.test(fileName));
  const [largest] = files.toSorted((a, b) => b.uncompressedSize - a.uncompressedSize);
  return files.filter(({ fileName }) => extname(fileName) === extname(largest?.fileName ?? ''));
}

async function* unzip(path: string, name: string, onRead: OnRead): AsyncGenerator<Part> {
  const zip = await openPromise(path, { autoClose: false });
  try {
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    if (entries.some(({ fileName }) => fileName === 'xl/workbook.xml')) return yield { name, isWorkbook: true };
    const chosen = dataEntries(entries);
    const total = chosen.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    let done = 0;
    const onBytes = (count: number): void => {
      done += count;
      onRead(done / total);
    };
    for (const entry of chosen) {
      const bytes = watched(await zip.openReadStreamPromise(entry), name, onBytes);
      yield { name: `${basename(entry.fileName)} in ${name}`, bytes };
    }
  } finally {
    zip.close();
  }
}

/** `name` is what messages call the file. Its first bytes, not its ending, say how it is packed. */
export async function* partsOf(path: string, name: string, onRead: OnRead): AsyncGenerator<Part> {
  const stream = createReadStream(path).on('error', () => {});
  try {
    const { size } = statSync(path);
    const chunks = watched(stream, name, () => onRead(size > 0 ? stream.bytesRead / size : undefined));
    const first: Buffer = (await chunks.next()).value ?? Buffer.alloc(0);
    const bytes = (async function* (): AsyncGenerator<Buffer> {
      yield first;
      yield* chunks;
    })();
    const mark = first.toString('latin1', 0, 4);
    if (mark === 'PK\x03\x04') yield* unzip(path, name, onRead);
    else if (mark.startsWith('\x1f\x8b')) {
      // A failure of either stream reaches whoever reads the second.
      const unpacked = pipeline(Readable.from(bytes), createGunzip({ chunkSize: 1 << 16 }), () => {});
      yield { name, bytes: watched(unpacked, name, () => {}) };
    } else yield { name, bytes };
  } catch (error) {
    throw unreadable(error, name);
  } finally {
    stream.destroy();
  }
}
