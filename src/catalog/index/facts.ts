/** What the rules ask about the other records. */
import { titleOf } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import type { ValueCount } from '../../rules/types.ts';
import type { Holder, StoredFacts } from '../types.ts';
import { itemsOf, keyOf, keysColumn, valuesColumn } from './cells.ts';
import type { RecordIndex, Row } from './record-index.ts';
import type { View } from './shard.ts';

/** Up to this many holders are checked against their files. More are remembered, since each of them will ask too. */
const FEW = 3;

export class IndexFacts implements StoredFacts {
  #views: readonly View[] = [];
  readonly #used = new Map<string, ValueCount[]>();
  readonly #crowds = new Map<string, Holder[]>();

  constructor(
    private readonly index: RecordIndex,
    private readonly kind: string,
    private readonly profile: Profile,
  ) {}

  // Properties, so that they still work when spread into another object.
  readonly holders = (fieldId: string, value: string): Holder[] => {
    this.#catchUp(this.index.glance());
    const column = keysColumn(this.kind, fieldId);
    const key = keyOf(value);
    const crowd = this.#crowds.get(`${column}\t${key}`);
    if (crowd) return crowd;
    let rows = this.#rowsWith(column, key);
    if (rows.length <= FEW && !rows.every(({ view, row }) => view.isCurrent(row))) {
      for (const { view } of rows) view.shard.refresh(true);
      this.#catchUp(this.index.look());
      rows = this.#rowsWith(column, key);
    }
    const holders = rows.map((row) => this.#holder(row));
    if (holders.length > FEW) this.#crowds.set(`${column}\t${key}`, holders);
    return holders;
  };

  readonly usedValues = (fieldId: string): readonly ValueCount[] => {
    this.#catchUp(this.index.glance());
    const values = this.#used.get(fieldId) ?? this.#count(valuesColumn(this.kind, fieldId));
    this.#used.set(fieldId, values);
    return values;
  };

  #catchUp(views: readonly View[]): void {
    if (views === this.#views) return;
    this.#views = views;
    this.#used.clear();
    this.#crowds.clear();
  }

  #rowsWith(column: string, key: string): Row[] {
    const rows: Row[] = [];
    for (const view of key ? this.#views : []) {
      for (const row of view.segment.rowsWith(column, key)) if (!view.hidden.has(row)) rows.push({ view, row });
    }
    return rows;
  }

  #holder(found: Row): Holder {
    const readTitle = (): string => titleOf(this.profile, this.index.read(found)?.fields ?? {}) ?? '';
    let title: string | undefined;
    return {
      id: found.view.id(found.row),
      draft: found.view.state(found.row) === 'draft',
      // Most holders are the record that asks, whose title nobody needs.
      get title(): string {
        title ??= readTitle();
        return title;
      },
    };
  }

  #count(column: string): ValueCount[] {
    // Whole cells are counted first, since most of them repeat.
    const cells = new Map<string, ValueCount>();
    for (const { segment, hidden } of this.#views) {
      segment.readColumn(column).forEach((value, row) => {
        if (!value || hidden.has(row)) return;
        const known = cells.get(value);
        if (known) known.count++;
        else cells.set(value, { value, count: 1 });
      });
    }
    const counts = new Map<string, number>();
    for (const { value: cell, count } of cells.values()) {
      for (const value of new Set(itemsOf(cell))) counts.set(value, (counts.get(value) ?? 0) + count);
    }
    return Array.from(counts, ([value, count]) => ({ value, count })).sort(
      (a, b) => b.count - a.count || (a.value < b.value ? -1 : 1),
    );
  }
}
