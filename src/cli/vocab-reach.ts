/** Which vocabularies the `vocab` commands can reach. None of them needs a catalog. */
import { locateCatalog } from '../catalog/locate.ts';
import { findField } from '../profile/fields.ts';
import type { Field } from '../profile/types.ts';
import type { RuleContext } from '../rules/types.ts';
import { UserError } from '../support/errors.ts';
import { listed } from '../support/text.ts';
import { type LibraryOptions, listOrigins, openLibrary } from '../vocabulary/library.ts';
import { knownSources } from '../vocabulary/sources.ts';
import type { Vocabulary } from '../vocabulary/types.ts';
import { type ContextOptions, openContext } from './context.ts';

export interface Reach extends LibraryOptions {
  /** Absent with neither a catalog nor `--profile`. */
  context?: RuleContext;
}

export async function openReach(options: ContextOptions): Promise<Reach> {
  const { folder, exists } = locateCatalog(options.catalog);
  const context = options.profile || exists ? await openContext(options) : undefined;
  return { context, profile: context?.profile, catalogFolder: exists && !options.profile ? folder : undefined };
}

/** The next step for a thesaurus that has not been added. */
export function howToGet(name: string): string {
  const add = `fieldwise vocab add FILE --name ${name}`;
  return knownSources().get(name)?.url
    ? `Run "fieldwise vocab install ${name}", or "${add}".`
    : `Add it from a file: ${add}`;
}

/** A vocabulary by its name, or else a field by its id or label. */
export function findTarget(
  typed: string,
  reach: Reach,
): { vocabulary: Vocabulary } | { field: Field; context: RuleContext } {
  const { context } = reach;
  const library = openLibrary(reach);
  const name = typed.toLowerCase();
  const vocabulary = library.get(typed) ?? library.get(name);
  if (vocabulary) return { vocabulary };
  const field = context && findField(context.profile, typed);
  if (field) return { field, context };
  const source = knownSources().get(name);
  if (source) throw new UserError(`${source.title} (${name}) has not been added yet.`, howToGet(name));
  throw new UserError(
    `There is no vocabulary ${context ? 'or field ' : ''}called "${typed}".`,
    `Use ${listed([...listOrigins(reach).keys()], 'or')}.${context ? '' : ' To name a field, add --profile ID.'}`,
  );
}
