/** Everything that is known about the records without reading them. The files are the truth; this is a cache. */
import { statSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { attempt } from '../../support/attempt.ts';
import { type RecordDocument, versionsOf } from '../document.ts';
import { tolerantly } from '../json-file.ts';
import { isDocumentName, namesIn } from '../layout.ts';
import { RecordStore } from '../store.ts';
import type { Counts, Problem, Version } from '../types.ts';
import { compareTexts, itemsOf, type State } from './cells.ts';
import { newestFirst } from './search.ts';
import { Shard, type View } from './shard.ts';

/** A catalog this small has every file looked at before the first answer. A larger one has that done meanwhile. */
const SMALL_CATALOG = 2000;
const PATROL_PAUSE_MS = 500;
/** More work than this in a pause means that someone is typing; the patrol then waits, for this many pauses at most. */
const IDLE_WORK_MS = 5;
const MOST_PUT_OFF = 10;
const GLANCE_LASTS_MS = 250;

export interface Row {
  view: View;
  row: number;
}

export function isPresent(state: State): boolean {
  return state === 'saved' || state === 'draft';
}

export class RecordIndex {
  readonly #shards = new Map<string, Shard>();
  #views: readonly View[] = [];
  #folderProblems: Problem[] = [];
  #lastLook: { at: number; writes: number } | undefined;

  constructor(readonly store: RecordStore) {}

  /** Looks at the disk. The same array comes back for as long as nothing has changed. */
  look(thorough: boolean = false): readonly View[] {
    this.#folderProblems = [];
    this.store.settle(this.#folderProblems);
    const shards = this.#findShards();
    const isFirst = !this.#lastLook;
    const isSmall = (): boolean =>
      shards.flatMap(({ views }) => views).reduce((sum, { segment }) => sum + segment.size, 0) <= SMALL_CATALOG;
    const everyFile = thorough || (isFirst && isSmall());
    for (const shard of shards) tolerantly(shard.folder, () => shard.refresh(everyFile), this.#folderProblems);
    if (isFirst && !everyFile) this.#patrol(shards);
    const views = shards.flatMap((shard) => shard.views);
    if (views.length !== this.#views.length || views.some((view, at) => view !== this.#views[at])) this.#views = views;
    this.#lastLook = { at: performance.now(), writes: RecordStore.writes };
    return this.#views;
  }

  /** For questions that come by the thousand: another process's save may take a moment to show. */
  glance(): readonly View[] {
    const last = this.#lastLook;
    return last?.writes === RecordStore.writes && performance.now() - last.at < GLANCE_LASTS_MS
      ? this.#views
      : this.look();
  }

  rows(wanted: (state: State) => boolean, thorough: boolean = false): Row[] {
    return this.look(thorough).flatMap((view) =>
      view
        .rows()
        .filter((row) => wanted(view.state(row)))
        .map((row) => ({ view, row })),
    );
  }

  read({ view, row }: Row): RecordDocument | undefined {
    return this.store.peek(view.path(row));
  }

  /** The newest saved record of a kind that this person saved, or else that anyone did. */
  lastSaved(kind: string, cataloger: string): RecordDocument | undefined {
    const views = this.look();
    const isSaved = (view: View, row: number): boolean =>
      view.state(row) === 'saved' && view.segment.cell('kind', row) === kind;
    const isMine = (view: View, row: number): boolean =>
      isSaved(view, row) && itemsOf(view.segment.cell('people', row))[1] === cataloger;
    for (const wanted of [isMine, isSaved]) {
      for (const row of newestFirst(views, wanted)) {
        const document = this.read(row);
        if (document && !document.deleted) return document;
      }
    }
    return undefined;
  }

  recentChanges(limit: number): Version[] {
    const timeOf = ({ view, row }: Row): string => view.segment.cell('single', row);
    const changed = this.rows((state) => state !== 'damaged').filter(timeOf);
    return changed
      .sort((a, b) => compareTexts(timeOf(b), timeOf(a)))
      .slice(0, limit)
      .flatMap((row) => this.read(row) ?? [])
      .flatMap(versionsOf)
      .filter(({ batch }) => !batch)
      .sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
      .slice(0, limit);
  }

  counts(): Counts {
    const counts = { saved: 0, draft: 0, deleted: 0, damaged: 0 };
    for (const view of this.look()) for (const row of view.rows()) counts[view.state(row)]++;
    return { saved: counts.saved, drafts: counts.draft, deleted: counts.deleted, damaged: counts.damaged };
  }

  catalogers(): string[] {
    const cells = new Set(this.rows(isPresent).map(({ view, row }) => view.segment.cell('people', row)));
    return [...new Set([...cells].flatMap(itemsOf))].sort();
  }

  problems(): Problem[] {
    const damaged = this.rows((state) => state === 'damaged', true).map(({ view, row }) => view.path(row));
    const { recordsFolder } = this.store;
    const strays = namesIn(recordsFolder)
      .filter(isDocumentName)
      .map((name) => `${recordsFolder}/${name}`);
    const problems = [...this.#folderProblems];
    for (const path of [...damaged, ...strays].sort()) this.store.peek(path, problems);
    return problems;
  }

  #findShards(): Shard[] {
    return namesIn(this.store.recordsFolder).flatMap((name) => {
      if (!this.#shards.has(name) && !name.startsWith('.')) {
        const isFolder = statSync(`${this.store.recordsFolder}/${name}`, { throwIfNoEntry: false })?.isDirectory();
        if (isFolder) this.#shards.set(name, new Shard(this.store, name));
      }
      return this.#shards.get(name) ?? [];
    });
  }

  /** Looks at every file, one folder at a time, while the program has nothing better to do. */
  #patrol(shards: Shard[], putOff: number = 0): void {
    const [shard, ...rest] = shards;
    if (!shard) return;
    const before = performance.eventLoopUtilization();
    setTimeout(() => {
      // A folder takes long enough to delay the echo of a key.
      const isBusy = performance.eventLoopUtilization(before).active > IDLE_WORK_MS && putOff < MOST_PUT_OFF;
      if (!isBusy) attempt(() => shard.refresh(true));
      this.#patrol(isBusy ? shards : rest, isBusy ? putOff + 1 : 0);
    }, PATROL_PAUSE_MS).unref();
  }
}
