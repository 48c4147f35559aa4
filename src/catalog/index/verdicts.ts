/**
 * Which records have errors or warnings. What a record earns by itself is cached with its file's signature. One that
 * shares a unique value or nearly repeats another's is always checked afresh, since its findings depend on the others.
 */
import { setImmediate as breathe } from 'node:timers/promises';
import { kindsOf } from '../../profile/fields.ts';
import { checkRecord, withoutKept } from '../../rules/engine.ts';
import type { Finding, RuleContext } from '../../rules/types.ts';
import { nearDuplicate, usesCatalogValues } from '../../rules/used-values.ts';
import { namesIn, termsPath, vocabularyFolder } from '../../vocabulary/store/places.ts';
import { digest } from '../ids.ts';
import { knownKind } from '../kinds.ts';
import { ruleContext } from '../rule-context.ts';
import type { Catalog, CatalogRecord } from '../types.ts';
import { readCached, writeCached } from './cached.ts';
import { itemsOf, keysColumn } from './cells.ts';
import { isPresent, type RecordIndex, type Row } from './record-index.ts';
import type { View } from './shard.ts';
import { signatureOf } from './signature.ts';

export type Tally = [errors: number, warnings: number];

const CACHE_NAME = 'verdicts';
const BUSY_MS = 20;

export function tallyOf(record: CatalogRecord, context: RuleContext): Tally {
  const findings = withoutKept(checkRecord(record.fields, { ...context, recordId: record.id }), record.kept);
  const count = (wanted: Finding['severity']): number => findings.filter(({ severity }) => severity === wanted).length;
  return [count('error'), count('warning')];
}

/** Changes with anything but the record itself that could change a verdict. Some dates are faults only until they come. */
function stampOf(catalog: Catalog): string {
  const vocabularies = [vocabularyFolder(), vocabularyFolder(catalog.folder)].flatMap((folder) =>
    namesIn(folder).map((name) => signatureOf(termsPath(folder, name))),
  );
  return digest(
    JSON.stringify([catalog.profile, catalog.settings().hostSupplied, vocabularies, new Date().toDateString()]),
  );
}

function sharingIds(views: readonly View[], column: string): string[] {
  const first = new Map<string, Row>();
  const sharing: Row[] = [];
  for (const view of views) {
    for (const [row, cell] of view.segment.readColumn(column).entries()) {
      for (const key of view.hidden.has(row) ? [] : itemsOf(cell)) {
        const earlier = first.get(key);
        if (earlier) sharing.push(earlier, { view, row });
        else first.set(key, { view, row });
      }
    }
  }
  return sharing.map(({ view, row }) => view.id(row));
}

function entangledIds(catalog: Catalog, views: readonly View[]): Set<string> {
  const ids = kindsOf(catalog.profile).flatMap((kind) => {
    const context = ruleContext(catalog, kind);
    const { holders, usedValues } = catalog.facts(kind);
    return context.profile.fields.flatMap((field) => [
      ...(field.unique ? sharingIds(views, keysColumn(kind, field.id)) : []),
      ...(usesCatalogValues(field) ? usedValues(field.id) : [])
        .filter(({ value }) => nearDuplicate(value, { ...context, field, fields: {} }))
        .flatMap(({ value }) => holders(field.id, value).map(({ id }) => id)),
    ]);
  });
  return new Set(ids);
}

/** The verdicts on the catalog as it stands. Make another once `views` has changed. */
export class Verdicts {
  readonly #stamp: string;
  readonly #alone: Map<string, Tally>;
  readonly #together = new Map<string, Tally>();
  readonly #entangled: Set<string>;
  readonly #contexts: Map<string, RuleContext>;

  constructor(
    private readonly catalog: Catalog,
    private readonly index: RecordIndex,
    readonly views: readonly View[],
    earlier?: Verdicts,
  ) {
    this.#stamp = stampOf(catalog);
    this.#alone =
      earlier && earlier.#stamp === this.#stamp
        ? earlier.#alone
        : new Map(readCached<[string, Tally][]>(catalog.folder, CACHE_NAME, this.#stamp));
    this.#entangled = entangledIds(catalog, views);
    this.#contexts = new Map(kindsOf(catalog.profile).map((kind) => [kind, ruleContext(catalog, kind)]));
  }

  get isCurrent(): boolean {
    return this.#stamp === stampOf(this.catalog);
  }

  of(view: View, row: number): Tally {
    const isAlone = !this.#entangled.has(view.id(row));
    const known = isAlone ? this.#alone : this.#together;
    const signature = view.segment.cell('signature', row);
    let tally = known.get(signature);
    if (tally) return tally;
    const record = this.index.read({ view, row });
    if (!record) return [0, 0];
    const context = this.#contexts.get(knownKind(this.catalog.profile, record.kind)) as RuleContext;
    tally = tallyOf(record, isAlone ? { ...context, facts: undefined } : context);
    known.set(signature, tally);
    return tally;
  }

  async checkAll(onProgress?: (done: number, total: number) => void): Promise<void> {
    const rows = this.index.rows(isPresent);
    const knownBefore = this.#alone.size;
    let busySince = performance.now();
    for (const [done, { view, row }] of rows.entries()) {
      this.of(view, row);
      if (performance.now() - busySince < BUSY_MS) continue;
      onProgress?.(done + 1, rows.length);
      await breathe();
      busySince = performance.now();
    }
    if (this.#alone.size === knownBefore) return;
    const current = new Set(rows.map(({ view, row }) => view.segment.cell('signature', row)));
    writeCached(
      this.catalog.folder,
      CACHE_NAME,
      this.#stamp,
      [...this.#alone].filter(([signature]) => current.has(signature)),
    );
  }
}
