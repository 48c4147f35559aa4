/** The catalog's errors and warnings, kept in order while a person works through them. */
import { valuesIn } from '../catalog/document.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import type { Severity } from '../profile/types.ts';
import { findingKey, hasErrors } from '../rules/engine.ts';
import { labelOf } from '../rules/options.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { problemsOf } from './revise.ts';
import { contextOf, recordsInContext } from './walk.ts';

/** One kind of fault in one field. */
export interface ProblemKind {
  label: string;
  severity: Severity;
  /** The message of the first one found. */
  message: string;
  /** By record id, the `likeness` of each of its findings of this kind. */
  places: Map<string, string[]>;
}

export interface Problem {
  kind: ProblemKind;
  record: CatalogRecord;
  context: RuleContext;
  finding: Finding;
}

const CERTAIN = '\0certain';

/** What the finding is about: one value, or else all that the field holds. */
export function subjectOf({ field, value }: Finding, { fields }: CatalogRecord): string {
  return value ?? valuesIn(fields, field).join('\n');
}

/** Findings of one kind are alike if they are about the same text, or if each has one certain fix. */
export function likeness(finding: Finding, record: CatalogRecord): string {
  return finding.certain ? CERTAIN : subjectOf(finding, record);
}

export function kindKey({ field, rule, severity }: Finding, { kind }: CatalogRecord): string {
  return `${kind}\t${field}\t${rule}\t${severity}`;
}

export class ProblemList {
  readonly #kinds = new Map<string, ProblemKind>();
  readonly #skipped = new Set<string>();
  /** Drafts that have no errors, and only wait to be called finished. */
  readonly readyDrafts = new Set<string>();

  constructor(private readonly catalog: Catalog) {}

  /** Checks these records again, or all of them. */
  async check(ids?: readonly string[], progress?: Progress): Promise<void> {
    if (!ids) {
      for (const { places } of this.#kinds.values()) places.clear();
      this.readyDrafts.clear();
    }
    for await (const { record, context } of recordsInContext(this.catalog, 'Checking', progress, ids)) {
      this.#note(record, context);
    }
  }

  /** Errors first, and then the commonest. */
  kinds(): ProblemKind[] {
    const isError = ({ severity }: ProblemKind): number => Number(severity === 'error');
    return [...this.#kinds.values()]
      .filter(({ places }) => places.size > 0)
      .sort((a, b) => isError(b) - isError(a) || b.places.size - a.places.size);
  }

  /** The first problem of this kind that is not skipped. Each record is read afresh, since a colleague may be mending too. */
  next(kind: ProblemKind): Problem | undefined {
    for (const [id, held] of kind.places) {
      if (held.every((like) => this.#skipped.has(this.#skipKey(kind, id, like)))) continue;
      const record = this.catalog.get(id);
      if (!record) {
        this.#forget(id, new Map());
        continue;
      }
      const context = contextOf(this.catalog, record);
      const isNext = (each: Finding): boolean =>
        this.#kinds.get(kindKey(each, record)) === kind &&
        !this.#skipped.has(this.#skipKey(kind, id, likeness(each, record)));
      const finding = this.#note(record, context).find(isNext);
      if (!finding) continue;
      // For one record there is time to search the thesauri for the term that was meant.
      const fuller = problemsOf(record, { ...context, suggest: true }).find(
        (each) => findingKey(each) === findingKey(finding),
      );
      return { kind, record, context, finding: { ...finding, fixes: (fuller ?? finding).fixes } };
    }
    return undefined;
  }

  /** The records that have this same problem, its own included. */
  alike({ kind, finding, record }: Problem): string[] {
    const like = likeness(finding, record);
    return [...kind.places].filter(([, held]) => held.includes(like)).map(([id]) => id);
  }

  skip({ kind, finding, record }: Problem, ids: readonly string[] = [record.id]): void {
    for (const id of ids) this.#skipped.add(this.#skipKey(kind, id, likeness(finding, record)));
  }

  forgetSkipped(): void {
    this.#skipped.clear();
  }

  #skipKey({ label, message }: ProblemKind, id: string, like: string): string {
    return `${id}\t${label}\t${message}\t${like}`;
  }

  #forget(id: string, except: Map<ProblemKind, unknown>): void {
    for (const kind of this.#kinds.values()) if (!except.has(kind)) kind.places.delete(id);
    this.readyDrafts.delete(id);
  }

  #note(record: CatalogRecord, context: RuleContext): Finding[] {
    const findings = problemsOf(record, context);
    const held = new Map<ProblemKind, string[]>();
    for (const finding of findings) {
      const { field, severity, message } = finding;
      const key = kindKey(finding, record);
      const kind = this.#kinds.get(key) ?? {
        label: labelOf(context.profile, field),
        severity,
        message,
        places: new Map(),
      };
      this.#kinds.set(key, kind);
      held.set(kind, [...(held.get(kind) ?? []), likeness(finding, record)]);
    }
    this.#forget(record.id, held);
    for (const [kind, likes] of held) kind.places.set(record.id, likes);
    if (record.status === 'draft' && !hasErrors(findings)) this.readyDrafts.add(record.id);
    return findings;
  }
}
