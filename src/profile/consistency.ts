/** Whether the parts of a profile agree with each other. The data may still be malformed in other ways. */
import { fold } from '../support/text.ts';
import { ITEM_KIND } from './fields.ts';
import { unknownField } from './inherit.ts';
import type { Fault } from './problems.ts';
import { fieldIds, fieldReferences, itemFieldReferences, type Reference } from './references.ts';
import { asList, asMapping, type Mapping } from './tree.ts';

/** People name a field by id or label, in any case, so no two fields may answer to one name. */
function duplicates(fields: Mapping[]): Fault[] {
  const owners = new Map<string, number>();
  return fields.flatMap((field, index) => {
    return (['id', 'label'] as const).flatMap((key) => {
      const name = field[key];
      if (typeof name !== 'string') return [];
      const owner = owners.get(fold(name) || name) ?? index;
      owners.set(fold(name) || name, owner);
      if (owner === index) return [];
      const message = `The ${key} "${name}" already names another field, "${String(fields[owner]?.id)}".`;
      return [{ path: ['fields', index, key], message, remedy: `Give this field a different ${key}, or remove it.` }];
    });
  });
}

function dangling(references: Reference[], ids: string[]): Fault[] {
  return references.filter(({ name }) => !ids.includes(name)).map(({ name, path }) => unknownField(name, path, ids));
}

function ungrouped(profile: Mapping, fields: Mapping[]): Fault[] {
  const grouped = asList(profile.groups).flatMap((group) => asList(asMapping(group).fields));
  return fields.flatMap(({ id, obligation }, index) =>
    obligation === 'one-of' && !grouped.includes(id)
      ? {
          path: ['fields', index, 'obligation'],
          message: `"${String(id)}" is "one-of", but is in no group.`,
          remedy: 'List it with the other choices under "groups", or give it another obligation.',
        }
      : [],
  );
}

function reservedKind(profile: Mapping): Fault[] {
  if (!(ITEM_KIND in asMapping(profile.companions))) return [];
  const message = `"${ITEM_KIND}" is the name of ordinary records.`;
  return [{ path: ['companions', ITEM_KIND], message, remedy: 'Give this kind of record another name.' }];
}

/** `items` is the profile of which this one is a companion. */
export function inconsistencies(profile: Mapping, items?: Mapping): Fault[] {
  if (!Array.isArray(profile.fields)) return [];
  const fields = profile.fields.map(asMapping);
  return [
    ...duplicates(fields),
    ...dangling(fieldReferences(profile), fieldIds(profile)),
    ...(items ? dangling(itemFieldReferences(profile), fieldIds(items)) : []),
    ...ungrouped(profile, fields),
    ...reservedKind(profile),
  ];
}
