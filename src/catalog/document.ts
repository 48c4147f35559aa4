/** A record as its file holds it: the present content, and what each save replaced. */

import type { Fields } from '../profile/types.ts';
import { isObject, same } from '../support/json.ts';
import { contentFault, fieldsFault, isStamp } from './shapes.ts';
import type { Action, CatalogRecord, RecordContent, Stamp, Version } from './types.ts';

const OPTIONAL_CONTENT = ['uris', 'kept', 'parts', 'file', 'extra'] as const;
const TRACKED = ['kind', 'status', ...OPTIONAL_CONTENT] as const;

type State = RecordContent & Pick<CatalogRecord, 'status'>;

/** What a save replaced. Null, or an empty list for a field, means that there was nothing. */
type Before = { [Key in (typeof TRACKED)[number]]?: State[Key] | null } & { fields?: Fields };

interface Entry extends Stamp {
  revision: number;
  action: Action;
  reason?: string;
  batch?: string;
  before?: Before;
}

export interface RecordDocument extends CatalogRecord {
  deleted?: boolean;
  /** Its place among the records made by one batch, which all have the same time. */
  order?: number;
  history?: Entry[];
}

export interface Change {
  id: string;
  state: State;
  stamp: Stamp;
  action?: Action;
  reason?: string;
  batch?: string;
  order?: number;
  created?: Stamp;
  updated?: Stamp;
}

function isEntry(entry: unknown): boolean {
  if (!isObject(entry) || !isStamp(entry) || !Number.isInteger(entry.revision)) return false;
  const { before = {} } = entry;
  return isObject(before) && !fieldsFault(before.fields ?? {}, 'fields');
}

export function recordFault(document: Record<string, unknown>): string | undefined {
  const { id, revision, status, created, updated, history = [] } = document;
  if (typeof id !== 'string' || id === '') return '"id" is missing';
  if (!Number.isInteger(revision)) return '"revision" should be a whole number';
  if (status !== 'saved' && status !== 'draft') return '"status" should be "saved" or "draft"';
  if (!isStamp(created) || !isStamp(updated))
    return '"created" and "updated" each need a time ("at") and a name ("by")';
  if (!Array.isArray(history) || !history.every(isEntry)) return '"history" is not a list of saves';
  return contentFault(document);
}

export function withoutEmpty(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, values]) => values.length > 0));
}

/** Only the content of a record, with nothing empty in it. */
export function contentOf(source: RecordContent): RecordContent {
  const present = OPTIONAL_CONTENT.filter((key) => Object.keys(source[key] ?? {}).length > 0);
  return {
    kind: source.kind,
    fields: withoutEmpty(source.fields),
    ...Object.fromEntries(present.map((key) => [key, source[key]])),
  };
}

export function recordOf(document: RecordDocument): CatalogRecord {
  const { id, revision, status, created, updated } = document;
  return { id, revision, status, created, updated, ...contentOf(document) };
}

/** Safe for any field id, "constructor" included. */
export function valuesIn(fields: Fields, id: string): string[] {
  return (Object.hasOwn(fields, id) && fields[id]) || [];
}

function replaced(old: State, next: State): Before | undefined {
  const fields = Object.keys({ ...old.fields, ...next.fields })
    .filter((id) => !same(valuesIn(old.fields, id), valuesIn(next.fields, id)))
    .map((id) => [id, valuesIn(old.fields, id)]);
  const entries: [string, unknown][] = TRACKED.filter((key) => !same(old[key], next[key])).map((key) => [
    key,
    old[key] ?? null,
  ]);
  if (fields.length > 0) entries.push(['fields', Object.fromEntries(fields)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The document after a save. Keys that a later Fieldwise added are kept. */
export function changedDocument(old: RecordDocument | undefined, change: Change): RecordDocument {
  const { id, stamp, reason, batch } = change;
  const state = { status: change.state.status, ...contentOf(change.state) };
  const revision = (old?.revision ?? 0) + 1;
  const action = change.action ?? (old ? (old.deleted ? 'restored' : 'changed') : 'created');
  const entry: Entry = { revision, ...stamp, action, reason, batch, before: old && replaced(old, state) };
  const { history = [], ...rest } = old ?? ({} as RecordDocument);
  for (const key of OPTIONAL_CONTENT) delete rest[key];
  const first = old ? {} : { id, revision, created: change.created ?? stamp, updated: stamp, order: change.order };
  const deleted = action === 'deleted' || undefined;
  return {
    ...first,
    ...rest,
    revision,
    updated: change.updated ?? stamp,
    ...state,
    deleted,
    history: [...history, entry],
  };
}

/** Every version, newest first, found by taking back one save after another. */
export function versionsOf(document: RecordDocument): Version[] {
  let state: State = document;
  return (document.history ?? []).toReversed().map(({ before = {}, ...entry }) => {
    const { status, fields } = state;
    const content = contentOf(state);
    const oldFields =
      entry.action === 'created'
        ? Object.keys(fields).map((id): [string, string[]] => [id, []])
        : Object.entries(before.fields ?? {});
    const changes = oldFields.map(([field, values]) => ({ field, before: values, after: valuesIn(fields, field) }));
    state = { ...state, ...before, fields: { ...fields, ...before.fields } } as State;
    return { id: document.id, ...entry, status, content, changes };
  });
}
