/** What becomes of an incoming record, given what the catalog already holds. */
import { contentOf } from '../../catalog/document.ts';
import type { Catalog, CatalogRecord, RecordContent, RecordInput, Stamp, Version } from '../../catalog/types.ts';
import { same } from '../../support/json.ts';
import { contentKey } from './identity.ts';

/**
 * added: new here. updated: replaces the version here. older: the version here is newer, and stays.
 * present: already here. removed: someone deleted it here, and it stays deleted.
 */
export type Outcome = 'added' | 'updated' | 'older' | 'present' | 'removed';

export interface Incoming {
  id: string;
  content: RecordContent;
  /** The content before defaults and fixes, which may be how the catalog has it. */
  asRead: RecordContent;
  /** It comes from a Fieldwise export with its own id, so it may be another version of a record here. */
  isVersion: boolean;
  /** Someone has finished it since it was last a draft. */
  isFinished: boolean;
  created?: Stamp;
  updated?: Stamp;
}

export interface Decision {
  outcome: Outcome;
  /** The id that it has, or will have, in the catalog. */
  id: string;
  /** The saves to make, once it is known whether it has errors. */
  inputs(status: CatalogRecord['status']): RecordInput[];
}

const settled = (outcome: Outcome, id: string): Decision => ({ outcome, id, inputs: () => [] });

/** The ids of the catalog's records by what they say, with and without what most formats leave out. */
function idsByContent(catalog: Catalog): Map<string, string[]> {
  const ids = new Map<string, string[]>();
  for (const record of catalog.records()) {
    const { id, kind, fields, extra, parts } = record;
    const keys = [contentKey({ kind, fields }), ...(extra || parts ? [contentKey(record)] : [])];
    for (const key of keys) if (ids.get(key)?.push(id) === undefined) ids.set(key, [id]);
  }
  return ids;
}

function merge(catalog: Catalog, incoming: Incoming, here: CatalogRecord): Decision {
  const { id, content, asRead, updated } = incoming;
  const isNewer = updated && Date.parse(updated.at) > Date.parse(here.updated.at);
  const finishes = isNewer && incoming.isFinished && here.status === 'draft';
  if (same(content, contentOf(here)) && !finishes) return settled('present', id);
  const isKnown = (version: Version): boolean => same(version.content, content) || same(version.content, asRead);
  if (!isNewer && catalog.history(id).slice(1).some(isKnown)) return settled('older', id);
  const theirs = (status: RecordInput['status']): RecordInput => ({
    ...content,
    id,
    status,
    updated,
    revision: here.revision,
  });
  // A sheet has no times: one that says something never seen here has been edited.
  if (!updated || isNewer || updated.at === here.updated.at)
    return { outcome: 'updated', id, inputs: (status) => [theirs(status)] };
  return { outcome: 'older', id, inputs: (status) => [theirs(status), { ...here, revision: here.revision + 1 }] };
}

export function reconciler(catalog: Catalog): (incoming: Incoming) => Decision {
  const claimed = new Set<string>();
  let byContent: Map<string, string[]> | undefined;

  /** Each record here stands for one row only, so that two rows alike stay two records. */
  function twinOf(content: RecordContent): string | undefined {
    byContent ??= idsByContent(catalog);
    const ids = byContent.size > 0 ? (byContent.get(contentKey(content)) ?? []) : [];
    let id = ids.pop();
    while (id !== undefined && claimed.has(id)) id = ids.pop();
    return id;
  }

  function decide(incoming: Incoming): Decision {
    const { id, content, created, updated, isVersion } = incoming;
    const here = catalog.get(id);
    if (here) return isVersion ? merge(catalog, incoming, here) : settled('present', id);
    const [last] = catalog.history(id);
    // Undoing an import deletes its records as a batch, and importing again should bring them back.
    if (last && !last.batch) return settled('removed', id);
    const twin = isVersion ? undefined : (twinOf(content) ?? twinOf(incoming.asRead));
    if (twin) return settled('present', twin);
    return { outcome: 'added', id, inputs: (status) => [{ ...content, id, status, created, updated }] };
  }

  return (incoming) => {
    const decision = decide(incoming);
    if (decision.outcome !== 'added') claimed.add(decision.id);
    return decision;
  };
}
