/** Unchecked data from profile files, in which every entry remembers the file and line that it came from. */
import { isObject } from '../support/json.ts';
import type { Path, Place } from './problems.ts';

export type Mapping = Record<string, unknown>;

/** One key of a mapping, or one item of a list. What came with the program has no place. */
export interface Entry {
  key: string;
  value: unknown;
  place?: Place;
}

const places = new WeakMap<object, Map<string, Place | undefined>>();

export function asMapping(value: unknown): Mapping {
  return isObject(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function entriesOf(parent: unknown): Entry[] {
  if (typeof parent !== 'object' || parent === null) return [];
  return Object.entries(parent).map(([key, value]) => ({ key, value, place: places.get(parent)?.get(key) }));
}

/** Of entries with the same key, the last wins. */
export function mappingOf(entries: Entry[]): Mapping {
  const mapping = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  places.set(mapping, new Map(entries.map(({ key, place }) => [key, place])));
  return mapping;
}

export function listOf(items: Omit<Entry, 'key'>[]): unknown[] {
  const list = items.map(({ value }) => value);
  places.set(list, new Map(items.map(({ place }, index) => [String(index), place])));
  return list;
}

export function without(mapping: unknown, keys: readonly string[]): Mapping {
  return mappingOf(entriesOf(mapping).filter(({ key }) => !keys.includes(key)));
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((parent, key) => (parent as Record<PropertyKey, unknown> | undefined)?.[key], root);
}

/** Whether a setting was written in a file, and did not come with a shipped profile. */
export function isWritten(parent: unknown, key: string): boolean {
  return entriesOf(parent).some((entry) => entry.key === key && entry.place);
}

/** The place of the value at a path, or else of the nearest thing that holds it. */
export function placeAt(root: unknown, path: Path): Place | undefined {
  let parent = root;
  let place: Place | undefined;
  for (const key of path) {
    if (typeof parent !== 'object' || parent === null) break;
    place = places.get(parent)?.get(String(key)) ?? place;
    parent = valueAt(parent, [key]);
  }
  return place;
}
