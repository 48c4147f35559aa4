/** The places where one part of a profile names a field or a term list. */
import type { Path } from './problems.ts';
import { asList, asMapping, type Mapping } from './tree.ts';

export interface Reference {
  name: string;
  path: Path;
}

// Rule options follow this naming, so a new kind of rule is covered without being listed here.
const FIELD_OPTION = /^(field|fields|from|notBefore)$|(Field|From|To)$/;
const LIST_OPTION = /^(list|codes)$/;
const DERIVED_FROM_ITEMS = ['decades', 'span', 'top'];

export function namesField(option: string): boolean {
  return FIELD_OPTION.test(option);
}

/** Whether a companion's field is worked out from the items, and not from its own record. */
export function derivesFromItems(derive: unknown): boolean {
  return DERIVED_FROM_ITEMS.includes(String(asMapping(derive).kind));
}

function names(value: unknown, path: Path): Reference[] {
  if (typeof value === 'string') return [{ name: value, path }];
  return asList(value).flatMap((item, index) => names(item, [...path, index]));
}

function inFields(profile: Mapping, find: (field: Mapping, path: Path) => Reference[]): Reference[] {
  return asList(profile.fields).flatMap((field, index) => find(asMapping(field), ['fields', index]));
}

function inRules(field: Mapping, path: Path, options: RegExp): Reference[] {
  return asList(field.rules).flatMap((rule, index) =>
    Object.entries(asMapping(rule)).flatMap(([option, value]) =>
      options.test(option) ? names(value, [...path, 'rules', index, option]) : [],
    ),
  );
}

function inDerive({ derive }: Mapping, path: Path): Reference[] {
  return names(asMapping(derive).from, [...path, 'derive', 'from']);
}

export function fieldReferences(profile: Mapping): Reference[] {
  return [
    ...names(profile.order, ['order']),
    ...asList(profile.groups).flatMap((group, index) => names(asMapping(group).fields, ['groups', index, 'fields'])),
    ...inFields(profile, (field, path) => [
      ...names(asMapping(field.vocabulary).narrowedBy, [...path, 'vocabulary', 'narrowedBy']),
      ...(derivesFromItems(field.derive) ? [] : inDerive(field, path)),
      ...inRules(field, path, FIELD_OPTION),
    ]),
  ];
}

/** Where a companion names a field of the items' profile. */
export function itemFieldReferences(companion: Mapping): Reference[] {
  return inFields(companion, (field, path) => (derivesFromItems(field.derive) ? inDerive(field, path) : []));
}

export function listReferences(profile: Mapping): Reference[] {
  return inFields(profile, (field, path) => [
    ...names(asMapping(field.vocabulary).lists, [...path, 'vocabulary', 'lists']),
    ...inRules(field, path, LIST_OPTION),
  ]);
}

export function fieldIds(profile: Mapping): string[] {
  return inFields(profile, (field, path) => names(field.id, path)).map(({ name }) => name);
}
