import { dateInWords } from '../../rules/dates/calendar.ts';
import { labelOf } from '../../rules/options.ts';
import type { RuleContext } from '../../rules/types.ts';
import { quoted } from '../../support/text.ts';
import type { Random } from '../random.ts';
import { type Pattern, written } from './cases.ts';
import { firstMeaning, PAPERS, PICTURES, withRule } from './stock.ts';

interface Dated {
  /** In everyday words. */
  words: string;
  situation: string;
  wrong: string[];
}

const anyYear = (random: Random): number => random.between(1880, 1958);
const twoDigits = (number: number): string => String(number).padStart(2, '0');

function day(random: Random): Dated {
  const [year, month, day] = [anyYear(random), random.between(1, 9), random.between(13, 28)];
  const words = dateInWords({ start: { year, month, day } });
  const wrong = [words, `${month}/${day}/${year}`, `${year}-${month}-${day}`, `${day}-${twoDigits(month)}-${year}`];
  return { words, situation: `A ${random.pick(PAPERS)} is dated ${words}.`, wrong };
}

function month(random: Random): Dated {
  const [year, month] = [anyYear(random), random.between(1, 9)];
  const words = dateInWords({ start: { year, month } });
  const wrong = [words, `${twoDigits(month)}/${year}`, `${year}-${twoDigits(month)}-00`, `${year}-${month}`];
  return { words, situation: `A newsletter is headed "${words}", with no day.`, wrong };
}

function guess(random: Random): Dated {
  const year = anyYear(random);
  const clue = random.pick(['the hats', 'the shop signs', 'the paper', 'the handwriting on it']);
  return {
    words: `about ${year}`,
    situation: `A ${random.pick(PICTURES)} has no date. From ${clue}, you judge it to be from about ${year}.`,
    wrong: [`${year}?`, `[ca. ${year}]`, `circa ${year}`, `c. ${year}`, `${year}`, `abt ${year}`],
  };
}

function span(random: Random): Dated {
  const from = anyYear(random);
  const to = from + random.between(2, 8);
  return {
    words: `${from} to ${to}`,
    situation: `A ${random.pick(['diary', 'ledger', 'scrapbook', 'guest book'])} was kept from ${from} to ${to}.`,
    wrong: [`${from}-${to}`, `${from} to ${to}`, `${from}/${to}`, `${from} thru ${to}`, `${from}`],
  };
}

const KINDS = [
  {
    id: 'day',
    label: 'Writing a full date',
    make: day,
    rule: 'A date goes year, month, day, with two digits for the month and the day.',
  },
  {
    id: 'month',
    label: 'A month with no day',
    make: month,
    rule: 'Write the year, then the month in two digits, and stop there.',
  },
  {
    id: 'approximate',
    label: 'An approximate date',
    make: guess,
    rule: 'A guess is marked as a guess.',
    sample: 'about 1875',
  },
  {
    id: 'span',
    label: 'A span of years',
    make: span,
    rule: 'Give both years in full.',
    sample: '1871 to 1875',
  },
];

export function datePatterns(context: RuleContext): Pattern[] {
  const all = withRule(context.profile, 'date');
  const main = all.find(({ field }) => field.meaning === 'date') ?? all[0];
  if (!main) return [];
  const { field, style } = main;
  const scanned = firstMeaning(context.profile, 'date-digitized');
  const forms = KINDS.map(
    ({ id, label, make, rule, sample }): Pattern => ({
      id,
      label,
      forms: ['write', 'write', 'choose', 'find'],
      make(random) {
        const { words, situation, wrong } = make(random);
        const found = written(words, field, context);
        const brief = found?.field === field ? words : `${words}, in ${found?.field.label}`;
        const model = sample && written(sample, field, context)?.right;
        // Where a question mark has a meaning of its own, it is too nearly right to offer as wrong.
        const unfair = style.probable && words.replace(/about (\d+)/, style.probable.replace('{date}', '$1'));
        const fair = wrong.filter((text) => text === words || text !== unfair);
        const told = model ? `${rule} This guideline's form is like ${quoted(model)}.` : rule;
        return found && { ...found, situation, wrong: fair, rule: told, hint: rule, brief };
      },
    }),
  );
  const answers = {
    word: `Write "${style.unknownWord}"`,
    blank: 'Leave it empty',
    estimate: 'Estimate, however widely',
  };
  const unknown: Pattern = {
    id: 'unknown',
    label: 'When the date is not known',
    forms: ['decide'],
    make: (random) => ({
      field,
      situation: `A ${random.pick(PICTURES)} has no date. Nobody can tell you one, and nothing in it points to a decade.`,
      ask: 'What do you do about its date?',
      right: answers[style.unknown],
      wrong: [...Object.values(answers), 'Write "n.d."'].filter((text) => text !== answers[style.unknown]),
      rule: `When a date is not known, ${context.profile.name} says: ${answers[style.unknown]}.`,
      hint: 'Guidelines disagree on this one. Think back to the lesson: a word, a blank or a guess?',
    }),
  };
  const whichField: Pattern = {
    id: 'which-field',
    label: 'Which field takes an estimate',
    forms: ['decide'],
    make(random) {
      const { words, situation } = random.pick([guess, day])(random);
      const home = written(words, field, context)?.field;
      if (!home || !style.inexactTo) return undefined;
      const wrong = all.filter((other) => other.field !== home).map((other) => other.field.label);
      const rule = `A date that you know goes in ${field.label}, and a guess in ${labelOf(context.profile, style.inexactTo)}. Both are about the original, not its scan.`;
      return { field, situation, ask: 'Which field takes that date?', right: home.label, wrong, rule };
    },
  };
  const original: Pattern = {
    id: 'original',
    label: 'The date of the original, and of the scan',
    forms: ['choose'],
    make(random) {
      if (!scanned || scanned === field) return undefined;
      const [made, donated, copied] = [anyYear(random), random.between(1970, 1999), random.between(2005, 2020)];
      const asked = random.pick([field, scanned]);
      return {
        field: asked,
        situation: `A ${random.pick(PAPERS)} from ${made} was donated in ${donated}. It was scanned and put online in ${copied}.`,
        right: String(asked === field ? made : copied),
        wrong: [
          { text: String(made), note: 'That is when the original was made.' },
          { text: String(donated), note: 'That is when it was donated.' },
          { text: String(copied), note: 'That is when the digital copy was made.' },
        ],
        rule: `${field.label} is about the original, and ${scanned.label} is about the scan.`,
      };
    },
  };
  return [...forms, unknown, whichField, original];
}
