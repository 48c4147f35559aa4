/** Takes a name apart into the name itself, its life dates and its roles, and puts it together again. */
import type { RuleOfKind } from '../../profile/types.ts';
import { capitalized, fold } from '../../support/text.ts';
import type { Library } from '../../vocabulary/types.ts';
import { isBody } from './person.ts';

export type NameStyle = RuleOfKind<'name'>;

export interface NameParts {
  name: string;
  dates?: string;
  /** Spelled out. */
  roles: string[];
  /** The roles as typed, with their punctuation. */
  roleText: string;
  /** The role might be a given name instead, as in "Landy, Judge". */
  roleInDoubt: boolean;
}

export const RELATORS = 'relators';

const YEAR = '(?:(?:ca?\\.|circa|approximately) ?)?\\d{3,4}\\??';
const LIFE = `(?:(?:active|fl\\.) )?(?:${YEAR} ?[-–—] ?(?:${YEAR})?|[-–—] ?${YEAR})|(?:b\\.|d\\.|born|died|active|fl\\.) ?${YEAR}`;
const DATES_AT_END = new RegExp(`^(.*?[\\p{L}.)"”])(?:,? ?\\((${LIFE}) ?\\)|(?:, ?| )(${LIFE})\\.?)$`, 'u');

/** The role that these words name. A code counts only in small letters, or Art, Ann and Pat would be roles. */
function roleNamed(text: string, library: Library): string | undefined {
  for (const { term, via } of library.get(RELATORS)?.lookup(text) ?? []) {
    if (!via) return fold(text) === fold(term.label) ? text.replace(/(?<!etc)\.$/, '') : term.label;
    const isShort = via.length <= 3 || via.endsWith('.');
    if (isShort && [term.codes, term.variants].flat().includes(text)) return term.label;
    // Another word for the role is the cataloger's choice, and guidelines print some.
    if (!isShort) return fold(text) === fold(via) ? text.replace(/\.$/, '') : via;
  }
  return undefined;
}

function rolesNamed(text: string, library: Library): string[] | undefined {
  if (!/^\p{L}[\p{L} ,.&/-]*$/u.test(text)) return undefined;
  const whole = roleNamed(text, library);
  if (whole) return [whole];
  const pieces = text.split(/, ?| and | & |\//);
  const roles = pieces.length > 1 ? pieces.map((piece) => roleNamed(piece.trim(), library)) : [undefined];
  return roles.every((role) => role !== undefined) ? roles : undefined;
}

function splitRoles(value: string, library: Library): Omit<NameParts, 'dates'> {
  const enclosed = /^(.+?),? ?[([]([^()[\]]+)[)\]]\.?$/.exec(value);
  const cuts = enclosed
    ? [{ name: enclosed[1] ?? '', text: enclosed[2] ?? '' }]
    : [...value.matchAll(/, ?|(?<=\d-) /g)].slice(-4).map((mark) => ({
        name: value.slice(0, mark.index),
        text: value.slice(mark.index + mark[0].length),
      }));
  for (const { name, text } of cuts) {
    const followsLoneWord = !enclosed && !name.includes(',') && !isBody(name);
    // In "smith, art" and "Smith, Judge" the second word is the person's name.
    if (!name || (followsLoneWord && text.length <= 5)) continue;
    // "Marr & Holman, Architects" is the firm's own name.
    if (!enclosed && /^\p{Lu}/u.test(text) && isBody(name)) continue;
    const roles = rolesNamed(text.trim(), library);
    if (roles)
      return { name, roles, roleText: value.slice(name.length), roleInDoubt: followsLoneWord && /^\p{Lu}/u.test(text) };
  }
  return { name: value, roles: [], roleText: '', roleInDoubt: false };
}

export function splitName(value: string, library: Library): NameParts {
  const parts = splitRoles(value, library);
  const [, name, enclosed, open] = DATES_AT_END.exec(parts.name) ?? [];
  // The years of a fair, a war or a firm are part of its name.
  if (!name || isBody(name) || (!name.includes(',') && /\b(?:fair|war|class of)\b/i.test(name))) return parts;
  return { ...parts, name, dates: (enclosed ?? open)?.replace(/ ?[-–—] ?/, '-') };
}

export function joinName({ name, dates, roles, roleText }: NameParts, style: NameStyle): string {
  const whole = [name.replace(/,(?=\p{L})/gu, ', ').replace(/ ,/g, ','), dates].filter(Boolean).join(', ');
  if (roles.length === 0) return whole;
  if (style.role === 'none') return whole + roleText;
  if (style.role === 'comma') return [whole, ...roles.map((role) => role.toLowerCase())].join(', ');
  return `${whole} (${roles.map(capitalized).join(', ')})`;
}
