/** Whether a profile's exercises keep its own rules. */
import { fieldById } from '../profile/fields.ts';
import { unknownField } from '../profile/inherit.ts';
import { suggestion } from '../profile/nearest.ts';
import type { Fault, Path } from '../profile/problems.ts';
import { shippedIds } from '../profile/shipped.ts';
import type { Exercises, Field, Fields, OwnQuestion, PracticeItem } from '../profile/types.ts';
import { checkRecord } from './engine.ts';
import { modelRecord, objectionsAmong } from './model-record.ts';
import type { RuleContext } from './types.ts';
import { joinValues, readValues } from './values.ts';

interface Scope {
  context: RuleContext;
  /** Every field's id, even a faulty one's, which the profile in `context` lacks. */
  ids: string[];
}

function brokenRule(text: string, field: Field, others: Fields, path: Path, { context }: Scope): Fault[] {
  const [objection] = objectionsAmong(others, field, readValues(text, field, context.profile), context);
  if (!objection) return [];
  const better = joinValues(objection.fixes[0]?.changes[field.id] ?? [], context.profile);
  const message = `The answer "${text}" breaks the rules of ${field.label}: ${objection.message}`;
  return [{ path, message, remedy: better ? `Write "${better}".` : 'Give an answer that keeps the rule.' }];
}

function unknownFields(byField: object, path: Path, { ids }: Scope): Fault[] {
  return Object.keys(byField).flatMap((id) => (ids.includes(id) ? [] : unknownField(id, [...path, id], ids)));
}

function alsoRight(text: string, path: Path): Fault {
  return { path, message: `"${text}" is given as both right and wrong.`, remedy: 'Remove it from one of the two.' };
}

function answerFaults({ answers }: PracticeItem, record: Fields, path: Path, scope: Scope): Fault[] {
  return Object.entries(answers).flatMap(([id, { model, also = [], extra = [], traps = {} }]) => {
    const field = fieldById(scope.context.profile, id);
    if (!field) return [];
    const at = [...path, 'answers', id];
    const check = (text: string, ...keys: Path): Fault[] => brokenRule(text, field, record, [...at, ...keys], scope);
    const withExtra = (value: string): string => joinValues([model, value], scope.context.profile);
    return [
      ...check(model, 'model'),
      ...also.flatMap((text, index) => check(text, 'also', index)),
      ...extra.flatMap((value, index) => check(withExtra(value), 'extra', index)),
      ...[model, ...also, ...extra]
        .filter((text) => Object.hasOwn(traps, text))
        .map((text) => alsoRight(text, [...at, 'traps', text])),
    ];
  });
}

function itemFaults(item: PracticeItem, { given }: Exercises, path: Path, scope: Scope): Fault[] {
  const record = modelRecord({ ...item, given: { ...given, ...item.given } }, scope.context);
  const unasked = checkRecord(record, scope.context)
    .filter(({ field, severity }) => severity !== 'hint' && !Object.hasOwn(item.answers, field))
    .map(({ field, message }): Fault => {
      const isShared = Object.hasOwn(given, field) && !Object.hasOwn(item.given, field);
      return {
        path: isShared ? ['exercises', 'given', field] : [...path, 'given', field],
        message: `${isShared ? 'A' : "This item's"} model record does not pass: ${message}`,
        remedy: record[field] ? `Correct "${field}".` : `Add "${field}" under "answers" or "given".`,
      };
    });
  const empty = { path, message: 'This item asks for nothing.', remedy: 'Put at least one field under "answers".' };
  return [
    ...(Object.keys(item.answers).length === 0 ? [empty] : []),
    ...unknownFields(item.given, [...path, 'given'], scope),
    ...unknownFields(item.answers, [...path, 'answers'], scope),
    ...answerFaults(item, record, path, scope),
    ...unasked,
  ];
}

function questionFaults({ field: id, answer, also = [], wrong }: OwnQuestion, path: Path, scope: Scope): Fault[] {
  if (!scope.ids.includes(id)) return [unknownField(id, [...path, 'field'], scope.ids)];
  if (wrong) return wrong.includes(answer) ? [alsoRight(answer, [...path, 'wrong'])] : [];
  const field = fieldById(scope.context.profile, id);
  if (!field) return [];
  return [
    ...brokenRule(answer, field, {}, [...path, 'answer'], scope),
    ...also.flatMap((text, index) => brokenRule(text, field, {}, [...path, 'also', index], scope)),
  ];
}

function repeatedIds(exercises: Exercises, key: 'items' | 'questions'): Fault[] {
  const ids = exercises[key].map(({ id }) => id);
  const remedy = 'Give each its own id, since progress is kept by it.';
  return ids.flatMap((id, index) =>
    ids.indexOf(id) < index
      ? { path: ['exercises', key, index, 'id'], message: `The id "${id}" is used twice.`, remedy }
      : [],
  );
}

export function exerciseFaults(context: RuleContext, ids: string[]): Fault[] {
  const { exercises } = context.profile;
  if (!exercises) return [];
  const scope = { context, ids };
  const { include, given, items, questions } = exercises;
  const faults = [
    ...unknownFields(given, ['exercises', 'given'], scope),
    ...repeatedIds(exercises, 'items'),
    ...repeatedIds(exercises, 'questions'),
    ...items.flatMap((item, index) => itemFaults(item, exercises, ['exercises', 'items', index], scope)),
    ...questions.flatMap((question, index) => questionFaults(question, ['exercises', 'questions', index], scope)),
  ];
  if (include === undefined || shippedIds().includes(include)) return faults;
  const remedy = suggestion(include, shippedIds(), 'Use an id that "fieldwise profile list" shows.');
  return [...faults, { path: ['exercises', 'include'], message: `No shipped profile is "${include}".`, remedy }];
}
