import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { attempt } from '../../support/attempt.ts';
import { fileError } from '../../support/errors.ts';

const closer = new FinalizationRegistry((descriptor: number) => attempt(() => closeSync(descriptor)));

/** A file read by offset. It stays open while anything holds it, so replacing the file never disturbs a search. */
export class OpenFile {
  readonly path: string;
  readonly size: number;
  readonly changed: number;
  readonly #descriptor: number;

  constructor(path: string) {
    this.path = path;
    try {
      this.#descriptor = openSync(path, 'r');
      closer.register(this, this.#descriptor, this);
      ({ size: this.size, mtimeMs: this.changed } = fstatSync(this.#descriptor));
    } catch (error) {
      throw fileError(error, 'read', path);
    }
  }

  read(from: number, to: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, Math.min(to, this.size) - from));
    this.readInto(bytes, from);
    return bytes;
  }

  readInto(bytes: Uint8Array, from: number): void {
    try {
      for (let filled = 0, count = 1; filled < bytes.length && count > 0; filled += count) {
        count = readSync(this.#descriptor, bytes, filled, bytes.length - filled, from + filled);
      }
    } catch (error) {
      throw fileError(error, 'read', this.path);
    }
  }

  close(): void {
    closer.unregister(this);
    closeSync(this.#descriptor);
  }
}
