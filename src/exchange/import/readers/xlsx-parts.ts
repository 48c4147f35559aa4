/** The XML files inside a workbook, unpacked as they are read. */
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { decodeStream } from '../../../support/decode.ts';
import { messageOf, UserError } from '../../../support/errors.ts';
import { counted } from '../../../support/text.ts';
import { readXml, type XmlElement } from '../../../support/xml.ts';

const MEGABYTE = 1_000_000;
const MOST_UNPACKED_BYTES = 500 * MEGABYTE;
/** Real sheets shrink about 20 times. Far more than that is a file made to waste time. */
const MOST_PACKING = 300;

function findEntry(zip: ZipFile, part: RegExp | string): Promise<Entry | undefined> {
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => {
      const name = entry.fileName;
      if (typeof part === 'string' ? name === part : part.test(name)) resolve(entry);
      else zip.readEntry();
    });
    zip.on('end', () => resolve(undefined)).on('error', reject);
    zip.readEntry();
  });
}

// yauzl stops a stream that unpacks to more than its entry declares, so the declared size can be trusted.
function checkSize({ uncompressedSize: size, compressedSize }: Entry, path: string): void {
  if (size <= MOST_UNPACKED_BYTES && (size < 20 * MEGABYTE || size < compressedSize * MOST_PACKING)) return;
  throw new UserError(
    `${path} unpacks to ${counted(Math.round(size / MEGABYTE), 'MB', 'MB')}. The limit is ` +
      `${MOST_UNPACKED_BYTES / MEGABYTE} MB, or ${MOST_PACKING} times its packed size.`,
    'Save the sheet as CSV, or split it into smaller workbooks.',
  );
}

/** The elements with these names in one part of a workbook. A part that is not there has none. */
export async function* partElements(path: string, part: RegExp | string, names: string[]): AsyncGenerator<XmlElement> {
  let zip: ZipFile | undefined;
  try {
    zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, { lazyEntries: true, autoClose: false });
    const entry = await findEntry(zip, part);
    if (!entry) return;
    checkSize(entry, path);
    const bytes = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    yield* readXml(decodeStream(bytes, path), path, ({ local }) => names.includes(local));
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(
      `${path} is a damaged workbook (${messageOf(cause).replace(/\. .*|\.$/, '')}).`,
      'Open it in your spreadsheet program and save it again, or copy it again.',
      { cause },
    );
  } finally {
    zip?.close();
  }
}
