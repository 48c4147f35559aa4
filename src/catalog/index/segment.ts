/** A table of records, newest first, stored by column so that a question reads only the columns that it needs. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { AtomicFile, makeFolder } from '../../support/atomic-write.ts';
import { attempt } from '../../support/attempt.ts';
import { remembered } from '../../support/memo.ts';
import { type Cells, compareTexts, itemsOf } from './cells.ts';

/** Raise this whenever cells.ts writes anything differently. */
const VERSION = 2;
const FIRST_READ_BYTES = 16_384;
const NEWLINE = 10;
/** Searching bytes needs no preparation, but a table of items wins once a column is asked this often. */
const SEARCHES_BEFORE_TABLE = 200;

/** What the shard wants to remember with a segment. */
export interface Note {
  /** Names a main segment, and ties a recent one to it. */
  token: string;
  folderStamp: string;
  /** The main segment's rows that are out of date. */
  hidden: number[];
}

interface Header {
  version: number;
  size: number;
  bytes: number;
  note: Note;
  columns: [name: string, start: number, length: number][];
}

// An open file keeps its content when another process replaces it, so it stays open while its segment is in use.
const openFiles = new FinalizationRegistry<number>((descriptor) => attempt(() => closeSync(descriptor)));

function readBytes(descriptor: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
}

export class Segment {
  readonly #bytes = new Map<string, Buffer>();
  readonly #cells = new Map<string, string[]>();
  readonly #starts = new Map<string, Uint32Array>();
  readonly #tables = new Map<string, Map<string, number[]>>();
  #searches = 0;

  private constructor(
    readonly size: number,
    private readonly columns: Map<string, () => Buffer>,
  ) {}

  static of(rows: Cells[]): Segment {
    const time = (row: Cells): string => row.get('updated') ?? '';
    const sorted = rows.toSorted((a, b) => compareTexts(time(b), time(a)));
    const columns = new Map<string, () => Buffer>();
    for (const row of rows) {
      for (const name of row.keys()) {
        if (columns.has(name)) continue;
        const bytes = Buffer.from(`${sorted.map((each) => each.get(name) ?? '').join('\n')}\n`);
        columns.set(name, Segment.#giving(bytes));
      }
    }
    return new Segment(rows.length, columns);
  }

  // Made here so that the function does not keep the rows in memory.
  static #giving(bytes: Buffer): () => Buffer {
    return () => bytes;
  }

  /** Gives nothing for a file that is missing, cut short or from another version. */
  static load(path: string): { segment: Segment; note: Note } | undefined {
    let opened: number | undefined;
    try {
      const descriptor = openSync(path, 'r');
      opened = descriptor;
      const { size: fileSize } = fstatSync(descriptor);
      let head = readBytes(descriptor, 0, Math.min(fileSize, FIRST_READ_BYTES));
      if (!head.includes(NEWLINE)) head = readBytes(descriptor, 0, fileSize);
      const body = head.indexOf(NEWLINE) + 1;
      const { version, size, bytes, note, columns } = JSON.parse(head.toString('utf8', 0, body)) as Header;
      if (version !== VERSION || body + bytes !== fileSize) return undefined;
      const isWhole = head.length === fileSize;
      const read = (start: number, length: number): Buffer =>
        isWhole ? head.subarray(start, start + length) : readBytes(descriptor, start, length);
      const segment = new Segment(
        size,
        new Map(columns.map(([name, start, length]) => [name, () => read(body + start, length)])),
      );
      if (!isWhole) {
        openFiles.register(segment, descriptor);
        opened = undefined;
      }
      return { segment, note };
    } catch {
      return undefined;
    } finally {
      if (opened !== undefined) closeSync(opened);
    }
  }

  /** A catalog that cannot be written to simply has no cache. */
  save(path: string, note: Note): void {
    attempt(() => {
      const parts = [...this.columns].map(([name, read]) => ({ name, bytes: read() }));
      const header: Header = { version: VERSION, size: this.size, bytes: 0, note, columns: [] };
      for (const { name, bytes } of parts) {
        header.columns.push([name, header.bytes, bytes.length]);
        header.bytes += bytes.length;
      }
      makeFolder(dirname(path));
      const file = new AtomicFile(path, { durable: false });
      file.write(`${JSON.stringify(header)}\n`);
      file.write(Buffer.concat(parts.map(({ bytes }) => bytes)));
      file.commit();
    });
  }

  /** A column's cells, read afresh and not kept. */
  readColumn(name: string): string[] {
    return this.columns.get(name)?.().toString().split('\n', this.size) ?? [];
  }

  cell(name: string, row: number): string {
    return (this.#cells.get(name) ?? remembered(this.#cells, name, () => this.readColumn(name)))[row] ?? '';
  }

  /** The first row, at or after `from`, whose cell holds this text; else `size`. */
  find(name: string, text: Buffer, from: number): number {
    if (from >= this.size) return this.size;
    const found = this.#bytesOf(name).indexOf(text, from === 0 ? 0 : this.#startsOf(name)[from]);
    if (found < 0) return this.size;
    const starts = this.#startsOf(name);
    let row = from;
    while (row < this.size && (starts[row + 1] as number) <= found) row++;
    return row;
  }

  holds(name: string, text: Buffer, row: number): boolean {
    const starts = this.#startsOf(name);
    return this.#bytesOf(name)
      .subarray(starts[row], starts[row + 1])
      .includes(text);
  }

  /** The rows whose list has this item. */
  rowsWith(name: string, item: string): readonly number[] {
    if (++this.#searches > SEARCHES_BEFORE_TABLE) return this.#tableOf(name).get(item) ?? [];
    const text = Buffer.from(`\t${item}\t`);
    const rows: number[] = [];
    for (let row = this.find(name, text, 0); row < this.size; row = this.find(name, text, row + 1)) rows.push(row);
    return rows;
  }

  #bytesOf(name: string): Buffer {
    return remembered(this.#bytes, name, () => this.columns.get(name)?.() ?? Buffer.alloc(0));
  }

  #startsOf(name: string): Uint32Array {
    return remembered(this.#starts, name, () => {
      const bytes = this.#bytesOf(name);
      const starts = new Uint32Array(this.size + 1);
      for (let row = 0; row < this.size; row++) starts[row + 1] = bytes.indexOf(NEWLINE, starts[row]) + 1;
      return starts;
    });
  }

  #tableOf(name: string): Map<string, number[]> {
    return remembered(this.#tables, name, () => {
      const table = new Map<string, number[]>();
      for (const [row, cell] of this.readColumn(name).entries()) {
        for (const item of new Set(itemsOf(cell))) {
          if (!table.get(item)?.push(row)) table.set(item, [row]);
        }
      }
      return table;
    });
  }
}
