import { ruleOf } from '../../rules/options.ts';
import { rightsSentence } from '../../rules/rights/sentence.ts';
import { offeredStatements, statementChoice } from '../../rules/rights/standard.ts';
import { statementCalled } from '../../rules/rights/statements.ts';
import type { RuleContext } from '../../rules/types.ts';
import type { Random } from '../random.ts';
import type { Pattern } from './cases.ts';
import { firstMeaning, organizationWithAddress, person } from './stock.ts';

interface Story {
  code: string;
  /** A guideline that has sentences of its own words this case like another one. */
  isStandardOnly?: boolean;
  tell(owner: string, random: Random): string;
}

const STORIES: Story[] = [
  {
    code: 'NoC-US',
    tell: (_, random) =>
      `A booklet was published in Chicago in ${random.between(1880, 1922)}. Its copyright has run out.`,
  },
  {
    code: 'InC',
    tell: (owner, random) => `${owner} took this photograph in ${random.between(1990, 2015)} and keeps all rights.`,
  },
  {
    code: 'InC-EDU',
    tell: (owner) => `${owner} owns the copyright in a memoir, and lets anyone use it for teaching, but nothing else.`,
  },
  {
    code: 'CNE',
    tell: (_, random) =>
      `A box of ${random.between(20, 90)} snapshots just came in. Nobody has looked into their copyright.`,
  },
  {
    code: 'InC-NC',
    isStandardOnly: true,
    tell: (owner) => `${owner} owns the copyright in a song, and allows any use that does not make money.`,
  },
  {
    code: 'InC-RUU',
    isStandardOnly: true,
    tell: (_, random) =>
      `A poster from ${random.between(1990, 2005)} is surely protected. A long search has not turned up its owner.`,
  },
  {
    code: 'UND',
    isStandardOnly: true,
    tell: (owner) =>
      `${owner} looked into the rights in a drawing, but with no date and no artist's name there was no telling either way.`,
  },
];

export function rightsPatterns({ profile }: RuleContext): Pattern[] {
  const field = firstMeaning(profile, 'rights');
  if (!field) return [];
  const [standard, sentence, line] = [
    ruleOf(field, 'rights'),
    ruleOf(field, 'rights-sentence'),
    ruleOf(field, 'copyright-line'),
  ];
  const stories = STORIES.flatMap((story) => {
    const statement = statementCalled(story.code);
    const isOffered = standard
      ? offeredStatements(standard).some(({ code }) => code === story.code)
      : sentence && !story.isStandardOnly;
    return statement && isOffered ? [{ ...story, statement }] : [];
  });
  return [
    {
      id: 'status',
      label: 'Choosing a rights statement',
      forms: ['decide'],
      make(random) {
        if (stories.length === 0) return undefined;
        const story = random.pick(stories);
        const owner = person(random).name;
        const wording = ({ statement }: typeof story): string =>
          standard ? statement.label : rightsSentence(statement, owner, undefined).replace(/ For more.*/, '');
        return {
          field,
          situation: story.tell(owner, random),
          ask: 'Which statement fits best?',
          right: wording(story),
          wrong: stories.filter((other) => other !== story).map(wording),
          rule: story.statement.term.definition ?? field.question,
          hint: 'Ask in turn: has anyone checked? Is there still a copyright? Has its owner allowed anything?',
        };
      },
    },
    {
      id: 'form',
      label: 'Writing a rights statement',
      forms: ['choose'],
      make(random) {
        const { name, withAddress: holder } = organizationWithAddress(random);
        if (line) {
          const year = random.between(2005, 2020);
          const right = `${line.openings[0]} © ${year} ${holder}.`;
          const situation = `The ${name} digitized an item from 1911 in ${year}, and uses the usual line.`;
          const wrong = [`${line.openings[0]} © 1911 ${holder}.`, `© ${holder}`, 'All rights reserved.'];
          const rule = `The usual line is "${line.openings[0]} ©", the year of the digital copy, and the institution's name and address.`;
          return { field, situation, right, wrong, rule, brief: `digitized in ${year}` };
        }
        if (standard) {
          const offered = offeredStatements(standard);
          if (offered.length === 0) return undefined;
          const statement = random.pick(offered);
          const { label, uri, code } = statement;
          const right = statementChoice(statement, standard).values.join(profile.separator);
          const parts = { uri: 'its web address', label: 'its name', 'label-uri': 'its name, then its web address' };
          const rule = `A statement is written as ${parts[standard.write]}.`;
          const wrong = [label, uri, `${label}; ${uri}`, code];
          return { field, situation: `You have settled on "${label}".`, right, wrong, rule, brief: label };
        }
        if (!sentence) return undefined;
        const contact = `For more information, contact ${holder}.`;
        return {
          field,
          situation: `The ${name} has scanned a map from ${random.between(1850, 1899)}, which is out of copyright.`,
          right: `Public domain. ${contact}`,
          wrong: [
            'Public domain.',
            `Digital image copyright ${holder}.`,
            `Public domain. All rights reserved. ${contact}`,
          ],
          rule: 'Give the status of the original, then terms of use only if someone owns it, then whom to contact.',
        };
      },
    },
  ];
}
