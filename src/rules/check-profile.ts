/** The checks on a profile file that need term lists and the rules themselves. */
import { type Inspection, inspectProfile } from '../profile/compile.ts';
import { nearest } from '../profile/nearest.ts';
import type { Fault, Path } from '../profile/problems.ts';
import { fieldIds, listReferences } from '../profile/references.ts';
import type { Mapping } from '../profile/tree.ts';
import type { Field, Profile } from '../profile/types.ts';
import { type LibraryOptions, listOrigins, openLibrary } from '../vocabulary/library.ts';
import { knownSources } from '../vocabulary/sources.ts';
import { checkField } from './engine.ts';
import { localListName } from './terms/lists.ts';
import type { Finding, RuleContext } from './types.ts';
import { joinValues, readValues } from './values.ts';

/** A thesaurus can be added later, and a field's local list is made when its first term is approved. */
function unknownLists(settings: Mapping, options: LibraryOptions): Fault[] {
  const own = [...Object.keys(settings.lists ?? {}), ...fieldIds(settings).map((id) => localListName({ id }))];
  const known = [...own, ...listOrigins(options).keys(), ...knownSources().keys()];
  return listReferences(settings)
    .filter(({ name }) => !known.includes(name))
    .map(({ name, path }) => {
      const guess = nearest(name, known);
      const remedy = guess
        ? `Did you mean "${guess}"?`
        : `Write it under "lists:", or add it with "fieldwise vocab add FILE --name ${name}".`;
      return { path, message: `There is no term list called "${name}".`, remedy };
    });
}

/** The errors and warnings that a text gets by itself, with no other field filled in. */
export function objectionsTo(text: string, field: Field, context: RuleContext): Finding[] {
  const alone = { ...field, rules: field.rules.filter(({ kind }) => kind !== 'needs') };
  const findings = checkField(alone, { [field.id]: readValues(text, field, context.profile) }, context);
  return findings.filter(({ severity }) => severity !== 'hint');
}

function failedValues(field: Field, index: number, context: RuleContext): Fault[] {
  const check = (what: string, text: string, path: Path): Fault[] =>
    objectionsTo(text, field, context)
      .slice(0, 1)
      .map(({ message, fixes }) => {
        const better = joinValues(fixes[0]?.changes[field.id] ?? [], field, context.profile);
        return {
          path: ['fields', index, ...path],
          message: `The ${what} "${text}" breaks the rules of ${field.label}: ${message}`,
          remedy: `${better ? `Write "${better}"` : `Give this field a different ${what}`}, or change the rule.`,
        };
      });
  return [
    ...field.examples.flatMap(({ value }, at) => check('example', value, ['examples', at])),
    ...(field.default ?? []).flatMap((value, at) => check('default', value, ['default', at])),
  ];
}

/** Finds every problem in a profile file. `catalogFolder` brings that catalog's own term lists within reach. */
export function checkProfile(file: string, catalogFolder?: string): Inspection {
  return inspectProfile(file, (profile: Profile, settings: Mapping): Fault[] => {
    const missing = unknownLists(settings, { catalogFolder });
    const context = { profile, library: openLibrary({ profile, catalogFolder }), today: new Date() };
    const failed = profile.fields.flatMap((field, index) =>
      field.obligation === 'leave-blank' || missing.some(({ path }) => path[1] === index)
        ? []
        : failedValues(field, index, context),
    );
    return [...missing, ...failed];
  });
}
