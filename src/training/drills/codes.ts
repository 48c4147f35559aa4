/** Values that machines read: languages, kinds of file, and the names of files. */
import type { Field } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import type { RuleContext } from '../../rules/types.ts';
import { type Pattern, written } from './cases.ts';
import { firstMeaning, PAPERS, withRule } from './stock.ts';

const LANGUAGES = [
  ['German', 'de', 'ger', 'deu'],
  ['French', 'fr', 'fre', 'fra'],
  ['Dutch', 'nl', 'dut', 'nld'],
  ['Czech', 'cs', 'cze', 'ces'],
  ['Welsh', 'cy', 'wel', 'cym'],
  ['Chinese', 'zh', 'chi', 'zho'],
] as const;
const LANGUAGE_RULES = {
  'iso639-1': 'A language is written as its two-letter code.',
  'iso639-2': 'A language is written as the three-letter code that libraries use, which follows its English name.',
  'iso639-3': "A language is written as its three-letter ISO 639-3 code, which often follows the language's own name.",
  name: 'A language is written out by its English name.',
};
const FILES = [
  ['jpg', 'image/jpeg', 'image/jpg'],
  ['tif', 'image/tiff', 'image/tif'],
  ['pdf', 'application/pdf', 'text/pdf'],
  ['mp4', 'video/mp4', 'movie/mp4'],
] as const;
const BATCHES = ['mill', 'depot', 'fair', 'canal', 'school', 'ferry'];

function fileNamePattern(field: Field, { library }: RuleContext): Pattern {
  const coded = ruleOf(field, 'coded-name');
  const codes = library.get(coded?.codes ?? '')?.list() ?? [];
  return {
    id: 'file-name',
    label: 'The name of a file',
    forms: ['write', 'choose', 'find'],
    make(random) {
      const [batch, number, ending] = [
        random.pick(BATCHES),
        random.between(2, 99),
        random.pick(['jpg', 'tiff', 'pdf']),
      ];
      if (coded && codes.length > 0) {
        const term = random.pick(codes);
        const code = term.codes?.[0] ?? term.label;
        const stem = `${code}-${batch}-${String(number).padStart(coded.digits, '0')}`;
        return {
          field,
          situation: `Your code is ${code}. You are naming scan ${number} of the "${batch}" project, a .${ending} file.`,
          right: `${stem}.${ending}`,
          wrong: [`${code}-${batch}-${number}.${ending}`, stem, `${stem.replaceAll('-', ' ')}.${ending}`],
          rule: `Join the code, the project and a number of ${coded.digits} digits with hyphens, then add the ending.`,
          brief: `${code}, ${batch}, number ${number}`,
        };
      }
      const stem = `${batch}0${String(number).padStart(2, '0')}`;
      const right = `${stem}.${ending}`;
      return {
        field,
        situation: `The file that you will upload is "D:\\scans\\${right}".`,
        right,
        wrong: [stem, `D:\\scans\\${right}`, `${stem.replace('0', ' 0')} ${ending}`],
        rule: 'Give the exact name of the file, with its ending and without its folder.',
        brief: `D:\\scans\\${right}`,
      };
    },
  };
}

export function codePatterns(context: RuleContext): Pattern[] {
  const { profile } = context;
  const [[language], [media]] = [withRule(profile, 'language'), withRule(profile, 'media-type')];
  const fileName = firstMeaning(profile, 'file-name');
  const link = firstMeaning(profile, 'item-url');
  return [
    ...(fileName ? [fileNamePattern(fileName, context)] : []),
    {
      id: 'link',
      label: "The link to an item's page",
      forms: ['choose', 'find'],
      make(random) {
        const [batch, number] = [random.pick(BATCHES), random.between(2, 400)];
        const right = `https://example.org/${batch}/id/${number}`;
        const wrong = [`${batch}${number}.jpg`, `Box ${random.between(1, 9)}, Folder 2`, `${batch}/id/${number}`];
        const rule = "This field takes the whole, lasting link to the item's own page.";
        return link && { field: link, situation: 'An item has a box, a file and a web page.', right, wrong, rule };
      },
    },
    {
      id: 'language',
      label: 'Writing a language',
      forms: ['choose'],
      make(random) {
        const forms = random.pick(LANGUAGES);
        const found = language && written(forms[0], language.field, context);
        if (!found) return undefined;
        const situation = `A ${random.pick(PAPERS)} is written in ${forms[0]}.`;
        return { ...found, situation, wrong: [...forms], rule: LANGUAGE_RULES[language.style.write], brief: forms[0] };
      },
    },
    {
      id: 'media-type',
      label: 'The kind of file',
      forms: ['choose'],
      make(random) {
        if (!media) return undefined;
        const [ending, right, near] = random.pick(FILES);
        return {
          field: media.field,
          situation: `The file is called "${random.pick(BATCHES)}${random.between(100, 999)}.${ending}".`,
          ask: `Which is its media type, for ${media.field.label}?`,
          right,
          wrong: [near, `.${ending}`, `${ending.toUpperCase()} file`],
          rule: 'A media type is a registered name in two parts. The second is not always the same as the ending.',
          brief: `a .${ending} file`,
        };
      },
    },
  ];
}
