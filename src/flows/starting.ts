/** What a new record holds before the first question: defaults, a copy, the next numbers, a scan's facts. */
import { startingFields } from '../catalog/blank.ts';
import { withHarvest } from '../catalog/harvested.ts';
import type { Catalog, CatalogRecord } from '../catalog/types.ts';
import type { Work } from '../catalog/work-types.ts';
import { fieldsMeaning, ITEM_KIND, profileOfKind, titleField } from '../profile/fields.ts';
import type { Fields } from '../profile/types.ts';
import { nextInSequence } from '../rules/sequence.ts';

export interface Start {
  work: Work;
  /** Where each ready-made value came from, by field id. */
  origins: Record<string, string>;
}

export interface StartOptions {
  kind?: string;
  template?: string;
  /** A record to copy. */
  like?: CatalogRecord;
}

/** The values that are not asked for, with an empty list for each default that was declined. */
export function defaultsFor(catalog: Catalog, kind: string, template?: string): Fields {
  return { ...(kind === ITEM_KIND ? catalog.settings().defaults : {}), ...startingFields(catalog, kind, template) };
}

export function withOffered({ work, origins }: Start, fields: Fields, origin: string): Start {
  return {
    work: { ...work, content: { ...work.content, fields: { ...work.content.fields, ...fields } } },
    origins: { ...origins, ...Object.fromEntries(Object.keys(fields).map((id) => [id, origin])) },
  };
}

export function newStart(catalog: Catalog, { like, template, kind = like?.kind ?? ITEM_KIND }: StartOptions): Start {
  const content = { kind, fields: startingFields(catalog, kind, template), kept: like?.kept };
  let start: Start = { work: { id: catalog.newId(), content }, origins: {} };
  if (kind !== ITEM_KIND && !like) return companionStart(catalog, start);
  const { fields } = profileOfKind(catalog.profile, kind);
  if (like) {
    const shared = fields.filter(
      ({ unique, sequence, derive, meaning }) => !unique && !sequence && !derive && meaning !== 'file-name',
    );
    const copied = Object.entries(like.fields).filter(([id]) => shared.some((field) => field.id === id));
    start = withOffered(start, Object.fromEntries(copied), 'Copied');
    start.work.content.uris = like.uris;
  }
  return start;
}

/** The next free value of each numbered field, after the record copied or else the last one saved. */
export function withNextNumbers(catalog: Catalog, start: Start, after?: CatalogRecord): Start {
  const { kind } = start.work.content;
  const numbered = profileOfKind(catalog.profile, kind).fields.filter(({ sequence }) => sequence);
  const last = numbered.length > 0 ? (after ?? catalog.lastSaved(kind)) : undefined;
  return numbered.reduce((result, { id }) => {
    const value = last?.fields[id]?.at(-1);
    const next = value && nextInSequence(value, (candidate) => catalog.facts(kind).holders(id, candidate).length > 0);
    return next ? withOffered(result, { [id]: [next] }, `The next after ${value}`) : result;
  }, start);
}

/** A companion record starts with what the catalog already knows of its name, and what its items add up to. */
function companionStart(catalog: Catalog, start: Start): Start {
  const profile = profileOfKind(catalog.profile, start.work.content.kind);
  const title = titleField(profile);
  const isCollection = profile.fields.some(({ derive }) => derive?.kind === 'count');
  const [source] = fieldsMeaning(catalog.profile, isCollection ? 'collection' : 'holding-institution');
  const name = source && catalog.settings().defaults[source.id]?.[0];
  const named = title && name ? withOffered(start, { [title.id]: [name] }, 'From your defaults') : start;
  return { ...named, work: { ...named.work, content: withHarvest(catalog, named.work.content) } };
}
