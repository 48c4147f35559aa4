import { ITEM_KIND, profileOfKind } from '../profile/fields.ts';
import type { Fields } from '../profile/types.ts';
import { UserError } from '../support/errors.ts';
import { fold, listed } from '../support/text.ts';
import type { Catalog, Settings } from './types.ts';

/** A template's name as the catalog spells it. */
export function findTemplate({ templates }: Settings, name: string): string | undefined {
  return Object.hasOwn(templates, name) ? name : Object.keys(templates).find((each) => fold(each) === fold(name));
}

export function requireTemplate(settings: Settings, name: string): Fields {
  const found = findTemplate(settings, name);
  if (found !== undefined) return settings.templates[found] ?? {};
  const names = Object.keys(settings.templates).map((each) => `"${each}"`);
  throw new UserError(
    `This catalog has no template called "${name}".`,
    names.length > 0
      ? `Use ${listed(names, 'or')}.`
      : 'Make one with "fieldwise defaults --template NAME --set FIELD=VALUE".',
  );
}

/**
 * What a new record starts with: the profile's defaults, then the catalog's, then a template's. The catalog's defaults
 * describe items, so another kind of record takes only those that it too asks for once, such as the institution.
 */
export function startingFields(catalog: Catalog, kind: string = ITEM_KIND, template?: string): Fields {
  const settings = catalog.settings();
  const chosen = template === undefined ? {} : requireTemplate(settings, template);
  const entries = profileOfKind(catalog.profile, kind).fields.flatMap(({ id, ask, default: usual }) => {
    const values = chosen[id] ?? (kind === ITEM_KIND || ask === 'once' ? settings.defaults[id] : undefined) ?? usual;
    return values?.length ? [[id, [...values]]] : [];
  });
  return Object.fromEntries(entries);
}
