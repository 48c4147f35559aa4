/** The `name` kind of rule. Turning a name around is always an offer, because only a person knows a firm from a person. */
import { fieldById } from '../../profile/fields.ts';
import { fold } from '../../support/text.ts';
import { stateNamed } from '../places/states.ts';
import type { Choice, Offer, RuleKind, RuleScope, Verdict } from '../types.ts';
import { capitalized, remark } from '../wording.ts';
import { joinName, type NameParts, type NameStyle, RELATORS, splitName } from './parts.ts';
import { invert, isBody, isGivenName, nameCased, withoutTitles } from './person.ts';

const UNKNOWN = /^[[(]?(?:unknown|unkown|unk|not known|unidentified|n\/a|none|\?+)[.)\]]*$/i;
const UNKNOWN_MAKER = /^(?:(?:unknown|unidentified) (\w+)|(\w+) (?:unknown|unidentified))$/;
const LONGEST_LIFE = 120;
const MOST_ROLES = 8;

function offerOf(parts: NameParts, style: NameStyle): Offer {
  return { values: [joinName(parts, style)] };
}

function unknownVerdicts(value: string, style: NameStyle, { profile, library }: RuleScope): Verdict[] | undefined {
  const [, after, before] = UNKNOWN_MAKER.exec(fold(value)) ?? [];
  const maker = after ?? before;
  const certain = UNKNOWN.test(value);
  if (!certain && !(maker && library.get(RELATORS)?.lookup(maker).length)) return undefined;
  const isWritten = style.unknown === 'word';
  if (isWritten && value === style.unknownWord) return [];
  const message = isWritten
    ? `${profile.name} writes "${style.unknownWord}" when the name is not known.`
    : 'Leave this blank when the name is not known.';
  const offer = isWritten ? { values: [style.unknownWord] } : { values: [], label: 'Leave it blank' };
  return [{ rule: 'name-unknown', severity: 'warning', message, certain, offers: [offer] }];
}

function lifeVerdict(parts: NameParts, style: NameStyle, today: Date): Verdict | undefined {
  const [born = 0, died = born] = (parts.dates?.match(/\d+/g) ?? []).map(Number);
  const rule = 'name-life-dates';
  if (Math.max(born, died) > today.getFullYear())
    return { rule, severity: 'error', message: `${Math.max(born, died)} is in the future.` };
  if (Math.abs(died - born) > LONGEST_LIFE) {
    return { rule, severity: 'warning', message: `These dates are ${Math.abs(died - born)} years apart. Check them.` };
  }
  if (died >= born) return undefined;
  const offers = [offerOf({ ...parts, dates: parts.dates?.split('-').reverse().join('-') }, style)];
  return { rule, severity: 'error', message: `The second year (${died}) comes before the first (${born}).`, offers };
}

function formVerdict(value: string, parts: NameParts, style: NameStyle, { profile }: RuleScope): Verdict | undefined {
  const written = joinName(parts, style);
  if (written === value) return undefined;
  const isRoleChanged = parts.roles.length > 0 && !written.endsWith(parts.roleText);
  const place = style.role === 'comma' ? 'after a comma' : 'in parentheses';
  return {
    rule: isRoleChanged ? 'name-role' : 'name-form',
    severity: 'warning',
    message: isRoleChanged
      ? `${profile.name} spells out a role ${place}.`
      : `A comma and a space come before ${parts.dates ? 'life dates' : 'each part of a name'}.`,
    certain: !parts.roleInDoubt,
    offers: [{ values: [written] }],
  };
}

function orderVerdict(parts: NameParts, style: NameStyle, { field }: RuleScope): Verdict | undefined {
  const offersOf = (names: string[]): Offer[] => names.map((name) => offerOf({ ...parts, name }, style));
  const inversion = invert(parts.name, style.honorifics);
  if (inversion) {
    const isPerson = inversion.likely || parts.dates !== undefined;
    const message = isPerson
      ? "A person's name is written surname first. Keep it as it is if it is a firm or a stage name."
      : "If this is a person's own name, write the surname first. Firms, groups and nicknames stay as they are.";
    return {
      rule: 'name-order',
      severity: inversion.likely ? 'warning' : 'hint',
      message,
      offers: offersOf(inversion.forms),
    };
  }

  const people = parts.name.split(/ (?:and|&) /).map((name) => invert(name, style.honorifics));
  if (field.repeatable && !parts.dates && people.length > 1 && people.every((person) => person?.likely)) {
    const values = people.map((person) => joinName({ ...parts, name: person?.forms[0] ?? '' }, style));
    const message = 'If these are separate people and not one firm or act, give each a name of its own.';
    return { rule: 'name-several', severity: 'hint', message, offers: [{ values }] };
  }

  // A photographer's stamp: "C.F. Steinwehr, Rockwood, TN".
  const [first = '', ...rest] = parts.name.split(/, ?/);
  const stamped = rest.length > 1 && stateNamed(rest.at(-1) ?? '') ? invert(first, style.honorifics) : undefined;
  if (!stamped?.likely) return undefined;
  const message = 'Write the name alone, surname first. The address can go in a description or note.';
  return { rule: 'name-address', severity: 'warning', message, offers: offersOf(stamped.forms) };
}

function wordingVerdict(parts: NameParts, style: NameStyle, { profile }: RuleScope): Verdict | undefined {
  const change = (rule: string, message: string, name: string): Verdict | undefined =>
    name === parts.name
      ? undefined
      : { rule, severity: 'warning', message, offers: [offerOf({ ...parts, name }, style)] };
  const given = parts.name.split(/, ?/)[1]?.split(' ')[0] ?? '';
  const spaced = parts.name.replace(/,(?=\p{L})/gu, ', ');
  return (
    (isGivenName(given)
      ? change('name-capitals', 'Each part of a name starts with a capital.', nameCased(parts.name))
      : undefined) ??
    (style.articles
      ? undefined
      : change(
          'name-article',
          `${profile.name} leaves out an opening "The".`,
          parts.name.replace(/^(?:the )+/i, ''),
        )) ??
    (style.honorifics || withoutTitles(spaced) === spaced
      ? undefined
      : change(
          'name-title',
          'Leave out titles and nicknames, unless they are needed to tell who it is.',
          withoutTitles(spaced),
        ))
  );
}

function roleVerdict(parts: NameParts, style: NameStyle, { profile }: RuleScope): Verdict | undefined {
  if (parts.roles.length === 0) {
    // The list is not complete, so closing words that it lacks may be a role all the same.
    if (!style.roleExpected || /\)$|,.*,[^\d]+$/.test(parts.name)) return undefined;
    const message = `Add what they did, if you know: type ${style.role === 'comma' ? 'a comma' : '"("'} after the name to search the roles.`;
    return remark('name-role-missing', message);
  }
  if (style.role !== 'none') return undefined;
  const target = fieldById(profile, style.roleTo ?? '');
  const bare = offerOf({ ...parts, roles: [] }, style);
  const message = `${profile.name} puts no role after a name${target ? `: explain it in ${target.label}` : ''}.`;
  const note = `${capitalized(parts.roles.join(', '))}: ${bare.values[0]}`.replace(/\.?$/, '.');
  const moves = target
    ? [{ ...bare, label: `Move the role to ${target.label}`, alsoAdd: { [target.id]: [note] } }]
    : [];
  return { rule: 'name-role', severity: 'warning', message, offers: [...moves, bare] };
}

export const nameRule: RuleKind<NameStyle> = {
  checkValue(value: string, style: NameStyle, scope: RuleScope): Verdict[] {
    const unknown = unknownVerdicts(value, style, scope);
    if (unknown) return unknown;
    const parts = splitName(value, scope.library);
    return [
      formVerdict(value, parts, style, scope),
      lifeVerdict(parts, style, scope.today),
      style.invert ? orderVerdict(parts, style, scope) : undefined,
      wordingVerdict(parts, style, scope),
      roleVerdict(parts, style, scope),
    ].filter((verdict) => verdict !== undefined);
  },

  choices(typed: string, style: NameStyle, { library }: RuleScope): Choice[] {
    const [, before = '', mark, query = ''] = /^(.*[^\s,]) ?([(,]) ?([\p{L} ]*)$/u.exec(typed) ?? [];
    // After "Long," comes a given name, not a role.
    const isRoleNext = mark === '(' || before.includes(',') || isBody(before);
    const relators = mark && isRoleNext && style.role !== 'none' ? library.get(RELATORS) : undefined;
    if (!relators) return [];
    const parts = splitName(before, library);
    const found = query.trim()
      ? relators.search(query, { limit: MOST_ROLES })
      : relators.list(MOST_ROLES).map((term) => ({ term, via: undefined }));
    return found.map(({ term, via }) => {
      const label = joinName({ ...parts, roles: [...parts.roles, term.label] }, style);
      return { values: [label], label, note: term.definition, aside: via };
    });
  },

  describe(style: NameStyle): string[] {
    const roles = {
      parentheses: 'A role goes in parentheses: Long, Fred (Photographer). Type "(" to search the roles.',
      comma: 'A role follows a comma: Long, Fred, photographer. Type the comma to search the roles.',
      none: 'No role follows a name.',
    };
    return [
      ...(style.invert
        ? ['People are written surname first, with life dates after a comma. Firms and nicknames stay as they are.']
        : []),
      roles[style.role],
      `If the name is not known, ${style.unknown === 'word' ? `write "${style.unknownWord}"` : 'leave it blank'}.`,
    ];
  },
};
