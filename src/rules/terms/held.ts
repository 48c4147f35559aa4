/** What the lists say about the terms that a record already holds. */
import type { Fields } from '../../profile/types.ts';
import type { RuleContext } from '../types.ts';
import { isListed, listsOf, termOf } from './lists.ts';

/** The address of each term, by field id and then by value. */
export function termUris(fields: Fields, context: RuleContext): Record<string, Record<string, string>> {
  const byField = context.profile.fields.flatMap((field) => {
    if (!field.vocabulary) return [];
    const uris = (fields[field.id] ?? []).flatMap((value) => {
      const uri = termOf(value, { ...context, field })?.uri;
      return uri ? [[value, uri] as const] : [];
    });
    return uris.length > 0 ? [[field.id, Object.fromEntries(uris)] as const] : [];
  });
  return Object.fromEntries(byField);
}

/** By field id, the values that wait for approval. A field with no list at all has none. */
export function proposedTerms(fields: Fields, context: RuleContext): Fields {
  const byField = context.profile.fields.flatMap((field) => {
    const scope = { ...context, field };
    if (field.vocabulary?.control !== 'approval' || listsOf(scope).length === 0) return [];
    const proposed = (fields[field.id] ?? []).filter((value) => !isListed(value, scope));
    return proposed.length > 0 ? [[field.id, proposed] as const] : [];
  });
  return Object.fromEntries(byField);
}
