/** Terms that wait for the coordinator, in fields whose guideline allows new ones on approval. */
import { ruleContext } from '../catalog/rule-context.ts';
import type { Catalog } from '../catalog/types.ts';
import type { Progress } from '../exchange/progress.ts';
import type { Field, Profile } from '../profile/types.ts';
import { proposedTerms } from '../rules/terms/held.ts';
import { inLetterCase, localListName, missingLists, termOptions, usesTerms } from '../rules/terms/lists.ts';
import { UserError } from '../support/errors.ts';
import { listed, oneLine } from '../support/text.ts';
import { addLocalTerm } from '../vocabulary/store/changes.ts';
import { applyChange } from './bulk.ts';
import { mostUsedFirst, replacing, type UsedValue } from './values.ts';
import { recordsInContext } from './walk.ts';

export interface Proposal extends UsedValue {
  kind: string;
  field: Field;
  /** Who made the records that hold it. */
  people: Set<string>;
}

export function approvalFields(profile: Profile): Field[] {
  return profile.fields.filter((field) => field.vocabulary?.control === 'approval' && usesTerms(field));
}

export function requireApproval(profile: Profile, field: Field): void {
  const fields = approvalFields(profile);
  if (fields.includes(field)) return;
  throw new UserError(
    `${field.label} does not take new terms on approval.`,
    fields.length > 0
      ? `Name ${listed(
          fields.map(({ label }) => label),
          'or',
        )}.`
      : `No field of ${profile.name} does.`,
  );
}

/** The most used first. */
export async function proposals(catalog: Catalog, progress?: Progress): Promise<Proposal[]> {
  const found = new Map<string, Proposal>();
  for await (const { record, context } of recordsInContext(catalog, 'Reading', progress)) {
    const proposed = proposedTerms(record.fields, context);
    for (const field of approvalFields(context.profile)) {
      for (const value of new Set(proposed[field.id])) {
        const key = `${record.kind}\t${field.id}\t${value}`;
        const proposal = found.get(key) ?? { kind: record.kind, field, value, ids: [], people: new Set() };
        proposal.ids.push(record.id);
        proposal.people.add(record.created.by);
        found.set(key, proposal);
      }
    }
  }
  return [...found.values()].sort(mostUsedFirst);
}

/** A term can only be told to be new beside the lists that are here. */
export function missingListNotes(catalog: Catalog): string[] {
  const context = ruleContext(catalog);
  return approvalFields(context.profile).flatMap((field) => {
    const missing = missingLists({ ...context, field });
    return missing.length > 0
      ? [`${field.label} is not compared with ${listed(missing, 'or')}, which nobody has added.`]
      : [];
  });
}

/**
 * Adds the term to the catalog's own list, in the field's letter case, and rewrites the records that had it otherwise.
 * `added` is false if it was approved already.
 */
export async function approve(
  catalog: Catalog,
  field: Field,
  used: UsedValue,
): Promise<{ term: string; added: boolean }> {
  const term = inLetterCase(oneLine(used.value.normalize()), termOptions(field));
  const added = addLocalTerm(catalog.folder, localListName(field), { label: term });
  if (term !== used.value) await applyChange(catalog, replacing(field, used, [term]));
  return { term, added };
}
