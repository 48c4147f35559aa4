/** One JSON document in one file, through lowdb. */

import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { LowSync, type SyncAdapter } from 'lowdb';
import { makeFolder, type WriteOptions, writeAtomic } from '../support/atomic-write.ts';
import { errorCode, fileError, messageOf, UserError } from '../support/errors.ts';
import { isObject } from '../support/json.ts';
import { oneLine } from '../support/text.ts';
import { DamagedFileError } from './errors.ts';
import type { Problem } from './types.ts';

/** Says what is wrong with a document, if anything is. */
export type Inspection = (document: Record<string, unknown>) => string | undefined;

export function documentText(document: unknown): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

function parse(bytes: Buffer, path: string): unknown {
  if (!isUtf8(bytes)) throw new DamagedFileError(path, 'it is not UTF-8 text');
  const text = bytes.toString().replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.trim() === '') throw new DamagedFileError(path, 'it is empty');
    if (/^<{7} /m.test(text)) throw new DamagedFileError(path, 'it holds a git conflict that was never resolved');
    throw new DamagedFileError(path, `it is not valid JSON (${oneLine(messageOf(error))})`);
  }
}

/** Unlike lowdb's own adapter, this one waits for the disk, is safe between processes, and checks what it reads. */
class DurableFile<Document> implements SyncAdapter<Document | null> {
  constructor(
    private readonly path: string,
    private readonly inspect?: Inspection,
    private readonly options?: WriteOptions,
  ) {}

  read(): Document | null {
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.path);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      throw fileError(error, 'read', this.path);
    }
    const document = parse(bytes, this.path);
    const fault = isObject(document) ? this.inspect?.(document) : 'it does not hold a JSON object';
    if (fault) throw new DamagedFileError(this.path, fault);
    return document as Document;
  }

  write(document: Document | null): void {
    makeFolder(dirname(this.path));
    writeAtomic(this.path, documentText(document), this.options);
  }
}

export function readDocument<Document>(path: string, inspect?: Inspection): Document | undefined {
  const database = new LowSync<Document | null>(new DurableFile<Document>(path, inspect), null);
  database.read();
  return database.data ?? undefined;
}

export function writeDocument<Document>(path: string, document: Document, options?: WriteOptions): void {
  new LowSync(new DurableFile<Document>(path, undefined, options), document).write();
}

/** Reads one of many files, so that a bad one is noted in `problems` and does not hide the rest. */
export function tolerantly<Document>(
  path: string,
  read: () => Document,
  problems: Problem[] = [],
): Document | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    problems.push({ path, message: error.message });
    return undefined;
  }
}
