/** From a profile file to a profile, or to everything that is wrong with it. */

import { isObject } from '../support/json.ts';
import { conform } from './conform.ts';
import { inconsistencies } from './consistency.ts';
import { changeKeysAt } from './inherit.ts';
import { type Fault, type Problem, profileError, tidyProblems } from './problems.ts';
import { flatten, Gatherer, placed } from './resolve.ts';
import { profileSchema } from './schema.ts';
import { asList, entriesOf, type Mapping, without } from './tree.ts';
import type { Profile } from './types.ts';

/**
 * A check that needs more of the program than this layer has. It is given each kind of record's profile, in which a
 * faulty field is reduced to a name, and the unchecked settings behind it. Paths are the same in both.
 */
export type FurtherCheck = (profile: Profile, settings: Mapping) => Fault[];

export interface Inspection {
  /** Absent where there are problems. */
  profile?: Profile;
  problems: Problem[];
  advice: Problem[];
}

/** What can be used of faulty settings, so that one run can go on to find the other problems. */
function usablePart(settings: Mapping, faults: Fault[]): Profile | undefined {
  const faultyKeys = faults.map(({ path }) => String(path[0]));
  const fields = asList(settings.fields).map((field, index) =>
    faults.some(({ path }) => path[0] === 'fields' && path[1] === index)
      ? { id: `faulty-${index}`, label: `Faulty ${index}`, question: '?' }
      : field,
  );
  const { data } = profileSchema.safeParse({
    id: 'faulty',
    name: 'This profile',
    ...without(settings, faultyKeys),
    fields,
  });
  return data && { ...data, companions: {} };
}

function askByLabel(settings: Mapping): void {
  for (const field of asList(settings.fields).filter(isObject)) field.question ??= `Fill in ${String(field.label)}.`;
}

export function inspectProfile(file: string, further?: FurtherCheck): Inspection {
  const gatherer = new Gatherer();
  const source = gatherer.gather(file);
  const { problems, advice } = gatherer;

  function check(settings: Mapping, items?: Mapping): Profile | undefined {
    askByLabel(settings);
    const { data, faults } = conform(profileSchema, settings, changeKeysAt);
    faults.push(...inconsistencies(settings, items));
    const usable = further && usablePart(settings, faults);
    if (usable) faults.push(...further(usable, settings));
    for (const fault of faults) (fault.onlyAdvice ? advice : problems).push(placed(settings, file, fault));
    const companions = entriesOf(settings.companions).flatMap(({ key, value }) => {
      const companion = isObject(value) ? check(value, settings) : undefined;
      return companion ? [[key, companion] as const] : [];
    });
    return data && { ...data, companions: Object.fromEntries(companions) };
  }

  const profile = source && check(flatten(source, file, problems));
  return {
    profile: problems.length > 0 ? undefined : profile,
    problems: tidyProblems(problems),
    advice: tidyProblems(advice),
  };
}

/** Reads a profile file, or throws a UserError that lists its problems. */
export function compileProfile(path: string): Profile {
  const { profile, problems } = inspectProfile(path);
  if (!profile) throw profileError(path, problems);
  return profile;
}
