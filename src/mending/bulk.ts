/** One change to many records: what it would do, and doing it as a batch that can be undone. */

import { keyOf } from '../catalog/index/cells.ts';
import { recordTitle } from '../catalog/kinds.ts';
import type { Catalog, CatalogRecord, RecordInput } from '../catalog/types.ts';
import { FindingGroups } from '../exchange/finding-groups.ts';
import type { Progress } from '../exchange/progress.ts';
import { labelOf } from '../rules/options.ts';
import type { RuleContext } from '../rules/types.ts';
import { same } from '../support/json.ts';
import { type Amendment, type Revision, revise } from './revise.ts';
import { recordsInContext } from './walk.ts';

export interface BulkChange {
  /** What the history will say. */
  reason: string;
  ids: readonly string[];
  /** Judges the record as it is now. Gives nothing to leave it alone. */
  amend(record: CatalogRecord, context: RuleContext): Amendment | undefined;
}

/** The values that leave a field and those that come, in every record where they are the same. */
export interface Swap {
  field: string;
  label: string;
  before: string[];
  after: string[];
  records: number;
}

export interface Outcome {
  records: number;
  /** Drafts that become saved records. */
  finished: number;
  /** Saved records that gain an error, and become drafts. */
  unfinished: number;
  /** The commonest first. */
  swaps: Swap[];
  /** The errors and warnings that the change brings. */
  gained: { field: string; label: string; severity: string; rule: string; message: string; records: number }[];
  /** The id to undo it by. Absent from a preview, and where nothing changed. */
  batch?: string;
}

/** The catalog does not know of a batch's new values until it ends, so two records could take one unique value unseen. */
function withClaims(context: RuleContext, claims: Map<string, { id: string; title: string }>): RuleContext {
  const { facts } = context;
  if (!facts || claims.size === 0) return context;
  const holders: typeof facts.holders = (field, value) =>
    facts.holders(field, value).concat(claims.get(`${field}\t${keyOf(value)}`) ?? []);
  return { ...context, facts: { usedValues: facts.usedValues, holders } };
}

async function* revisions(
  catalog: Catalog,
  change: BulkChange,
  doing: string,
  progress?: Progress,
): AsyncGenerator<Revision> {
  const claims = new Map<string, { id: string; title: string }>();
  for await (const { record, context } of recordsInContext(catalog, doing, progress, change.ids)) {
    const amendment = change.amend(record, context);
    if (!amendment) continue;
    const revision = revise(record, amendment, withClaims(context, claims));
    const { changes, fixed } = revision;
    if (changes.length === 0 && same(fixed.kept, record.kept) && fixed.status === record.status) continue;
    for (const { field, after } of changes) {
      if (!context.profile.fields.some(({ id, unique }) => id === field && unique)) continue;
      const holder = { id: record.id, title: recordTitle(catalog.profile, fixed) };
      for (const value of after) claims.set(`${field}\t${keyOf(value)}`, holder);
    }
    yield revision;
  }
}

class Summary {
  readonly #counts = { records: 0, finished: 0, unfinished: 0 };
  readonly #swaps = new Map<string, Swap>();
  readonly #gained = new FindingGroups();

  add({ record, context: { profile }, changes, fixed, gained }: Revision): void {
    this.#counts.records++;
    if (fixed.status !== record.status) this.#counts[fixed.status === 'saved' ? 'finished' : 'unfinished']++;
    for (const finding of gained) this.#gained.add(finding, profile, record.id);
    for (const change of changes) {
      const gone = change.before.filter((value) => !change.after.includes(value));
      const come = change.after.filter((value) => !change.before.includes(value));
      // Where only the order or a repeat changes, it takes the whole list to see it.
      const { field, before, after } =
        gone.length + come.length > 0 ? { ...change, before: gone, after: come } : change;
      const key = JSON.stringify([field, before, after]);
      const swap = this.#swaps.get(key) ?? { field, label: labelOf(profile, field), before, after, records: 0 };
      swap.records++;
      this.#swaps.set(key, swap);
    }
  }

  outcome(): Outcome {
    const gained = this.#gained.sorted().map(({ field, label, severity, rule, examples, places }) => {
      return { field, label, severity, rule, message: examples[0]?.finding.message ?? '', records: places.length };
    });
    return { ...this.#counts, swaps: [...this.#swaps.values()].sort((a, b) => b.records - a.records), gained };
  }
}

/** Nothing is written. */
export async function previewChange(catalog: Catalog, change: BulkChange, progress?: Progress): Promise<Outcome> {
  const summary = new Summary();
  for await (const revision of revisions(catalog, change, 'Trying', progress)) summary.add(revision);
  return summary.outcome();
}

export async function applyChange(catalog: Catalog, change: BulkChange, progress?: Progress): Promise<Outcome> {
  const summary = new Summary();
  async function* inputs(): AsyncGenerator<RecordInput> {
    for await (const revision of revisions(catalog, change, 'Changing', progress)) {
      summary.add(revision);
      yield revision.fixed;
    }
  }
  const batch = catalog.newId();
  const records = await catalog.saveAll(inputs(), change.reason, batch);
  return { ...summary.outcome(), batch: records > 0 ? batch : undefined };
}
