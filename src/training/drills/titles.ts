import { ruleOf } from '../../rules/options.ts';
import type { RuleContext } from '../../rules/types.ts';
import type { Pattern } from './cases.ts';
import { firstMeaning, PICTURES, person, SCENES } from './stock.ts';

export function titlePatterns({ profile }: RuleContext): Pattern[] {
  const field = firstMeaning(profile, 'title');
  if (!field) return [];
  const drops = ruleOf(field, 'no-article') !== undefined;
  return [
    {
      id: 'article',
      label: 'A title that starts with "The"',
      forms: drops ? ['write', 'choose', 'find'] : ['write', 'choose'],
      make(random) {
        const scene = random.pick(SCENES).title;
        const printed = `The ${scene.toLowerCase()}`;
        const right = drops ? scene : printed;
        const rule = drops
          ? 'Copy a printed title, but leave off an opening A, An or The.'
          : 'Copy a printed title as it stands. This guideline does not drop an opening A, An or The.';
        const situation = `A ${random.pick(PICTURES)} has the printed caption "${printed}".`;
        return { field, right, situation, wrong: [printed, scene, `${scene}, The`], rule, brief: `"${printed}"` };
      },
    },
    {
      id: 'supplied',
      label: 'An item with no title',
      forms: ['decide'],
      make(random) {
        const { seen, title: scene } = random.pick(SCENES);
        const picture = random.pick(PICTURES);
        return {
          field,
          situation: `A ${picture} has no caption. It shows ${seen}.`,
          ask: `Which is the best ${field.label}?`,
          right: scene,
          wrong: [
            { text: 'Untitled', note: 'Nobody can find "Untitled", or tell it from the next one.' },
            { text: `Interesting old ${picture}`, note: 'That would fit a thousand items.' },
            {
              text: `scan${random.between(1000, 9999)}.jpg`,
              note: 'That names the file, and says nothing of the item.',
            },
            { text: `Gift of ${person(random).name}`, note: 'That tells where it came from, not what it shows.' },
            ...(ruleOf(field, 'no-brackets')
              ? [{ text: `[${scene}]`, note: 'Here a made-up title has no brackets.' }]
              : []),
          ],
          rule: 'With no title to copy, make up a short, plain one that says what the item shows.',
        };
      },
    },
    {
      id: 'subtitle',
      label: 'A title with a subtitle',
      forms: ['write', 'choose', 'find'],
      make(random) {
        if (!ruleOf(field, 'spaced-colon')) return undefined;
        const [main, rest] = [random.pick(SCENES).title, random.pick(['a memoir', 'poems', 'a play in one act'])];
        return {
          field,
          situation: `A title page reads "${main}", and below that, "${rest}".`,
          right: `${main} : ${rest}`,
          wrong: [`${main}: ${rest}`, `${main} :${rest}`, main],
          rule: 'A subtitle follows a space, a colon and another space.',
          brief: `"${main}: ${rest}"`,
        };
      },
    },
  ];
}
