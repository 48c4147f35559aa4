import type { Field, RuleOfKind } from '../../profile/types.ts';
import type { RuleContext } from '../../rules/types.ts';
import type { Pattern } from './cases.ts';
import { organization, PAPERS, person, withRule } from './stock.ts';

interface Named {
  field: Field;
  style: RuleOfKind<'name'>;
}

const ROLE_RULES = {
  parentheses: 'A role follows the name in parentheses, with a capital.',
  comma: 'A role follows the name after a comma, in small letters.',
  none: 'No role follows a name under this guideline.',
};

function filed({ forename, surname, name }: ReturnType<typeof person>, { invert }: Named['style']): string {
  return invert ? `${surname}, ${forename}` : name;
}

function rolePattern({ field, style }: Named): Pattern {
  return {
    id: 'role',
    label: 'Saying what a person did',
    forms: style.role === 'none' ? ['choose', 'find'] : ['write', 'choose', 'find'],
    make(random) {
      const who = person(random);
      const role = random.pick(['Illustrator', 'Editor', 'Translator']);
      const name = filed(who, style);
      const ways = { parentheses: `${name} (${role})`, comma: `${name}, ${role.toLowerCase()}`, none: name };
      return {
        field,
        situation: `${who.name} was the ${role.toLowerCase()} of a town history.`,
        ask: style.role === 'none' ? undefined : `How does that go in ${field.label}, with the role?`,
        right: ways[style.role],
        wrong: [...Object.values(ways), `${role}: ${who.name}`],
        rule: ROLE_RULES[style.role],
        brief: `${who.name}, the ${role.toLowerCase()}`,
      };
    },
  };
}

function makerPatterns({ field, style }: Named): Pattern[] {
  const order = style.invert ? 'A person goes surname first, then a comma' : 'A name stays in its usual order';
  return [
    {
      id: 'person',
      label: "A person's name",
      forms: ['write', 'write', 'find'],
      make(random) {
        const who = person(random);
        const situation = `A ${random.pick(PAPERS)} was written by ${who.name}.`;
        const wrong = [who.name, `${who.surname} ${who.forename}`];
        return { field, situation, right: filed(who, style), wrong, rule: `${order}.`, brief: who.name };
      },
    },
    {
      id: 'life-dates',
      label: 'Years of birth and death',
      forms: ['write', 'choose'],
      make(random) {
        const who = person(random);
        const born = random.between(1840, 1899);
        const died = born + random.between(48, 90);
        const name = filed(who, style);
        return {
          field,
          situation: `A memoir is by ${who.name}, who was born in ${born} and died in ${died}.`,
          ask: `How does that go in ${field.label}, with the years?`,
          right: `${name}, ${born}-${died}`,
          wrong: [`${name} (${born}-${died})`, `${who.name}, ${born}-${died}`, `${name}, born ${born}`],
          rule: `${order}. The years come last, after a comma, joined by a hyphen.`,
          brief: `${who.name}, ${born} to ${died}`,
        };
      },
    },
    {
      id: 'organization',
      label: "An organization's name",
      forms: ['write', 'choose'],
      make(random) {
        const right = organization(random);
        const words = right.split(' ');
        return {
          field,
          situation: `A yearly report is the work of the ${right}.`,
          right,
          wrong: [
            `${words.at(-1)}, ${words.slice(0, -1).join(' ')}`,
            `${words.slice(2).join(' ')}, ${words.slice(0, 2).join(' ')}`,
            words.map((word) => word[0]).join(''),
          ],
          rule: 'An organization keeps its full name, in its usual order.',
          brief: `the ${right}`,
        };
      },
    },
    {
      id: 'unknown',
      label: 'When the maker is not known',
      forms: ['choose'],
      make(random) {
        const donor = person(random);
        const isWord = style.unknown === 'word';
        return {
          field,
          situation: `Nobody knows who wrote this ${random.pick(PAPERS)}. ${donor.name} gave it to you.`,
          right: isWord ? style.unknownWord : '',
          also: [''],
          wrong: [style.unknownWord, 'n/a', { text: filed(donor, style), note: 'Giving an item is not making it.' }],
          rule: `When the maker is not known, ${isWord ? `write "${style.unknownWord}"` : 'the field stays empty'}.`,
          hint: 'The donor did not make it. Does this guideline want a word, or nothing?',
        };
      },
    },
  ];
}

export function namePatterns({ profile }: RuleContext): Pattern[] {
  const all = withRule(profile, 'name');
  const [maker] = all;
  if (!maker) return [];
  return [...makerPatterns(maker), rolePattern(all.find(({ field }) => field.meaning === 'contributor') ?? maker)];
}
