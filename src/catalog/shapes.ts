/** Checks of what a file holds, since people and git change files too. Written out because zod is slow to load. */
import { isObject, isTexts } from '../support/json.ts';

export function isStamp(value: unknown): boolean {
  return (
    isObject(value) &&
    typeof value.by === 'string' &&
    typeof value.at === 'string' &&
    !Number.isNaN(Date.parse(value.at))
  );
}

export function fieldsFault(value: unknown, name: string): string | undefined {
  if (!isObject(value)) return `"${name}" is missing or is not a set of fields`;
  const bad = Object.keys(value).find((key) => !isTexts(value[key]));
  return bad === undefined ? undefined : `"${bad}" in "${name}" should be a list of texts, such as ["one", "two"]`;
}

function isPart(value: unknown): boolean {
  return (
    isObject(value) &&
    [value.file, value.label, value.transcript ?? ''].every((text) => typeof text === 'string') &&
    !fieldsFault(value.extra ?? {}, 'extra')
  );
}

export function contentFault(content: unknown): string | undefined {
  if (!isObject(content) || typeof content.kind !== 'string') return '"kind" is missing';
  const { fields, extra = {}, kept = [], parts = [], uris = {}, file = '' } = content;
  if (typeof file !== 'string') return '"file" should be a text';
  if (!isTexts(kept)) return '"kept" should be a list of texts';
  if (!Array.isArray(parts) || !parts.every(isPart)) return 'each of "parts" needs a "file" and a "label"';
  if (!isObject(uris) || !Object.values(uris).every((each) => isObject(each) && isTexts(Object.values(each)))) {
    return '"uris" should give an address for each value of each field';
  }
  return fieldsFault(fields, 'fields') ?? fieldsFault(extra, 'extra');
}
