/** The state of a whole catalog in figures. These keys are the JSON of `report`. */
import { valuesIn } from '../../catalog/document.ts';
import type { Catalog, CatalogRecord } from '../../catalog/types.ts';
import { FindingGroups } from '../../exchange/finding-groups.ts';
import type { Progress } from '../../exchange/progress.ts';
import { fieldsMeaning, ITEM_KIND } from '../../profile/fields.ts';
import type { Field, Fields, Meaning, Obligation, Profile, Severity } from '../../profile/types.ts';
import { yearsOf } from '../../rules/dates/search.ts';
import { hasErrors } from '../../rules/engine.ts';
import type { Finding, ValueCount } from '../../rules/types.ts';
import { memoized } from '../../support/memo.ts';
import { problemsOf } from '../revise.ts';
import { recordsInContext } from '../walk.ts';

export interface Report {
  profile: string;
  guideline: string;
  /** Records of every kind, drafts included. */
  records: number;
  drafts: number;
  withErrors: number;
  withWarnings: number;
  /** Completeness, decades and formats count only these, and not records such as a collection's. */
  items: number;
  completeness: { field: string; label: string; obligation: Obligation; filled: number }[];
  findings: { field: string; label: string; severity: Severity; rule: string; example: string; records: number }[];
  /** Each item once, in the decade in which its date begins. */
  decades: { decade: number; count: number }[];
  undated: number;
  formats: { field: string; label: string; values: ValueCount[] }[];
}

const DATE_MEANINGS: Meaning[] = ['date', 'approximate-date', 'date-issued', 'search-date'];
const FORMAT_MEANINGS: Meaning[] = ['genre', 'type', 'media-type'];
/** Up to this many, decades with no items are listed too, so that a gap is seen. */
const MOST_UNBROKEN_DECADES = 25;

function addOne<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function inOrder(counts: Map<number | undefined, number>): Report['decades'] {
  const held = [...counts.keys()].filter((decade) => decade !== undefined).sort((a, b) => a - b);
  const [first = 0] = held;
  const length = ((held.at(-1) ?? first - 10) - first) / 10 + 1;
  const decades = length > MOST_UNBROKEN_DECADES ? held : Array.from({ length }, (_, at) => first + at * 10);
  return decades.map((decade) => ({ decade, count: counts.get(decade) ?? 0 }));
}

class ItemTally {
  #items = 0;
  readonly #filled = new Map<string, number>();
  readonly #decades = new Map<number | undefined, number>();
  readonly #formats: Map<Field, Map<string, number>>;
  readonly #dateFields: Field[];
  readonly #firstYear = memoized((text) => yearsOf(text, new Date())?.first);

  constructor(private readonly profile: Profile) {
    this.#dateFields = DATE_MEANINGS.flatMap((meaning) => fieldsMeaning(profile, meaning));
    this.#formats = new Map(
      FORMAT_MEANINGS.flatMap((meaning) => fieldsMeaning(profile, meaning)).map((field) => [field, new Map()]),
    );
  }

  add(fields: Fields): void {
    this.#items++;
    for (const id of Object.keys(fields)) addOne(this.#filled, id);
    for (const [{ id }, counts] of this.#formats)
      for (const value of new Set(valuesIn(fields, id))) addOne(counts, value);
    const [year] = this.#dateFields
      .flatMap(({ id }) => valuesIn(fields, id))
      .flatMap((text) => this.#firstYear(text) ?? []);
    addOne(this.#decades, year === undefined ? undefined : Math.floor(year / 10) * 10);
  }

  figures(hostSupplied: string[]): Pick<Report, 'items' | 'completeness' | 'decades' | 'undated' | 'formats'> {
    const completeness = this.profile.fields
      .filter(({ id, obligation }) => obligation !== 'leave-blank' && !hostSupplied.includes(id))
      .map(({ id, label, obligation }) => ({ field: id, label, obligation, filled: this.#filled.get(id) ?? 0 }));
    const formats = [...this.#formats]
      .filter(([, counts]) => counts.size > 0)
      .map(([{ id, label }, counts]) => {
        const values = Array.from(counts, ([value, count]) => ({ value, count }));
        return { field: id, label, values: values.sort((a, b) => b.count - a.count) };
      });
    const undated = this.#decades.get(undefined) ?? 0;
    return { items: this.#items, completeness, decades: inOrder(this.#decades), undated, formats };
  }
}

export async function makeReport(
  catalog: Catalog,
  progress?: Progress,
  onRecord?: (record: CatalogRecord, problems: Finding[]) => void,
): Promise<Report> {
  const { profile } = catalog;
  const totals = { records: 0, drafts: 0, withErrors: 0, withWarnings: 0 };
  const items = new ItemTally(profile);
  const groups = new FindingGroups();
  for await (const { record, context } of recordsInContext(catalog, 'Checking', progress)) {
    const problems = problemsOf(record, context);
    totals.records++;
    totals.drafts += Number(record.status === 'draft');
    totals.withErrors += Number(hasErrors(problems));
    totals.withWarnings += Number(problems.some(({ severity }) => severity === 'warning'));
    for (const finding of problems) groups.add(finding, context.profile, record.id);
    if (record.kind === ITEM_KIND) items.add(record.fields);
    onRecord?.(record, problems);
  }
  const findings = groups.sorted().map(({ field, label, severity, rule, examples, places }) => {
    return { field, label, severity, rule, example: examples[0]?.finding.message ?? '', records: places.length };
  });
  return {
    profile: profile.id,
    guideline: profile.name,
    ...totals,
    ...items.figures(catalog.settings().hostSupplied),
    findings,
  };
}
