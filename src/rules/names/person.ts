/** Guesses whether a name is a person's in spoken order, and how it would read surname first. */

import { memoized } from '../../support/memo.ts';
import { capitalized, fold } from '../../support/text.ts';
import {
  BODY_WORDS,
  EPITHETS,
  GIVEN_NAMES,
  HONORIFICS,
  LEADING_SURNAMES,
  NAME_TITLES,
  PARTICLES,
  SURNAME_OR_BODY_WORDS,
} from './words.ts';

export interface Inversion {
  /** Likeliest first. */
  forms: string[];
  /** Whether it starts like a person's name, and does not merely fail to look like a firm's. */
  likely: boolean;
}

const SUFFIX = /,? (jr\.?|sr\.?|II|III|IV|esq\.?|m\.d\.|ph\.? ?d\.?)$/i;
const INITIALS = /^(?:\p{L}\.)+\p{L}?$|^\p{L}$/u;
const NAME_WORD = /^["“]?\p{Script=Latin}[\p{Script=Latin}\p{M}'’.-]*["”]?$/u;
const NICKNAME = / ?["“][^"”]+["”]/;

export const isBody: (name: string) => boolean = memoized((name) => {
  // A lone word before a comma is a surname, even "Brothers".
  const words = fold(name.replace(/^[^\s,]+,(?! ?(?:inc|ltd))/i, '').replace(/\([^)]*\)/g, '')).split(' ');
  return /\(firm\)|\bgroup\)|^the /i.test(name) || words.some((word) => word === 'and' || BODY_WORDS.has(word));
});

export function isGivenName(word: string): boolean {
  return INITIALS.test(word) || GIVEN_NAMES.has(fold(word).split(' ')[0] ?? '');
}

/** Capitals for a name typed all in one case. Mixed case is left as the person chose it. */
export function nameCased(name: string): string {
  if (name !== name.toLowerCase() && name !== name.toUpperCase()) return name;
  return name
    .toLowerCase()
    .replace(/(?<=^|[\s,."-]|\b[od]['’]|\bmc)\p{L}/gu, (letter) => letter.toUpperCase())
    .replace(/\bI(?:ii?|v)$/, (numeral) => numeral.toUpperCase());
}

function surnameFirst(words: string[]): string[] {
  const cutAt = (at: number): string => `${capitalized(words.slice(at).join(' '))}, ${words.slice(0, at).join(' ')}`;
  const last = words.length - 1;
  let particle = last;
  while (particle > 1 && PARTICLES.has(fold(words[particle - 1] ?? ''))) particle--;
  // Beethoven, Ludwig van; but Van Buren, Martin.
  if (particle < last) return (/^\p{Ll}/u.test(words[particle] ?? '') ? [last, particle] : [particle, last]).map(cutAt);
  const middle = words[last - 1] ?? '';
  const mayBeDouble = last > 1 && !isGivenName(middle) && !/["”.]$/.test(middle);
  return (mayBeDouble ? [last, last - 1] : [last]).map(cutAt);
}

function isLeftAlone(words: string[]): boolean {
  const keys = words.map(fold);
  const [first = '', last = ''] = [keys[0], keys.at(-1)];
  const startsAsPerson = isGivenName(words[0] ?? '');
  if (words.length < 2 || words.length > 5 || NAME_TITLES.has(first) || PARTICLES.has(first)) return true;
  // Henry VIII, Malcolm X, "Smith J."
  if (/^[IVX]+$/.test(words.at(-1) ?? '') || INITIALS.test(words.at(-1) ?? '')) return true;
  if (keys.some((key) => /^(?:of|the|by|for|from|at|in|ibn|bin|bint)$/.test(key))) return true;
  if (words.some((word, at) => !NAME_WORD.test(word) || (/^\p{Ll}/u.test(word) && !PARTICLES.has(keys[at] ?? ''))))
    return true;
  // A period after a whole word parts the levels of an organization.
  if (words.slice(0, -1).some((word) => /\p{L}{5}\.$/u.test(word)) || /['’]s /.test(words.join(' '))) return true;
  if (startsAsPerson) return false;
  return words.length > 3 || EPITHETS.has(last) || SURNAME_OR_BODY_WORDS.has(last) || /(?:ers|boys)$/.test(last);
}

export function invert(typed: string, keepsTitles: boolean): Inversion | undefined {
  const name = nameCased(typed);
  const suffix = SUFFIX.exec(name);
  const bare = name.slice(0, suffix?.index).replace(/(?<=\p{L}{3})\.$/u, '');
  if (bare.includes(',') || isBody(bare)) return undefined;

  const words = bare.replace(/(?<=\b\p{Lu}\.)(?=\p{Lu}\p{Ll})/gu, ' ').split(' ');
  const titleCount = words.findIndex((word) => !HONORIFICS.has(fold(word)));
  const title = words.splice(0, Math.max(titleCount, 0)).join(' ');
  // "General Electric" and "Major Lance" are no titled people, but an abbreviation always is one.
  const isTitled = /\.|^(?:Mrs?|Ms|Dr|Miss|Rev|Reverend|Professor)$/.test(title);
  if (title && words.length === 1)
    return isTitled ? { forms: [`${words[0]}, ${title}`], likely: !keepsTitles } : undefined;
  if (isLeftAlone(words)) return undefined;

  const [first = '', ...others] = words;
  // "Mrs. Donald Meador" is not Donald Meador.
  const ending = [suffix?.[1], (keepsTitles || /^(?:mrs|mme|madame)\b/i.test(title)) && title].filter(Boolean);
  const hasOtherName = words.join(' ').replace(NICKNAME, '').trim().includes(' ');
  const spoken = keepsTitles || !hasOtherName ? words : words.join(' ').replace(NICKNAME, '').trim().split(' ');
  const forms =
    LEADING_SURNAMES.has(fold(first)) && !isGivenName(others[0] ?? '') ? [`${first}, ${others.join(' ')}`] : [];
  return {
    forms: [...forms, ...surnameFirst(spoken)].map((form) => [form, ...ending].join(', ')),
    likely: isGivenName(first) || isTitled || suffix !== null,
  };
}

/** An inverted name without the title or nickname that stands among its given names. */
export function withoutTitles(name: string): string {
  const [, surname, given] = /^([^,]+), (.+)$/.exec(name) ?? [];
  if (!surname || !given || isBody(name)) return name;
  const plain = given.replace(NICKNAME, '').trim();
  const [first = '', ...rest] = plain.split(' ');
  if (!/^\p{L}/u.test(plain)) return name;
  if (!HONORIFICS.has(fold(first)) || rest.length === 0 || first.endsWith(',')) return `${surname}, ${plain}`;
  return `${surname}, ${rest.join(' ')}${fold(first) === 'mrs' ? `, ${first}` : ''}`;
}
