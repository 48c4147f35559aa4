/** The index of one folder of records: a main segment, and a small one for what has changed since. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { removeIfAbandoned } from '../../support/atomic-write.ts';
import { randomId } from '../ids.ts';
import { CACHE, isDocumentName, namesIn } from '../layout.ts';
import type { RecordStore } from '../store.ts';
import { cellsOf, type State } from './cells.ts';
import { type Note, Segment } from './segment.ts';
import { signatureOf } from './signature.ts';

/** More changes than this, and the main segment is made again. */
const MOST_RECENT_ROWS = 60;
/** File systems' clocks move in steps, and two changes within one step get the same time. */
const CLOCK_STEP_MS = 25;
const COARSE_CLOCK_STEP_MS = 2100;

/** A segment, less its rows that are out of date. A view never changes, so answers can be remembered by it. */
export class View {
  constructor(
    readonly shard: Shard,
    readonly segment: Segment,
    readonly hidden: ReadonlySet<number> = new Set(),
  ) {}

  rows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.segment.size; row++) if (!this.hidden.has(row)) rows.push(row);
    return rows;
  }

  state(row: number): State {
    return this.segment.cell('state', row) as State;
  }

  id(row: number): string {
    return JSON.parse(this.segment.cell('id', row) || '""');
  }

  file(row: number): string {
    return JSON.parse(this.segment.cell('file', row));
  }

  path(row: number): string {
    return `${this.shard.folder}/${this.file(row)}`;
  }

  isCurrent(row: number): boolean {
    return signatureOf(this.path(row)) === this.segment.cell('signature', row);
  }
}

/** Changes when a file in the folder is added, removed or replaced. Empty while too recent to be relied on. */
function stampOf(folder: string): string {
  const changed = statSync(folder, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  const step = changed % 10 === 0 ? COARSE_CLOCK_STEP_MS : CLOCK_STEP_MS;
  return Math.abs(Date.now() - changed) < step ? '' : String(changed);
}

export class Shard {
  readonly folder: string;
  views: View[] = [];
  readonly #cachePath: string;
  #note: Note = { token: '', folderStamp: '', hidden: [] };
  #main = Segment.of([]);
  #recent = Segment.of([]);

  constructor(
    private readonly store: RecordStore,
    readonly name: string,
  ) {
    this.folder = `${store.recordsFolder}/${name}`;
    this.#cachePath = join(store.folder, CACHE, name);
    const main = Segment.load(`${this.#cachePath}.main`);
    if (!main) return;
    const recent = Segment.load(`${this.#cachePath}.recent`);
    if (recent?.note.token === main.note.token) this.#use(main.segment, recent.segment, recent.note);
    else this.#use(main.segment, this.#recent, main.note);
  }

  /** Only a thorough look notices a file that an editor rewrote in place, since that leaves its folder unchanged. */
  refresh(thorough: boolean): void {
    const folderStamp = stampOf(this.folder);
    if (!thorough && folderStamp && folderStamp === this.#note.folderStamp) return;
    const files = this.#listFiles();
    const changed = new Map(files);
    const hidden = this.#strikeOut(this.#main, changed);
    const unseen = new Map(changed);
    const isSame =
      this.#strikeOut(this.#recent, unseen).length === 0 &&
      unseen.size === 0 &&
      hidden.join() === this.#note.hidden.join();
    if (isSame && folderStamp === this.#note.folderStamp) return;
    if (!this.#note.token || Math.max(changed.size, hidden.length) > MOST_RECENT_ROWS) {
      this.#rebuild(files, folderStamp);
      return;
    }
    const note = { token: this.#note.token, folderStamp, hidden };
    if (isSame) this.#note = note;
    else this.#use(this.#main, this.#read(changed), note);
    this.#recent.save(`${this.#cachePath}.recent`, note);
  }

  #use(main: Segment, recent: Segment, note: Note): void {
    this.#main = main;
    this.#recent = recent;
    this.#note = note;
    this.views = [new View(this, main, new Set(note.hidden)), new View(this, recent)].filter(
      ({ segment }) => segment.size > 0,
    );
  }

  #rebuild(files: Map<string, string>, folderStamp: string): void {
    const note = { token: randomId(), folderStamp, hidden: [] };
    const built = this.#read(files);
    built.save(`${this.#cachePath}.main`, note);
    // The saved copy holds no columns in memory until they are asked for.
    const saved = Segment.load(`${this.#cachePath}.main`);
    this.#use(saved?.note.token === note.token ? saved.segment : built, Segment.of([]), note);
  }

  /** Removes from `files` those that the segment has right, and returns its rows that are wrong. */
  #strikeOut(segment: Segment, files: Map<string, string>): number[] {
    const wrong: number[] = [];
    for (let row = 0; row < segment.size; row++) {
      const key = segment.cell('file', row);
      if (files.get(key) === segment.cell('signature', row)) files.delete(key);
      else wrong.push(row);
    }
    return wrong;
  }

  /** Each file's signature, by its name as the file column has it. */
  #listFiles(): Map<string, string> {
    const files = new Map<string, string>();
    for (const name of namesIn(this.folder)) {
      const path = `${this.folder}/${name}`;
      if (isDocumentName(name)) files.set(JSON.stringify(name), signatureOf(path));
      else removeIfAbandoned(path);
    }
    return files;
  }

  #read(files: Map<string, string>): Segment {
    return Segment.of(
      [...files].map(([key, signature]) => {
        const name: string = JSON.parse(key);
        return cellsOf(name, signature, this.store.peek(`${this.folder}/${name}`));
      }),
    );
  }
}
