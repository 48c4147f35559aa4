/** The text of a new profile file. Its wording is in profiles/starters/. */
import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtDataPath, packagePath } from '../support/paths.ts';
import { fold } from '../support/text.ts';
import { shippedIds } from './shipped.ts';
import type { Profile } from './types.ts';

/** Makes a valid id from any wording, or gives `otherwise`. */
export function idFrom(text: string, joiner: '-' | '_', otherwise: string): string {
  const words = fold(text).match(/[a-z0-9]+/g) ?? [];
  return (/^[a-z]/.test(words[0] ?? '') ? words : [otherwise, ...words]).join(joiner);
}

/** The first of "name", "name 2", "name 3"… that is not taken, whatever its case and punctuation. */
export function unusedName(name: string, joiner: string, taken: readonly string[]): string {
  const keys = new Set(taken.map(fold));
  let candidate = name;
  for (let number = 2; keys.has(fold(candidate)); number++) candidate = `${name}${joiner}${number}`;
  return candidate;
}

export function idForFile(file: string = 'our-guideline'): string {
  return unusedName(idFrom(parse(file).name, '-', 'profile'), '-', shippedIds());
}

function fill(template: string, values: Record<string, string>): string {
  const text = readFileSync(packagePath('profiles', 'starters', `${template}.txt`), 'utf8');
  return text.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? '');
}

/** Puts the opening comments, which also point editors to the schema, above a profile's settings. */
export function withHeading(settings: string): string {
  return fill('heading', { schema: pathToFileURL(builtDataPath('profile.schema.json')).href }) + settings;
}

export function plainStarter(id: string): string {
  return withHeading(fill('plain', { id }));
}

/** `reference` is how the new file names `base`. */
export function extendingStarter(id: string, base: Profile, reference: string): string {
  const ids = base.fields.map((field) => field.id);
  const optional = base.fields.filter(({ obligation }) => obligation === 'optional').map((field) => field.id);
  return withHeading(
    fill('extending', {
      id,
      name: JSON.stringify(`${base.name}, with our changes`),
      base: JSON.stringify(reference),
      fields: ids
        .join(', ')
        .replace(/(.{1,74})(?: |$)/g, '#   $1\n')
        .trimEnd(),
      changed: optional[0] ?? ids[0] ?? '',
      hidden: optional.at(-1) ?? ids.at(-1) ?? '',
      added: unusedName('donor', '_', ids),
    }),
  );
}
