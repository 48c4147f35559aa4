/** A search index on disk: a header, the tables one after another, then the words. It is only a cache. */
import { endianness } from 'node:os';
import { AtomicFile } from '../../support/atomic-write.ts';
import { INDEX_VERSION, type Index, TABLE_NAMES, type Table, type Tables } from '../search/tables.ts';
import { OpenFile } from './open-file.ts';

export interface SavedIndex<Kind extends Table = Table> extends Index<Kind> {
  /** Where each term's line starts in the terms file, and then where the file ends. */
  termStarts: Kind;
}

interface Header {
  stamp: string;
  lengths: number[];
  spellingBytes: number;
}

const HEADER_BYTES = 1024;
const CELL_BYTES = Uint32Array.BYTES_PER_ELEMENT;
const PAGE_CELLS = 4096;

/** Reads a page the first time that it is asked for. Pages never asked for take no memory. */
class PagedTable implements Table {
  readonly length: number;
  readonly #file: OpenFile;
  readonly #offset: number;
  readonly #cells: Uint32Array;
  readonly #isRead: Uint8Array;

  constructor(file: OpenFile, offset: number, length: number) {
    this.length = length;
    this.#file = file;
    this.#offset = offset;
    this.#cells = new Uint32Array(length);
    this.#isRead = new Uint8Array(Math.ceil(length / PAGE_CELLS));
  }

  subarray(from: number, to: number): Uint32Array {
    const end = Math.min(to, this.length);
    for (let page = Math.floor(from / PAGE_CELLS); page * PAGE_CELLS < end; page++) {
      if (this.#isRead[page]) continue;
      const cells = this.#cells.subarray(page * PAGE_CELLS, (page + 1) * PAGE_CELLS);
      this.#file.readInto(bytesOf(cells), this.#offset + cells.byteOffset);
      this.#isRead[page] = 1;
    }
    return this.#cells.subarray(from, to);
  }
}

function bytesOf(cells: Uint32Array): Uint8Array {
  return new Uint8Array(cells.buffer, cells.byteOffset, cells.byteLength);
}

function fullStamp(termsStamp: string): string {
  return `${INDEX_VERSION} ${endianness()} ${termsStamp}`;
}

/** `termsStamp` tells this state of the terms file from any other. */
export function saveIndex(path: string, termsStamp: string, index: SavedIndex<Uint32Array>): void {
  const tables = [...TABLE_NAMES.map((name) => index.tables[name]), index.termStarts];
  const spellings = Buffer.from(index.spellings());
  const header: Header = {
    stamp: fullStamp(termsStamp),
    lengths: tables.map(({ length }) => length),
    spellingBytes: spellings.length,
  };
  const file = new AtomicFile(path);
  file.write(JSON.stringify(header).padEnd(HEADER_BYTES));
  for (const table of tables) file.write(bytesOf(table));
  file.write(spellings);
  file.commit();
}

/** Nothing if the index is missing, cut short, of another version, or made from other terms. */
export function openSavedIndex(path: string, termsStamp: string): SavedIndex | undefined {
  try {
    const file = new OpenFile(path);
    const { stamp, lengths, spellingBytes } = JSON.parse(file.read(0, HEADER_BYTES).toString()) as Header;
    const tableBytes = lengths.reduce((sum, length) => sum + length * CELL_BYTES, 0);
    if (stamp !== fullStamp(termsStamp) || file.size !== HEADER_BYTES + tableBytes + spellingBytes) {
      file.close();
      return undefined;
    }
    let offset = HEADER_BYTES;
    const tables = lengths.map((length) => {
      offset += length * CELL_BYTES;
      return new PagedTable(file, offset - length * CELL_BYTES, length);
    });
    return {
      tables: Object.fromEntries<unknown>(TABLE_NAMES.map((name, place) => [name, tables[place]])) as Tables,
      termStarts: tables.at(-1) as Table,
      spellings: () => file.read(offset, file.size).toString(),
    };
  } catch {
    return undefined;
  }
}
