/** The checks on a profile file that need term lists and the rules themselves. */

import { type Inspection, inspectProfile } from '../profile/compile.ts';
import { nearest } from '../profile/nearest.ts';
import type { Fault } from '../profile/problems.ts';
import { fieldIds, listReferences } from '../profile/references.ts';
import { isWritten, type Mapping, valueAt } from '../profile/tree.ts';
import type { Field, Profile } from '../profile/types.ts';
import { type LibraryOptions, listOrigins, openLibrary } from '../vocabulary/library.ts';
import { knownSources } from '../vocabulary/sources.ts';
import { exerciseFaults } from './check-exercises.ts';
import { checkField } from './engine.ts';
import { isProblem } from './severity.ts';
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
  return findings.filter(isProblem);
}

function failedValues(field: Field, index: number, settings: Mapping, context: RuleContext): Fault[] {
  const check = (key: 'examples' | 'default', what: string, texts: string[]): Fault[] =>
    texts.flatMap((text, at) => {
      const [objection] = objectionsTo(text, field, context);
      if (!objection) return [];
      const better = joinValues(objection.fixes[0]?.changes[field.id] ?? [], context.profile);
      const inherited = !isWritten(valueAt(settings, ['fields', index]), key);
      const mend = better ? `Write "${better}"` : `Give this field a different ${what}`;
      return {
        path: ['fields', index, key, at],
        message: `The ${inherited ? 'inherited ' : ''}${what} "${text}" breaks the rules of ${field.label}: ${objection.message}`,
        remedy: inherited ? `Give this field its own "${key}".` : `${mend}, or change the rule.`,
        // Tightening a rule is no mistake, though it leaves the old examples behind.
        onlyAdvice: inherited && key === 'examples',
      };
    });
  const examples = field.examples.map(({ value }) => value);
  return [...check('examples', 'example', examples), ...check('default', 'default', field.default ?? [])];
}

/** Finds every problem in a profile file. `catalogFolder` brings that catalog's own term lists within reach. */
export function checkProfile(file: string, catalogFolder?: string): Inspection {
  return inspectProfile(file, (profile: Profile, settings: Mapping): Fault[] => {
    const missing = unknownLists(settings, { catalogFolder });
    const context = { profile, library: openLibrary({ profile, catalogFolder }), today: new Date() };
    const failed = profile.fields.flatMap((field, index) =>
      field.obligation === 'leave-blank' || missing.some(({ path }) => path[1] === index)
        ? []
        : failedValues(field, index, settings, context),
    );
    return [...missing, ...failed, ...exerciseFaults(context, fieldIds(settings))];
  });
}
