/** Telling a file's format by its content, since names mislead. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { streamTextFile } from '../../support/decode.ts';
import { fileError, UserError } from '../../support/errors.ts';
import { readJsonRecords } from './readers/json.ts';
import type { IsHeading } from './readers/table.ts';
import { readTextTable, type TextFile } from './readers/text-table.ts';
import { readWorkbook } from './readers/xlsx.ts';
import { readXmlRecords } from './readers/xml.ts';
import { MOST_FILE_BYTES, type ReadOptions, type Source } from './source.ts';

const ZIP = '504b';
const UNREADABLE: Record<string, [what: string, remedy: string]> = {
  d0cf11e0: ['an old or password-protected Office file', 'Save it as .xlsx, without a password, or as CSV.'],
  '25504446': ['a PDF', 'Import the spreadsheet or export that it was made from.'],
  '1f8b08': ['compressed', 'Unpack it first.'],
};

function signatureOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory()) {
      throw new UserError(`${path} is not an ordinary file.`, 'Save it to a file first, since it is read twice.');
    }
    if (stats.size > MOST_FILE_BYTES) {
      throw new UserError(`${path} is over the limit of ${MOST_FILE_BYTES / 1e9} GB.`, 'Split it into smaller files.');
    }
    const head = Buffer.alloc(4);
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
    return head.toString('hex');
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

async function openText(path: string, { encoding }: ReadOptions): Promise<TextFile> {
  const notes = new Set<string>();
  const text = (): AsyncIterable<string> => streamTextFile(path, { encoding, onNote: (note) => notes.add(note) });
  for await (const start of text()) return { path, start, text, notes };
  throw new UserError(`${path} is empty.`, 'Check that it is the file you meant, and that it was saved.');
}

export async function openSource(path: string, options: ReadOptions, isHeading: IsHeading): Promise<Source> {
  const signature = signatureOf(path);
  if (signature.startsWith(`${ZIP}0`) && signature.charAt(5) < '8') return readWorkbook(path, options, isHeading);
  const [, refusal] = Object.entries(UNREADABLE).find(([start]) => signature.startsWith(start)) ?? [];
  if (refusal) throw new UserError(`${path} is ${refusal[0]}, which Fieldwise cannot read.`, refusal[1]);
  const file = await openText(path, options);
  if (/^\s*<[?!a-z]/i.test(file.start)) return readXmlRecords(file);
  if (/^\s*(\{|\[\s*[{[\]"])/.test(file.start) || /\.jsonl?$/i.test(path)) return readJsonRecords(file);
  return readTextTable(file, options, isHeading);
}
