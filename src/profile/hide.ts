/** Taking fields out of an inherited profile, together with whatever depended on them. */
import { derivesFromItems, namesField } from './references.ts';
import { ruleSchema } from './rule-schemas/index.ts';
import { asList, asMapping, entriesOf, listOf, type Mapping, mappingOf, without } from './tree.ts';

type IsHidden = (value: unknown) => boolean;

function changed(mapping: unknown, changes: Record<string, (value: unknown) => unknown>): Mapping {
  const entries = entriesOf(mapping).map((entry) =>
    Object.hasOwn(changes, entry.key) ? { ...entry, value: changes[entry.key]?.(entry.value) } : entry,
  );
  return mappingOf(entries.filter(({ value }) => value !== undefined));
}

/** Changes each item of a list, dropping those that become undefined. */
function each(change: (item: unknown) => unknown): (list: unknown) => unknown {
  return (list) => {
    if (!Array.isArray(list)) return list;
    const items = entriesOf(list).map((entry) => ({ ...entry, value: change(entry.value) }));
    return listOf(items.filter(({ value }) => value !== undefined));
  };
}

/** Takes hidden ids out of a setting that holds one id or a list of them. */
function visible(isHidden: IsHidden): (ids: unknown) => unknown {
  const keep = (id: unknown): unknown => (isHidden(id) ? undefined : id);
  return (ids) => each(keep)(keep(ids));
}

function ruleWithout(rule: unknown, isHidden: IsHidden): unknown {
  const options = entriesOf(rule).filter(({ key, value }) => namesField(key) && [value].flat().some(isHidden));
  if (options.length === 0) return rule;
  const rest = changed(rule, Object.fromEntries(options.map(({ key }) => [key, visible(isHidden)])));
  return ruleSchema.safeParse(rest).success ? rest : undefined;
}

/** A field that can no longer be worked out has to be asked. */
function askedInstead(field: unknown): Mapping {
  return without(field, asMapping(field).ask === 'never' ? ['derive', 'ask'] : ['derive']);
}

function fieldWithout(field: unknown, isHidden: IsHidden): unknown {
  const { id, derive } = asMapping(field);
  if (isHidden(id)) return undefined;
  return changed(isHidden(asMapping(derive).from) && !derivesFromItems(derive) ? askedInstead(field) : field, {
    rules: each((rule) => ruleWithout(rule, isHidden)),
    vocabulary: (vocabulary) => changed(vocabulary, { narrowedBy: visible(isHidden) }),
  });
}

function companionWithout(companion: unknown, isHidden: IsHidden): Mapping {
  const fields = each((field) => {
    const { derive } = asMapping(field);
    return derivesFromItems(derive) && isHidden(asMapping(derive).from) ? askedInstead(field) : field;
  });
  return changed(companion, { fields });
}

export function withoutFields(profile: Mapping, ids: readonly unknown[]): Mapping {
  if (ids.length === 0) return profile;
  const isHidden: IsHidden = (value) => ids.includes(value);
  const groups = asList(profile.groups).map((group) => changed(group, { fields: visible(isHidden) }));
  // Where one field is left of a group that needs one, that field is simply required.
  const alone = groups.flatMap(({ fields }) => (asList(fields).length === 1 ? fields : []));
  return changed(profile, {
    order: visible(isHidden),
    groups: () => groups.filter(({ fields }) => asList(fields).length > 1),
    fields: each((field) =>
      fieldWithout(
        alone.includes(asMapping(field).id) ? changed(field, { obligation: () => 'required' }) : field,
        isHidden,
      ),
    ),
    companions: (companions) =>
      mappingOf(entriesOf(companions).map((entry) => ({ ...entry, value: companionWithout(entry.value, isHidden) }))),
  });
}
