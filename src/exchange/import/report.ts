/** Counting what a plan does. These keys are what `import --json` prints. */
import { FindingGroups } from '../finding-groups.ts';
import { type Tallied, Tally } from '../tally.ts';
import type { ExaminedFile } from './examine.ts';
import type { Way } from './guess-field.ts';
import type { Planned, PlannedRecord } from './plan.ts';
import type { Outcome } from './reconcile.ts';

export interface ErrorCount {
  field: string;
  label: string;
  rule: string;
  /** The first one's. */
  message: string;
  records: number;
}

export interface ImportReport extends Record<Outcome, number> {
  file: string;
  format: string;
  /** Everything read: records, pages, stray rows, deleted records and records of other kinds. */
  rows: number;
  records: number;
  pages: number;
  stray: number;
  deleted: number;
  otherKinds: number;
  /** Of those added or updated. */
  saved: number;
  drafts: number;
  columns: { column: string; field: string | null; by?: Way; filled: number }[];
  unmatched: string[];
  strayCells: { row: number; column: string; value: string }[];
  /** Whatever was filled in, rewritten or placed otherwise than its column. */
  changes: Tallied[];
  /** What a person must still supply, and what else keeps records as drafts. */
  missing: ErrorCount[];
  errors: ErrorCount[];
  /** Recommended fields that are empty. */
  advised: ErrorCount[];
  notes: string[];
}

export class ReportBuilder {
  readonly #file: ExaminedFile;
  readonly #counts = { rows: 0, records: 0, pages: 0, stray: 0, deleted: 0, otherKinds: 0 };
  readonly #outcomes = { added: 0, updated: 0, older: 0, present: 0, removed: 0, saved: 0, drafts: 0 };
  readonly #strayCells: ImportReport['strayCells'] = [];
  readonly #changes = new Tally();
  readonly #findings = new FindingGroups();

  constructor(file: ExaminedFile) {
    this.#file = file;
  }

  add(planned: Planned): void {
    const { number, cells, pages = [] } = planned.row;
    this.#counts.rows += 1 + pages.length;
    this.#counts.pages += pages.length;
    if (planned.is === 'record') this.#addRecord(planned);
    else this.#counts[planned.is === 'other-kind' ? 'otherKinds' : planned.is] += 1;
    if (planned.is !== 'stray') return;
    for (const [column, values] of cells) this.#strayCells.push({ row: number, column, value: values.join('; ') });
  }

  #addRecord({ outcome, status, happenings, findings, profile, row }: PlannedRecord): void {
    this.#counts.records += 1;
    this.#outcomes[outcome] += 1;
    if (outcome !== 'added' && outcome !== 'updated') return;
    this.#outcomes[status === 'saved' ? 'saved' : 'drafts'] += 1;
    this.#changes.add(...happenings);
    const place = String(row.number);
    for (const finding of findings) {
      if (finding.severity === 'error' || finding.rule.startsWith('missing-'))
        this.#findings.add(finding, profile, place);
    }
  }

  report(): ImportReport {
    const { path, source, matches } = this.#file;
    const lists: Pick<ImportReport, 'missing' | 'errors' | 'advised'> = { missing: [], errors: [], advised: [] };
    for (const { field, label, rule, severity, examples, places } of this.#findings.sorted()) {
      const list = severity !== 'error' ? 'advised' : rule.startsWith('missing-') ? 'missing' : 'errors';
      lists[list].push({ field, label, rule, message: examples[0]?.finding.message ?? '', records: places.length });
    }
    return {
      file: path,
      format: source.format,
      ...this.#counts,
      ...this.#outcomes,
      columns: matches.map(({ label, field, way, column }) => ({
        column: label,
        field: field?.id ?? null,
        by: field && way,
        filled: column.filled,
      })),
      unmatched: matches.filter(({ field, column }) => !field && column.filled > 0).map(({ label }) => label),
      strayCells: this.#strayCells,
      changes: this.#changes.entries(),
      ...lists,
      notes: [...source.notes],
    };
  }
}
