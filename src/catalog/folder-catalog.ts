import { join } from 'node:path';
import { profileOfKind } from '../profile/fields.ts';
import type { Profile } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { oneLine } from '../support/text.ts';
import { type BatchStep, runBatch } from './batch.ts';
import { stampNow } from './cataloger.ts';
import { recordOf, valuesIn, versionsOf } from './document.ts';
import { noSuchRecord } from './errors.ts';
import { randomId } from './ids.ts';
import { itemsOf } from './index/cells.ts';
import { IndexFacts } from './index/facts.ts';
import { isPresent, RecordIndex } from './index/record-index.ts';
import { newestFirst } from './index/search.ts';
import type { View } from './index/shard.ts';
import { writeDocument } from './json-file.ts';
import { MANIFEST } from './layout.ts';
import { readManifest } from './manifest.ts';
import { RecordStore, requireRevision } from './store.ts';
import type {
  Batch,
  Catalog,
  CatalogRecord,
  Clash,
  Counts,
  Problem,
  RecordInput,
  Settings,
  StoredFacts,
  Undoing,
  UnfinishedWork,
  Version,
  WorkHandle,
} from './types.ts';
import { listBatches, undoBatch } from './undo.ts';
import { holdWork, listWork, takeOverWork } from './work.ts';

export class FolderCatalog implements Catalog {
  readonly #store: RecordStore;
  readonly #index: RecordIndex;
  readonly #facts = new Map<string, StoredFacts>();

  constructor(
    readonly folder: string,
    readonly profile: Profile,
    readonly cataloger: string,
  ) {
    this.#store = new RecordStore(folder);
    this.#index = new RecordIndex(this.#store);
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

  *records(): Iterable<CatalogRecord> {
    for (const document of this.#index.oldestFirst()) yield recordOf(document);
  }

  lastSaved(kind: string): CatalogRecord | undefined {
    const views = this.#index.look();
    const isSaved = (view: View, row: number): boolean =>
      view.state(row) === 'saved' && view.segment.cell('kind', row) === kind;
    const isMine = (view: View, row: number): boolean =>
      isSaved(view, row) && itemsOf(view.segment.cell('people', row))[1] === oneLine(this.cataloger);
    for (const wanted of [isMine, isSaved]) {
      for (const row of newestFirst(views, wanted)) {
        const document = this.#index.read(row);
        if (document && !document.deleted) return recordOf(document);
      }
    }
    return undefined;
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
    const versions: Version[] = [];
    let records = 0;
    for (const row of newestFirst(this.#index.look(), (view, at) => view.state(at) !== 'damaged')) {
      if (records++ === limit) break;
      const document = this.#index.read(row);
      if (document) versions.push(...versionsOf(document));
    }
    return versions.sort((a, b) => Date.parse(b.at) - Date.parse(a.at)).slice(0, limit);
  }

  batches(): Batch[] {
    return listBatches(this.folder);
  }

  undoBatch(id: string): Promise<Undoing> {
    return undoBatch(this.#store, id, stampNow(this.cataloger));
  }

  facts(kind: string): StoredFacts {
    const facts = this.#facts.get(kind) ?? new IndexFacts(this.#index, kind, profileOfKind(this.profile, kind));
    this.#facts.set(kind, facts);
    return facts;
  }

  clashes({ id, kind, fields }: CatalogRecord): Clash[] {
    this.#index.look();
    return profileOfKind(this.profile, kind).fields.flatMap(({ id: field, unique: severity }) =>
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
