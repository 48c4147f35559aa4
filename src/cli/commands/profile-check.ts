import { existsSync } from 'node:fs';
import { locateCatalog } from '../../catalog/locate.ts';
import { describeProblem } from '../../profile/problems.ts';
import { shippedIds } from '../../profile/shipped.ts';
import { checkProfile } from '../../rules/check-profile.ts';
import { packagePath } from '../../support/paths.ts';
import { counted } from '../../support/text.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson } from '../output.ts';

export function run([name]: [string], options: GlobalOptions): ExitStatus {
  const file = !existsSync(name) && shippedIds().includes(name) ? packagePath('profiles', `${name}.yaml`) : name;
  const { profile, problems, advice } = checkProfile(file, locateCatalog(options.catalog).folder);
  const verdict = profile
    ? `${name} has no problems: ${profile.name}, ${counted(profile.fields.length, 'field')}.`
    : `${name} has ${counted(problems.length, 'problem')}.`;
  const notes = advice.map((note) => describeProblem({ ...note, message: `Note: ${note.message}` }));
  if (options.json) printJson({ file, problems, advice });
  else print([...problems.map(describeProblem), ...notes, verdict].join('\n'));
  return profile ? 0 : 1;
}
