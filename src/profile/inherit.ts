/** Laying one profile file's settings over the profile that it extends. */
import { z } from 'zod';
import { isObject } from '../support/json.ts';
import { conform } from './conform.ts';
import { withoutFields } from './hide.ts';
import { fieldChanges, profileChanges } from './inheritance-schema.ts';
import { nearest, suggestion } from './nearest.ts';
import type { Fault, Path } from './problems.ts';
import { fieldIds } from './references.ts';
import { fieldSchema, profileSchema } from './schema.ts';
import { asList, asMapping, type Entry, entriesOf, listOf, type Mapping, mappingOf, without } from './tree.ts';

export interface Inherited {
  data: Mapping;
  /** With paths into the extending file's own settings. */
  faults: Fault[];
}

const NOT_INHERITED = ['id', 'name', 'summary'];
const FIELD_KEYS = Object.keys(fieldSchema.shape);
const PROFILE_KEYS = Object.keys(profileSchema.shape);

/** The inheritance settings that a file may have at a path, for suggestions. */
export function changeKeysAt(path: Path): string[] {
  if (path.length === 0) return Object.keys(profileChanges);
  return path.length === 2 && path[0] === 'fields' ? Object.keys(fieldChanges) : [];
}

export function unknownField(name: string, path: Path, ids: string[]): Fault {
  const remedy = suggestion(name, ids, 'Use the id of a field, which "fieldwise profile show" lists.');
  return { path, message: `There is no field with the id "${name}".`, remedy };
}

/** Later settings replace earlier ones, and an empty one removes it. Those named in `deep` are overlaid in turn. */
function overlay(base: unknown, own: unknown, removable?: string[], deep: string[] = []): Mapping {
  const entries = entriesOf(own).map((entry) =>
    deep.includes(entry.key) && isObject(entry.value)
      ? { ...entry, value: overlay(asMapping(base)[entry.key], entry.value) }
      : entry,
  );
  const removed = entries.filter(({ key, value }) => value === null && (removable?.includes(key) ?? true));
  return without(
    mappingOf([...entriesOf(base), ...entries]),
    removed.map(({ key }) => key),
  );
}

function changeField(base: unknown, own: Mapping, path: Path, faults: Fault[]): Mapping {
  faults.push(
    ...conform(z.looseObject(fieldChanges), own).faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] })),
  );
  const field = overlay(base, without(own, Object.keys(fieldChanges)), FIELD_KEYS, ['map', 'vocabulary']);
  if (!own.addRules && !own.dropRules) return field;

  const kindOf = ({ value }: Entry): string => String(asMapping(value).kind);
  const rules = entriesOf(asList(field.rules));
  const dropped = asList(own.dropRules).map(String);
  for (const [index, kind] of dropped.entries()) {
    if (rules.some((rule) => kindOf(rule) === kind)) continue;
    const remedy = suggestion(kind, rules.map(kindOf), 'Remove it from "dropRules".');
    faults.push({ path: [...path, 'dropRules', index], message: `This field has no "${kind}" rule to drop.`, remedy });
  }
  field.rules = listOf([
    ...rules.filter((rule) => !dropped.includes(kindOf(rule))),
    ...entriesOf(asList(own.addRules)),
  ]);
  return field;
}

const idOf = ({ value }: Entry): unknown => asMapping(value).id;

function changeFields(base: Mapping, own: Mapping, faults: Fault[]): Entry[] {
  const fields = entriesOf(asList(base.fields));
  const baseIds = fieldIds(base);
  const inherited = new Map(fields.map((entry, index) => [idOf(entry), index]));
  for (const [index, entry] of entriesOf(own.fields).entries()) {
    const { value } = entry;
    const at = inherited.get(idOf(entry)) ?? fields.length;
    // A second entry with this id is added as it stands, to be reported as a duplicate.
    inherited.delete(idOf(entry));
    if (isObject(value) && at === fields.length && !value.label && typeof value.id === 'string' && baseIds.length > 0) {
      const guess = nearest(value.id, baseIds);
      faults.push({
        path: ['fields', index, 'id'],
        message: `There is no field with the id "${value.id}" to change.`,
        remedy: `${guess ? `Did you mean "${guess}"? ` : ''}To add a new field, give it a "label".`,
      });
      value.label = value.id;
    }
    const changed = isObject(value) ? changeField(fields[at]?.value, value, ['fields', index], faults) : value;
    fields[at] = { ...entry, value: changed };
  }
  return fields;
}

function arrange(data: Mapping, own: Mapping, faults: Fault[]): void {
  for (const [index, field] of asList(own.fields).map(asMapping).entries()) {
    const side = field.before ? 'before' : 'after';
    const neighbor = field[side];
    if (typeof neighbor !== 'string' || typeof field.id !== 'string') continue;
    const others = fieldIds(data).filter((id) => id !== field.id);
    if (!others.includes(neighbor)) {
      faults.push(unknownField(neighbor, ['fields', index, side], others));
      continue;
    }
    const move = (list: unknown, idIn: (entry: Entry) => unknown): unknown[] => {
      const entries = entriesOf(asList(list));
      const entry = entries.find((other) => idIn(other) === field.id) ?? { key: '', value: field.id };
      const rest = entries.filter((other) => other !== entry);
      const at = rest.findIndex((other) => idIn(other) === neighbor);
      // A neighbor that `order` does not name is asked in export order, and so then is this field.
      return listOf(at < 0 ? rest : rest.toSpliced(side === 'before' ? at : at + 1, 0, entry));
    };
    data.fields = move(data.fields, idOf);
    data.order = move(data.order, ({ value }) => value);
  }
}

/** An inherited example of several values is shown with the new separator. */
function reseparateExamples(base: Mapping, separator: string): void {
  const old = typeof base.separator === 'string' ? base.separator : profileSchema.shape.separator.parse(undefined);
  const rewritten = (text: unknown): unknown => (typeof text === 'string' ? text.split(old).join(separator) : text);
  for (const field of asList(base.fields).map(asMapping)) {
    if (field.repeatable !== true || field.split === false) continue;
    const examples = asList(field.examples);
    for (const [at, example] of examples.entries()) {
      if (isObject(example)) example.value = rewritten(example.value);
      else examples[at] = rewritten(example);
    }
  }
}

/** `parent` is empty for a profile that extends nothing. */
export function inherit(parent: Mapping, own: Mapping): Inherited {
  const { faults } = conform(z.looseObject(profileChanges), own);
  const hidden = asList(own.hide);
  for (const [index, id] of hidden.entries()) {
    if (typeof id !== 'string' || fieldIds(parent).includes(id)) continue;
    faults.push(unknownField(id, ['hide', index], fieldIds(parent)));
  }
  const base = withoutFields(without(parent, NOT_INHERITED), hidden);
  if (typeof own.separator === 'string') reseparateExamples(base, own.separator);
  const data = overlay(base, without(own, Object.keys(profileChanges)), PROFILE_KEYS, [
    'lists',
    'companions',
    'exercises',
  ]);
  if (Array.isArray(own.fields) || (base.fields && !own.fields)) data.fields = listOf(changeFields(base, own, faults));
  if (Array.isArray(own.order)) {
    const rest = entriesOf(base.order).filter(({ value }) => !asList(own.order).includes(value));
    data.order = listOf([...entriesOf(own.order), ...rest]);
  }
  arrange(data, own, faults);
  return { data, faults };
}
