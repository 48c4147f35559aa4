/** The catalog's errors and warnings, kept in order while a person works through them. */

import { valuesIn } from '../catalog/document.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import { fieldById } from '../profile/fields.ts';
import type { Severity } from '../profile/types.ts';
import { checkField, findingKey, hasErrors, withoutKept } from '../rules/engine.ts';
import { labelOf } from '../rules/options.ts';
import { gravestFirst } from '../rules/severity.ts';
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
function subjectOf({ field, value }: Finding, { fields }: CatalogRecord): string {
  return value ?? valuesIn(fields, field).join('\n');
}

/** Findings of one kind are alike if they are about the same text, or if each has one certain fix. */
export function likeness(finding: Finding, record: CatalogRecord): string {
  return finding.certain ? CERTAIN : subjectOf(finding, record);
}

export function kindKey({ field, rule, severity }: Finding, { kind }: CatalogRecord): string {
  return `${kind}\t${field}\t${rule}\t${severity}`;
}

/** One field's findings, with the thesauri searched for the term that was meant, which is too slow for every field. */
export function withSuggestions(fieldId: string, { fields, kept }: CatalogRecord, context: RuleContext): Finding[] {
  const field = fieldById(context.profile, fieldId);
  return field ? withoutKept(checkField(field, fields, { ...context, suggest: true }), kept) : [];
}

export class ProblemList {
  readonly #kinds = new Map<string, ProblemKind>();
  readonly #skipped = new Map<ProblemKind, Set<string>>();
  /** Drafts that have no errors, and only wait to be called finished. */
  readonly readyDrafts = new Set<string>();

  constructor(private readonly catalog: Catalog) {}

  /** Checks these records again, or all of them. */
  async check(ids?: readonly string[], progress?: Progress): Promise<void> {
    // One that has been deleted will not come up below.
    for (const id of ids ?? []) if (this.catalog.isDeleted(id)) this.#forget(id, new Map());
    for await (const { record, context } of recordsInContext(this.catalog, 'Checking', progress, ids)) {
      this.#note(record, context);
    }
  }

  /** Errors first, and then the commonest. */
  kinds(): ProblemKind[] {
    return [...this.#kinds.values()]
      .filter(({ places }) => places.size > 0)
      .sort((a, b) => gravestFirst(a, b) || b.places.size - a.places.size);
  }

  /** The first problem of these kinds that is not skipped, in any record or in the one named. */
  next(kinds: readonly ProblemKind[], onlyIn?: string): Problem | undefined {
    for (const kind of kinds) {
      for (const [id, held] of kind.places) {
        const isWanted = id === (onlyIn ?? id) && held.some((like) => !this.#isSkipped(kind, id, like));
        const problem = isWanted && this.#afresh(kind, id);
        if (problem) return problem;
      }
    }
    return undefined;
  }

  /** The records that have this same problem, its own included. */
  alike({ kind, finding, record }: Problem): string[] {
    const like = likeness(finding, record);
    return [...kind.places].filter(([, held]) => held.includes(like)).map(([id]) => id);
  }

  skip({ kind, finding, record }: Problem, ids: readonly string[]): void {
    const skipped = this.#skipped.get(kind) ?? new Set();
    for (const id of ids) skipped.add(`${id}\t${likeness(finding, record)}`);
    this.#skipped.set(kind, skipped);
  }

  forgetSkipped(): void {
    this.#skipped.clear();
  }

  #isSkipped(kind: ProblemKind, id: string, like: string): boolean {
    return this.#skipped.get(kind)?.has(`${id}\t${like}`) ?? false;
  }

  /** Reads the record again, since a colleague may be mending too. */
  #afresh(kind: ProblemKind, id: string): Problem | undefined {
    const record = this.catalog.get(id);
    if (!record) return void this.#forget(id, new Map());
    const context = contextOf(this.catalog, record);
    const finding = this.#note(record, context).find(
      (each) => this.#kinds.get(kindKey(each, record)) === kind && !this.#isSkipped(kind, id, likeness(each, record)),
    );
    if (!finding) return undefined;
    const fuller = withSuggestions(finding.field, record, context).find(
      (each) => findingKey(each) === findingKey(finding),
    );
    return { kind, record, context, finding: { ...finding, fixes: (fuller ?? finding).fixes } };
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
