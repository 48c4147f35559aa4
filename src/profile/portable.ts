import { stringify } from 'yaml';
import { compileProfile } from './compile.ts';
import { Gatherer } from './resolve.ts';

/**
 * A profile file as one YAML text that needs no other file. Shipped profiles are still named and not copied, so that
 * their later corrections reach it. Throws a UserError for a faulty profile.
 */
export function portableProfile(path: string): string {
  compileProfile(path);
  const gatherer = new Gatherer();
  const source = gatherer.gather(path);
  const [text = '', ...others] = gatherer.texts;
  return others.length === 0 ? text : stringify(source, { lineWidth: 120, aliasDuplicateObjects: false });
}
