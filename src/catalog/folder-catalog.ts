import { join } from 'node:path';
import type { Profile } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { type BatchStep, runBatch } from './batch.ts';
import { stampNow } from './cataloger.ts';
import { recordOf, valuesIn, versionsOf } from './document.ts';
import { noSuchRecord } from './errors.ts';
import { randomId } from './ids.ts';
import { Browser } from './index/browser.ts';
import { IndexFacts } from './index/facts.ts';
import { isPresent, RecordIndex } from './index/record-index.ts';
import { writeDocument } from './json-file.ts';
import { profileOfRecord } from './kinds.ts';
import { MANIFEST } from './layout.ts';
import { readManifest } from './manifest.ts';
import { RecordStore, requireRevision } from './store.ts';
import type {
  Batch,
  BrowseOptions,
  Catalog,
  CatalogRecord,
  Clash,
  Counts,
  Listing,
  Problem,
  RecordInput,
  Settings,
  StoredFacts,
  Undoing,
  Version,
} from './types.ts';
import { listBatches, undoBatch } from './undo.ts';
import { holdWork, listWork, takeOverWork } from './work.ts';
import type { UnfinishedWork, WorkHandle } from './work-types.ts';

export class FolderCatalog implements Catalog {
  readonly #store: RecordStore;
  readonly #index: RecordIndex;
  readonly #browser: Browser;
  readonly #facts = new Map<string, StoredFacts>();

  constructor(
    readonly folder: string,
    readonly profile: Profile,
    readonly cataloger: string,
  ) {
    this.#store = new RecordStore(folder);
    this.#index = new RecordIndex(this.#store);
    this.#browser = new Browser(this, this.#index);
    this.#store.settle();
  }

  settings(): Settings {
    const { defaults, templates, hostSupplied } = readManifest(this.folder);
    return { defaults, templates, hostSupplied };
  }

  changeSettings(change: (settings: Settings) => Settings): void {
    this.#store.exclusively(() => {
      writeDocument(join(this.folder, MANIFEST), { ...readManifest(this.folder), ...change(this.settings()) });
    });
  }

  newId(): string {
    return randomId();
  }

  get(id: string): CatalogRecord | undefined {
    const document = this.#store.read(id);
    return document && !document.deleted ? recordOf(document) : undefined;
  }

  isDeleted(id: string): boolean {
    return Boolean(this.#store.read(id)?.deleted);
  }

  records(options: BrowseOptions = {}): Iterable<CatalogRecord> {
    return { [Symbol.iterator]: () => this.#browser.oldestFirst(options) };
  }

  browse(options: BrowseOptions = {}): Listing {
    return this.#browser.browse(options);
  }

  prepareFilters(onProgress?: (done: number, total: number) => void): Promise<void> {
    return this.#browser.prepareFilters(onProgress);
  }

  lastSaved(kind: string): CatalogRecord | undefined {
    const latest = this.#index.lastSaved(kind, this.cataloger);
    return latest && recordOf(latest);
  }

  save(input: RecordInput, reason?: string): CatalogRecord {
    const id = input.id ?? randomId();
    const document = this.#store.change(id, (stored) => {
      requireRevision(id, stored, input.revision);
      return { id, state: input, stamp: stampNow(this.cataloger), reason };
    });
    return recordOf(document);
  }

  saveAll(
    inputs: Iterable<RecordInput> | AsyncIterable<RecordInput>,
    reason: string,
    batchId: string = randomId(),
  ): Promise<number> {
    async function* steps(): AsyncIterable<BatchStep> {
      for await (const input of inputs) {
        const id = input.id ?? randomId();
        yield {
          id,
          decide(stored) {
            requireRevision(id, stored, input.revision);
            // A stored record that is spread into an input brings its old stamp along, which must not be kept.
            const isOwnStamp = stored && !stored.deleted && input.updated?.at === stored.updated.at;
            return { state: input, created: input.created, updated: isOwnStamp ? undefined : input.updated };
          },
        };
      }
    }
    return runBatch(this.#store, { id: batchId, ...stampNow(this.cataloger), reason }, steps());
  }

  delete(id: string, revision?: number): void {
    this.#store.change(id, (stored) => {
      if (!stored || stored.deleted) throw noSuchRecord(id);
      requireRevision(id, stored, revision ?? stored.revision);
      return { id, state: stored, stamp: stampNow(this.cataloger), action: 'deleted' };
    });
  }

  restore(id: string, revision?: number): CatalogRecord {
    const document = this.#store.change(id, (stored) => {
      if (!stored) throw noSuchRecord(id);
      const change = { id, stamp: stampNow(this.cataloger), action: 'restored' } as const;
      const advice = `"fieldwise history ${id}" lists its versions; name one with --revision.`;
      if (revision === undefined) {
        if (!stored.deleted) throw new UserError(`Record ${id} is not deleted.`, advice);
        return { ...change, state: stored };
      }
      const version = versionsOf(stored).find((each) => each.revision === revision);
      if (!version) throw new UserError(`Record ${id} has no revision ${revision}.`, advice);
      return {
        ...change,
        state: { ...version.content, status: version.status },
        reason: `back to revision ${revision}`,
      };
    });
    return recordOf(document);
  }

  history(id: string): Version[] {
    const document = this.#store.read(id);
    return document ? versionsOf(document) : [];
  }

  recentChanges(limit: number): Version[] {
    return this.#index.recentChanges(limit);
  }

  batches(): Batch[] {
    return listBatches(this.folder);
  }

  undoBatch(id: string): Promise<Undoing> {
    return undoBatch(this.#store, id, stampNow(this.cataloger));
  }

  facts(kind: string): StoredFacts {
    const facts = this.#facts.get(kind) ?? new IndexFacts(this.#index, kind, profileOfRecord(this.profile, { kind }));
    this.#facts.set(kind, facts);
    return facts;
  }

  clashes({ id, kind, fields }: CatalogRecord): Clash[] {
    this.#index.look();
    return profileOfRecord(this.profile, { kind }).fields.flatMap(({ id: field, unique: severity }) =>
      severity
        ? valuesIn(fields, field).flatMap((value) =>
            this.facts(kind)
              .holders(field, value)
              .filter((other) => other.id !== id)
              .map((other) => ({ field, value, severity, other })),
          )
        : [],
    );
  }

  counts(): Counts {
    return this.#index.counts();
  }

  catalogers(): string[] {
    return this.#index.catalogers();
  }

  idsStartingWith(prefix: string): string[] {
    return this.#index
      .rows(isPresent)
      .map(({ view, row }) => view.id(row))
      .filter((id) => id.startsWith(prefix));
  }

  problems(): Problem[] {
    const problems = this.#index.problems();
    listWork(this.#store, this.cataloger, problems);
    listBatches(this.folder, problems);
    return problems;
  }

  unfinished(): UnfinishedWork[] {
    return listWork(this.#store, this.cataloger);
  }

  beginWork(): WorkHandle {
    return holdWork(this.folder, this.cataloger);
  }

  resumeWork(work: UnfinishedWork): WorkHandle | undefined {
    return takeOverWork(this.folder, this.cataloger, work);
  }
}
