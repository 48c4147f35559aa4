/** Between the text that people type or files hold, and a field's list of values. */
import type { Field, Profile } from '../profile/types.ts';
import { ruleOf } from './options.ts';
import { rejoinStatements } from './rights/statements.ts';

// Only real entity names, so that "b&w; color" and "AT&T; Kodak" still split.
const OPEN_ENTITY =
  /&(?:amp;)*(?:#\d+|#x[\da-f]+|amp|lt|gt|quot|apos|nbsp|copy|reg|deg|hellip|szlig|frac\d\d|[mn]dash|[lr][sd]quo|[a-z](?:acute|grave|uml|circ|tilde|cedil|ring|slash)|[ao]elig)$/i;
const OPEN_ADDRESS = /https?:\/\/\S+$/i;
const ADDRESS_PARAMETER = /^[\w.-]+=/;

/** The mark between values, without the spaces that an export puts around it. */
export function separatorMark(profile: Profile): string {
  return profile.separator.trim() || profile.separator;
}

function splitAtSemicolons(text: string): string[] {
  const [first = '', ...rest] = text.split(';');
  const pieces = [first];
  for (const piece of rest) {
    const last = pieces.at(-1) ?? '';
    const continues = OPEN_ENTITY.test(last) || (ADDRESS_PARAMETER.test(piece) && OPEN_ADDRESS.test(last));
    if (continues) pieces[pieces.length - 1] = `${last};${piece}`;
    else pieces.push(piece);
  }
  return pieces;
}

/** Splits a list field's text into values. Tidies only what is harmless: outer spaces, separators and NFC. */
export function readValues(text: string, field: Field, profile: Profile): string[] {
  const whole = text.normalize('NFC').trim();
  if (!whole) return [];
  const mark = separatorMark(profile);
  if (!field.repeatable || !field.split || !whole.includes(mark)) return [whole];
  const pieces = (mark === ';' ? splitAtSemicolons(whole) : whole.split(mark))
    .map((piece) => piece.trim())
    .filter(Boolean);
  return mark === ';' && ruleOf(field, 'rights') ? rejoinStatements(pieces) : pieces;
}

/** The field as it is exported. */
export function joinValues(values: readonly string[], profile: Profile): string {
  return values.join(profile.separator);
}

export function sameValues(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((value, place) => value === b[place]);
}
