import { ITEM_KIND, profileOfKind } from '../profile/fields.ts';
import type { RuleContext } from '../rules/types.ts';
import { openLibrary } from '../vocabulary/library.ts';
import type { Library } from '../vocabulary/types.ts';
import { initialsOf } from './cataloger.ts';
import type { Catalog } from './types.ts';

const libraries = new WeakMap<Catalog, Map<string, Library>>();

/** What the rules need to judge a record of this catalog. No record or vocabulary is read until a rule asks. */
export function ruleContext(catalog: Catalog, kind: string = ITEM_KIND, recordId?: string): RuleContext {
  const profile = profileOfKind(catalog.profile, kind);
  const byKind = libraries.get(catalog) ?? new Map<string, Library>();
  const library = byKind.get(kind) ?? openLibrary({ profile, catalogFolder: catalog.folder });
  libraries.set(catalog, byKind.set(kind, library));
  return {
    profile,
    library,
    today: new Date(),
    facts: catalog.facts(kind),
    recordId,
    hostSupplied: catalog.settings().hostSupplied,
    initials: initialsOf(catalog.cataloger),
  };
}
