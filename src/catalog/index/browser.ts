/** Searching and filtering the records. Only the rows that are shown are read from their files. */

import { remembered } from '../../support/memo.ts';
import { oneLine } from '../../support/text.ts';
import { recordOf } from '../document.ts';
import { knownKind, recordTitle } from '../kinds.ts';
import { ruleContext } from '../rule-context.ts';
import type { BrowseOptions, Catalog, CatalogRecord, Listing, Summary } from '../types.ts';
import { compareTexts, itemsOf } from './cells.ts';
import { isPresent, type RecordIndex, type Row } from './record-index.ts';
import { countMatches, newestFirst, type RowTest, WordSearch } from './search.ts';
import type { View } from './shard.ts';
import { type Tally, tallyOf, Verdicts } from './verdicts.ts';

const STATE_OF_FILTER = { saved: 'saved', drafts: 'draft', deleted: 'deleted' } as const;

export class Browser {
  #search: WordSearch | undefined;
  #verdicts: Verdicts | undefined;
  #tallied = { views: [] as readonly View[], tallies: new Map<string, Tally>() };

  constructor(
    private readonly catalog: Catalog,
    private readonly index: RecordIndex,
  ) {}

  browse(options: BrowseOptions): Listing {
    const views = this.index.look();
    // A new search starts from an empty box, and by then a vocabulary or a setting may have changed.
    if (views !== this.#tallied.views || !options.query) this.#tallied = { views, tallies: new Map() };
    const [wanted, search] = this.#matching(views, options);
    const rows = newestFirst(views, wanted, search);
    const found: Row[] = [];
    const countUpTo = (limit: number): number => countMatches(views, wanted, search, limit);
    const findUpTo = (limit: number): number => {
      while (found.length < limit) {
        const { done, value } = rows.next();
        if (done) break;
        found.push(value);
      }
      return Math.min(found.length, limit);
    };
    return {
      countUpTo,
      get total(): number {
        return countUpTo(Number.POSITIVE_INFINITY);
      },
      slice: (start, end) => found.slice(start, findUpTo(end)).flatMap((row) => this.#summary(row) ?? []),
    };
  }

  *oldestFirst(options: BrowseOptions): Generator<CatalogRecord> {
    const views = this.index.look(true);
    const rows = newestFirst(views, ...this.#matching(views, options));
    const keyed = Array.from(rows, (each) => ({ each, key: each.view.segment.cell('created', each.row) }));
    keyed.sort((a, b) => compareTexts(a.key, b.key));
    for (const { each } of keyed) {
      const document = this.index.read(each);
      if (document && (!document.deleted || options.filter === 'deleted')) yield recordOf(document);
    }
  }

  prepareFilters(onProgress?: (done: number, total: number) => void): Promise<void> {
    return this.#verdictsOn(this.index.look()).checkAll(onProgress);
  }

  #matching(views: readonly View[], { query, filter, cataloger, kind }: BrowseOptions): [RowTest, WordSearch] {
    const passes = this.#filterTest(views, filter);
    const wanted: RowTest = (view, row) =>
      (kind === undefined || view.segment.cell('kind', row) === kind) &&
      (!cataloger ||
        itemsOf(view.segment.cell('people', row).toLowerCase()).includes(oneLine(cataloger).toLowerCase())) &&
      passes(view, row);
    this.#search = new WordSearch(query, this.#search);
    return [wanted, this.#search];
  }

  #filterTest(views: readonly View[], filter: BrowseOptions['filter']): RowTest {
    if (!filter) return (view, row) => isPresent(view.state(row));
    if (filter !== 'errors' && filter !== 'warnings') return (view, row) => view.state(row) === STATE_OF_FILTER[filter];
    const verdicts = this.#verdictsOn(views);
    return (view, row) => isPresent(view.state(row)) && verdicts.of(view, row)[filter === 'errors' ? 0 : 1] > 0;
  }

  #verdictsOn(views: readonly View[]): Verdicts {
    if (this.#verdicts?.views !== views || !this.#verdicts.isCurrent) {
      this.#verdicts = new Verdicts(this.catalog, this.index, views, this.#verdicts);
    }
    return this.#verdicts;
  }

  #summary(row: Row): Summary | undefined {
    const document = this.index.read(row);
    if (!document) return undefined;
    const { catalog } = this;
    const record = recordOf(document);
    const { tallies } = this.#tallied;
    const check = (): Tally => tallyOf(record, ruleContext(catalog, knownKind(catalog.profile, record.kind)));
    const tally = (): Tally => remembered(tallies, record.id, check);
    return {
      ...record,
      title: recordTitle(catalog.profile, record),
      get errors(): number {
        return tally()[0];
      },
      get warnings(): number {
        return tally()[1];
      },
    };
  }
}
