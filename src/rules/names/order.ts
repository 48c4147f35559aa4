/** Offers a name surname first. It is always an offer, because only a person knows a firm from a person. */
import { stateNamed } from '../places/states.ts';
import type { Offer, RuleScope, Verdict } from '../types.ts';
import { joinValues } from '../values.ts';
import { hint, warn } from '../wording.ts';
import { readCredit } from './credit.ts';
import { joinName, type NameParts, type NameStyle, splitName } from './parts.ts';
import { invert, isBody, isGivenName } from './person.ts';

/** The name surname first, if it is likely to be a person's in spoken order. */
export function turned(parts: NameParts, style: NameStyle): string | undefined {
  const inversion = style.invert ? invert(parts.name, style.honorifics) : undefined;
  return inversion?.likely ? joinName({ ...parts, name: inversion.forms[0] ?? parts.name }, style) : undefined;
}

/** One fix for a whole list of names, so that each need not be taken in turn. */
function allTurned(style: NameStyle, { field, fields, library, profile }: RuleScope): Offer[] {
  const held = fields[field.id] ?? [];
  const all = held.map((value) => turned(splitName(value, library), style) ?? value);
  if (all.filter((value, place) => value !== held[place]).length < 2) return [];
  const values = [...new Set(all)];
  return [{ values, label: `All of them: ${joinValues(values, profile)}`, alsoSet: { [field.id]: values } }];
}

function severalPeople(parts: NameParts, style: NameStyle): Verdict | undefined {
  const names = parts.name.split(/ (?:and|&) /);
  if (parts.dates || names.length < 2 || names.some(isBody)) return undefined;
  // "John and Mary Smith" share a surname.
  const surname = names.at(-1)?.split(' ').slice(1).at(-1);
  const whole = names.map((name) =>
    surname && /^\S{3,}$/.test(name) && isGivenName(name) ? `${name} ${surname}` : name,
  );
  const people = whole.flatMap((name) => invert(name, style.honorifics) ?? []);
  if (people.length < names.length || !people.some(({ likely }) => likely)) return undefined;
  const values = people.map(({ forms }) => joinName({ ...parts, name: forms[0] ?? '' }, style));
  const message = 'If these are separate people and not one firm or act, give each a name of its own.';
  return { ...hint('name-several', message), offers: [{ values }] };
}

export function orderVerdict(parts: NameParts, style: NameStyle, scope: RuleScope): Verdict | undefined {
  const written = (names: string[]): string[] => names.map((name) => joinName({ ...parts, name }, style));
  const inversion = invert(parts.name, style.honorifics);
  if (inversion) {
    const message =
      inversion.likely || parts.dates !== undefined
        ? "A person's name is written surname first. Keep it as it is if it is a firm or a stage name."
        : "If this is a person's own name, write the surname first. Firms, groups and nicknames stay as they are.";
    if (!inversion.likely) return hint('name-order', message, ...written(inversion.forms));
    const verdict = warn('name-order', message, ...written(inversion.forms));
    return { ...verdict, offers: verdict.offers?.concat(allTurned(style, scope)) };
  }
  const several = scope.field.repeatable ? severalPeople(parts, style) : undefined;
  if (several) return several;

  // A photographer's stamp: "C.F. Steinwehr, Rockwood, TN".
  const [first = '', ...rest] = parts.name.split(/, ?/);
  const stamped = rest.length > 1 && stateNamed(rest.at(-1) ?? '') ? invert(first, style.honorifics) : undefined;
  if (!stamped?.likely) return undefined;
  const message = 'Write the name alone, surname first. The address can go in a description or note.';
  return warn('name-address', message, ...written(stamped.forms));
}

export function creditVerdict(value: string, style: NameStyle, { field, library }: RuleScope): Verdict | undefined {
  const credit = readCredit(value, library);
  if (!credit || readCredit(credit.name, library)) return undefined;
  const parts = splitName(credit.name, library);
  const inversion = style.invert ? invert(parts.name, style.honorifics) : undefined;
  const names = [...(inversion?.forms ?? []), ...(inversion?.likely ? [] : [parts.name])];
  const roleLists = [parts.roles, ...(credit.role && style.role !== 'none' ? [[credit.role]] : [])];
  // A contributor's role is worth keeping; a creator's is seldom written.
  if (field.meaning === 'contributor') roleLists.reverse();
  const forms = roleLists.flatMap((roles) => names.map((name) => joinName({ ...parts, name, roles }, style)));
  // "Photos by Dave" and "Music by the Sea" may be names in themselves.
  const say = inversion ? warn : hint;
  return say('name-credit', 'Start with the name itself, not with words such as "by".', ...new Set(forms));
}
