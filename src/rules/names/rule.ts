/** The `name` kind of rule. */
import { fieldById } from '../../profile/fields.ts';
import { capitalized, fold } from '../../support/text.ts';
import type { Choice, Offer, RuleKind, RuleScope, Verdict } from '../types.ts';
import { remark, warn } from '../wording.ts';
import { creditVerdict, orderVerdict, turned } from './order.ts';
import { joinName, type NameParts, type NameStyle, RELATORS, splitName } from './parts.ts';
import { isBody, isGivenName, nameCased, withoutTitles } from './person.ts';

const UNKNOWN = /^[[(]?(?:unknown|unkown|unk|not known|unidentified|n\/a|none|\?+)[.)\]]*$/i;
const UNKNOWN_MAKER = /^(?:(?:unknown|unidentified) (\w+)|(\w+) (?:unknown|unidentified))$/;
/** These may say something, such as that a work was issued with no name, so they are never dropped unasked. */
const NAMELESS =
  /^(?:anon|anonymous|unsigned|illegible|not (?:identified|listed|given|stated|sure)|no idea|(?:i )?don ?t know)$/;
const NO_DATES = /,? ?\(?(?:[?]+ ?[-–] ?[?]+|\b(?:dates? unknown|unknown dates?|no dates?|n\.d\.))\)?$/i;
const LONGEST_LIFE = 120;
const MOST_ROLES = 8;

function offerOf(parts: NameParts, style: NameStyle): Offer {
  return { values: [joinName(parts, style)] };
}

function unknownVerdicts(value: string, style: NameStyle, { profile, library }: RuleScope): Verdict[] | undefined {
  const [, after, before] = UNKNOWN_MAKER.exec(fold(value)) ?? [];
  const maker = after ?? before;
  const certain = UNKNOWN.test(value);
  const isNameless = NAMELESS.test(fold(value)) || (maker && library.get(RELATORS)?.lookup(maker).length);
  if (!certain && !isNameless) return undefined;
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
  const undated = parts.name.replace(NO_DATES, '');
  if (undated !== parts.name && /\p{L}/u.test(undated) && !NO_DATES.test(undated))
    return warn(rule, 'Leave out life dates that are not known.', joinName({ ...parts, name: undated }, style));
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
  const roleMessage =
    written.toLowerCase() === value.toLowerCase()
      ? `${profile.name} has its own capitals for a role.`
      : `${profile.name} spells out a role ${place}.`;
  return {
    rule: isRoleChanged ? 'name-role' : 'name-form',
    severity: 'warning',
    message: isRoleChanged
      ? roleMessage
      : `A comma and a space come before ${parts.dates ? 'life dates' : 'each part of a name'}.`,
    certain: !parts.roleInDoubt,
    offers: [{ values: [written] }],
  };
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
  const inverted = turned({ ...parts, roles: [] }, style);
  const offers = [...moves, bare, ...(inverted ? [{ values: [inverted] }] : [])];
  return { rule: 'name-role', severity: 'warning', message, offers };
}

export const nameRule: RuleKind<NameStyle> = {
  checkValue(value: string, style: NameStyle, scope: RuleScope): Verdict[] {
    const unknown = unknownVerdicts(value, style, scope);
    if (unknown) return unknown;
    const credit = creditVerdict(value, style, scope);
    if (credit) return [credit];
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
