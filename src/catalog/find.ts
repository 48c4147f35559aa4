/** Finding a record by what a person types: its id, the start of its id, or its exact title or identifier. */
import { kindsOf, profileOfKind, titleField } from '../profile/fields.ts';
import type { Fields, Profile } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { counted, oneLine } from '../support/text.ts';
import { valuesIn } from './document.ts';
import { noSuchRecord } from './errors.ts';
import { keyOf } from './index/cells.ts';
import { recordTitle } from './kinds.ts';
import type { Catalog, CatalogRecord } from './types.ts';
import { fieldsWithTyped } from './work.ts';
import type { UnfinishedWork } from './work-types.ts';

const MOST_NAMED = 8;

/** At least one of the two is present. */
export interface Found {
  id: string;
  record?: CatalogRecord;
  /** The newest unfinished work on it. */
  work?: UnfinishedWork;
}

interface Candidate {
  id: string;
  kind: string;
  fields: Fields;
}

function namingFields(profile: Profile): string[] {
  const title = titleField(profile);
  return profile.fields
    .filter((field) => field === title || field.unique || field.meaning === 'identifier')
    .map(({ id }) => id);
}

function isNamed({ kind, fields }: Candidate, name: string, profile: Profile): boolean {
  if (!kindsOf(profile).includes(kind)) return false;
  return namingFields(profileOfKind(profile, kind)).some((id) =>
    valuesIn(fields, id).some((value) => keyOf(value) === keyOf(name)),
  );
}

function holdersOf(catalog: Catalog, name: string): string[] {
  return kindsOf(catalog.profile).flatMap((kind) =>
    namingFields(profileOfKind(catalog.profile, kind)).flatMap((field) =>
      catalog
        .facts(kind)
        .holders(field, name)
        .map(({ id }) => id),
    ),
  );
}

function tooMany(catalog: Catalog, name: string, ids: string[], others: Candidate[]): UserError {
  const lines = ids.slice(0, MOST_NAMED).map((id) => {
    const each = catalog.get(id) ?? others.find((other) => other.id === id);
    return `\n  ${id}  ${each ? oneLine(recordTitle(catalog.profile, each)) : ''}`;
  });
  return new UserError(
    `"${name}" could mean ${counted(ids.length, 'record')}:${lines.join('')}`,
    'Give the whole id of the one you mean.',
  );
}

/** Tries each way of naming in turn, among the stored records (unless `only`) and `others`. */
function findId(catalog: Catalog, typed: string, others: Candidate[], only: boolean = false): string {
  const name = typed.trim();
  const lower = name.toLowerCase();
  const among = (test: (other: Candidate) => boolean): string[] => others.filter(test).map(({ id }) => id);
  const exactly = (id: string) => (): string[] => (catalog.get(id) ? [id] : among((other) => other.id === id));
  const ways = [
    exactly(typed),
    exactly(lower),
    () => [...(only ? [] : holdersOf(catalog, name)), ...among((other) => isNamed(other, name, catalog.profile))],
    () => [...(only ? [] : catalog.idsStartingWith(lower)), ...among(({ id }) => id.startsWith(lower))],
  ];
  for (const way of name ? ways : []) {
    const [id, ...more] = new Set(way());
    if (id !== undefined && more.length > 0) throw tooMany(catalog, name, [id, ...more], others);
    if (id !== undefined) return id;
  }
  if (name && catalog.isDeleted(lower)) {
    throw new UserError(`Record ${lower} was deleted.`, `"fieldwise restore ${lower}" brings it back.`);
  }
  throw noSuchRecord(typed);
}

/** A stored record, saved or draft. Throws a UserError where there is none, or more than one. */
export function findRecord(catalog: Catalog, name: string): CatalogRecord {
  const record = catalog.get(findId(catalog, name, []));
  if (!record) throw noSuchRecord(name);
  return record;
}

/** Like `findRecord`, but also finds what was left unfinished in the wizard. */
export function findRecordOrWork(catalog: Catalog, name: string): Found {
  const unfinished = catalog.unfinished();
  const others = unfinished.map((work) => ({ id: work.id, kind: work.content.kind, fields: fieldsWithTyped(work) }));
  const id = findId(catalog, name, others);
  return { id, record: catalog.get(id), work: unfinished.find((work) => work.id === id) };
}

/** The id of a stored record, deleted or not. */
export function findAnyId(catalog: Catalog, name: string): string {
  return findId(catalog, name, [...catalog.records({ filter: 'deleted' })]);
}

export function findDeletedId(catalog: Catalog, name: string): string {
  return findId(catalog, name, [...catalog.records({ filter: 'deleted' })], true);
}
