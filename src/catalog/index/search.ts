/** Finding rows newest first, and no more of them than are asked for. */
import { searchWords } from './cells.ts';
import type { Row } from './record-index.ts';
import type { View } from './shard.ts';

export type RowTest = (view: View, row: number) => boolean;

/** How far one view has been searched for some words. */
interface Progress {
  matches: number[];
  next: number;
}

interface Cursor {
  view: View;
  /** How many of the view's matches have been passed. */
  passed: number;
  head?: { row: number; time: string };
}

/** The rows that have every word of a query. */
export class WordSearch {
  readonly #words: string[];
  readonly #needles: Buffer[];
  readonly #progress = new Map<View, Progress>();

  /** A query that only adds letters to the earlier one need not look again at the rows which that one ruled out. */
  constructor(query: string = '', earlier?: WordSearch) {
    // The longest word is likely the rarest, so it leads.
    this.#words = searchWords(query).sort((a, b) => b.length - a.length);
    this.#needles = this.#words.map((word) => Buffer.from(word));
    if (!earlier || earlier.#words.length === 0) return;
    if (!earlier.#words.every((old) => this.#words.some((word) => word.includes(old)))) return;
    for (const [view, { matches, next }] of earlier.#progress) {
      this.#progress.set(view, { matches: matches.filter((row) => this.#hasAll(view, row)), next });
    }
  }

  /** The view's match at this place in its order, if it has so many. */
  match(view: View, place: number): number | undefined {
    const [leading] = this.#needles;
    const { segment } = view;
    if (!leading) return place < segment.size ? place : undefined;
    const progress = this.#progress.get(view) ?? { matches: [], next: 0 };
    this.#progress.set(view, progress);
    while (progress.matches.length <= place && progress.next < segment.size) {
      const row = segment.find('words', leading, progress.next);
      if (row < segment.size && (this.#needles.length === 1 || this.#hasAll(view, row))) progress.matches.push(row);
      progress.next = row + 1;
    }
    return progress.matches[place];
  }

  #hasAll(view: View, row: number): boolean {
    return this.#needles.every((needle) => view.segment.holds('words', needle, row));
  }
}

export function* newestFirst(
  views: readonly View[],
  wanted: RowTest,
  search: WordSearch = new WordSearch(),
): Generator<Row, void> {
  const advance = (cursor: Cursor): Cursor => {
    const { view } = cursor;
    let row: number | undefined;
    do row = search.match(view, cursor.passed++);
    while (row !== undefined && (view.hidden.has(row) || !wanted(view, row)));
    cursor.head = row === undefined ? undefined : { row, time: view.segment.cell('updated', row) };
    return cursor;
  };
  const cursors = views.map((view) => advance({ view, passed: 0 }));
  for (;;) {
    let newest: Cursor | undefined;
    for (const cursor of cursors)
      if (cursor.head && (!newest?.head || cursor.head.time > newest.head.time)) newest = cursor;
    if (!newest?.head) return;
    yield { view: newest.view, row: newest.head.row };
    advance(newest);
  }
}

/** Counts view by view, which spares putting the rows in order. */
export function countMatches(views: readonly View[], wanted: RowTest, search: WordSearch, limit: number): number {
  let count = 0;
  for (const view of views) {
    for (let place = 0; count < limit; place++) {
      const row = search.match(view, place);
      if (row === undefined) break;
      if (!view.hidden.has(row) && wanted(view, row)) count++;
    }
  }
  return count;
}
