/** Writing a file so that readers see all of the old content or all of the new, even after a kill or a full disk. */

import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from './attempt.ts';
import { errorCode, fileError, UserError } from './errors.ts';

export type Chunk = string | Uint8Array;

export interface WriteOptions {
  /** False to throw a FileExistsError where the file is already there. */
  overwrite?: boolean;
  /** False to skip waiting for the disk, for a file that can be made again. */
  durable?: boolean;
}

export class FileExistsError extends UserError {
  constructor(path: string) {
    super(`${path} already exists.`, 'Choose another name, or move that file first.');
  }
}

const BUFFERED_CHARACTERS = 1 << 16;
const GROUP_WRITE = 0o020;
const PUBLIC_WRITE = 0o002;
const STICKY = 0o1000;
const SAME_GROUP = 0o2000;

/** Lets a folder's group change what is made in it, whatever the umask. A public folder such as /tmp is not a team's. */
export function shareLikeFolder(path: string, folder: string = dirname(path)): void {
  attempt(() => {
    const { mode, gid } = statSync(folder);
    if (!(mode & GROUP_WRITE) || mode & STICKY) return;
    const made = statSync(path);
    if (made.gid !== gid && !(mode & PUBLIC_WRITE)) chownSync(path, -1, gid);
    const shared = mode & PUBLIC_WRITE ? 0o077 : 0o070;
    chmodSync(path, made.mode | (made.isDirectory() ? SAME_GROUP | shared : shared & 0o066));
  });
}

/** Makes a folder and any missing parents, each shared like the one above it. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  const parent = dirname(resolve(path));
  makeFolder(parent);
  try {
    mkdirSync(path);
    shareLikeFolder(path, parent);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw fileError(error, 'make the folder', path);
  }
}

/** Waits until a file's content, or a folder's list of names, is on the disk. Windows cannot do so for a folder. */
export function syncPath(path: string): void {
  attempt(() => {
    const descriptor = openSync(path, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A file being written under a temporary name. End with `commit` or `abandon`. Failures are UserErrors. */
export class AtomicFile {
  readonly #path: string;
  readonly #options: WriteOptions;
  #target: string;
  /** Absent for a device or a pipe, which is written to and never replaced. */
  #temporary: string | undefined;
  #descriptor: number | undefined;
  #buffered = '';

  constructor(path: string, options: WriteOptions = {}) {
    this.#path = path;
    this.#target = path;
    this.#options = options;
    this.#guarded(() => this.#open());
  }

  write(chunk: Chunk): void {
    if (typeof chunk === 'string') {
      this.#buffered += chunk;
      if (this.#buffered.length < BUFFERED_CHARACTERS) return;
    }
    this.#guarded(() => {
      this.#flush();
      if (typeof chunk !== 'string') writeFileSync(this.#descriptor as number, chunk);
    });
  }

  commit(): void {
    const durable = this.#options.durable !== false;
    this.#guarded(() => {
      this.#flush();
      if (durable && this.#temporary) fsyncSync(this.#descriptor as number);
      this.#close();
      if (!this.#temporary) return;
      if (this.#options.overwrite === false) this.#claimName(this.#temporary);
      else renameSync(this.#temporary, this.#target);
      if (durable) syncPath(dirname(this.#target));
    });
  }

  abandon(): void {
    attempt(() => this.#close());
    attempt(() => this.#temporary && rmSync(this.#temporary, { force: true }));
  }

  #open(): void {
    const existing = statSync(this.#path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      this.#descriptor = openSync(this.#path, 'w');
      return;
    }
    if (existing && this.#options.overwrite === false) throw new FileExistsError(this.#path);
    if (existing) this.#target = realpathSync.native(this.#path);
    const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
    const temporary = join(dirname(this.#target), `.${basename(this.#target).slice(0, 50)}.${unique}.tmp`);
    this.#descriptor = openSync(temporary, 'wx');
    this.#temporary = temporary;
    if (existing) attempt(() => chmodSync(temporary, existing.mode & 0o777));
    shareLikeFolder(temporary);
  }

  #claimName(temporary: string): void {
    try {
      linkSync(temporary, this.#target);
    } catch {
      if (existsSync(this.#target)) throw new FileExistsError(this.#path);
      // A memory stick has no hard links.
      renameSync(temporary, this.#target);
    }
    rmSync(temporary, { force: true });
  }

  // Given a descriptor, writeFileSync goes on after a short write until all is written or the disk refuses.
  #flush(): void {
    if (this.#buffered) writeFileSync(this.#descriptor as number, Buffer.from(this.#buffered));
    this.#buffered = '';
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  #guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.abandon();
      throw fileError(error, 'write', this.#path);
    }
  }
}

export function writeAtomic(path: string, content: Chunk, options?: WriteOptions): void {
  const file = new AtomicFile(path, options);
  file.write(content);
  file.commit();
}

/** Writes chunks as they come. If their source throws, the file is left as it was. */
export async function writeAtomicStream(
  path: string,
  chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
  options?: WriteOptions,
): Promise<void> {
  const file = new AtomicFile(path, options);
  try {
    for await (const chunk of chunks) file.write(chunk);
  } catch (error) {
    file.abandon();
    throw error;
  }
  file.commit();
}

const ABANDONED_AFTER_MS = 3_600_000;

/** Removes a temporary file that a killed writer left behind, and leaves any other file. */
export function removeIfAbandoned(path: string): void {
  if (!/^\..+\.tmp$/.test(basename(path))) return;
  attempt(() => Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS && rmSync(path));
}
