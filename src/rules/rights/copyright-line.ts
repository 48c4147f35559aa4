/** Rights as one line: "Digital image © 2024 Name and address." */
import type { RuleOfKind } from '../../profile/types.ts';
import { fold, listed } from '../../support/text.ts';
import { yearsOf } from '../dates/search.ts';
import type { Choice, KindOf, RuleScope } from '../types.ts';
import { reform, remark, warn } from '../wording.ts';
import { ended } from './sentence.ts';

type Options = RuleOfKind<'copyright-line'>;

const AFTER_OPENING = /^((?: *(?:©|\(c\)|copyright\b|c\b))+)[ ,]*(\d{4}(?:-\d{4})?\b)?[ ,]*(.*)$/is;

export function copyrightLine(opening: string, year: number | string, holder: string | undefined): string {
  return `${opening} © ${year} ${holder ? ended(holder) : ''}`;
}

/** The year and owner that the rest of the record points to. */
export function lineFacts(
  { yearFrom, holderFrom }: Options,
  { fields, today }: RuleScope,
): { year: number; holder?: string } {
  const year = yearsOf(fields[yearFrom ?? '']?.[0] ?? '', today)?.first ?? today.getFullYear();
  return { year, holder: fields[holderFrom ?? '']?.[0] };
}

const NOT_KNOWN =
  /^(?:i )?(?:don ?t know|do not know|not sure|unsure|no idea|unknown|not known|undetermined|none|n a|)$/;
const PUBLIC_DOMAIN = /^(?:public domain|no copyright|out of copyright|pd)$/;
const IN_COPYRIGHT = /^(?:in |under )?copyright(?:ed)?$/;

/** Where a few everyday words about the original lead, since the line itself is about the digital copy. */
function everydayChoices(typed: string, options: Options, scope: RuleScope): Choice[] {
  const { year, holder } = lineFacts(options, scope);
  const usual = copyrightLine(options.openings[0] ?? '', year, holder);
  const choice = (line: string, note: string): Choice => ({
    values: [line],
    label: line.trim(),
    note,
    opening: !holder,
  });
  const words = fold(typed);
  if (PUBLIC_DOMAIN.test(words)) {
    return [
      choice(
        `The original is in the public domain. ${usual}`,
        'Says both: the original is free, and who made the copy.',
      ),
      choice(usual, 'The usual line. It is about the digital copy, not the original.'),
    ];
  }
  if (!NOT_KNOWN.test(words) && !IN_COPYRIGHT.test(words)) return [];
  return [
    choice(usual, "The usual line, for the digital copy. Have the original's copyright cleared before it goes online."),
  ];
}

export const copyrightInLine: KindOf<'copyright-line'> = {
  checkValue(value, options, scope) {
    const opening = options.openings.find((words) => value.toLowerCase().startsWith(words.toLowerCase()));
    const [, sign, year, holder = ''] = (opening && AFTER_OPENING.exec(value.slice(opening.length))) || [];
    if (opening && year && /[\p{L}\p{N}]/u.test(holder)) {
      const line = `${opening} © ${year} ${holder}`;
      const mayStay = value.startsWith(`${opening} © ${year}`);
      return mayStay ? [] : [reform('copyright-line-form', `The line starts "${opening} © ${year}".`, line)];
    }
    if (/^https?:\/\/\S+$/.test(value)) return [];
    const known = lineFacts(options, scope);
    if (!opening || !sign) {
      const everyday = everydayChoices(value, options, scope);
      if (everyday.length > 0) {
        const say = NOT_KNOWN.test(fold(value)) ? warn : remark;
        const lines = everyday.flatMap((choice) => (choice.opening ? [] : choice.values));
        const message = `Say who made the digital copy, as in "${options.openings[0]} © ${known.year} Name and address."`;
        return [say('copyright-line-other', message, ...lines)];
      }
      const usual = copyrightLine(options.openings[0] ?? '', known.year, known.holder ?? 'Name and address');
      return [remark('copyright-line-other', `The usual wording is "${usual}"`, ...(known.holder ? [usual] : []))];
    }
    const owner = /[\p{L}\p{N}]/u.test(holder) ? holder.replace(/^YYYY\s*/i, '') : known.holder;
    const offers = owner ? [copyrightLine(opening, year ?? known.year, owner)] : [];
    return [warn('copyright-line-part', "After © give the year, then the owner's name and address.", ...offers)];
  },
  choices(typed, options, scope) {
    const { year, holder } = lineFacts(options, scope);
    const lines = options.openings
      .map((opening) => copyrightLine(opening, year, holder))
      .filter((line) => ` ${fold(line)}`.includes(` ${fold(typed)}`))
      .map((line) => ({ values: [line], label: line.trim(), opening: !holder }));
    return lines.length > 0 ? lines : everydayChoices(typed, options, scope);
  },
  describe: ({ openings }) => [
    `It is usually ${listed(
      openings.map((words) => `"${words}"`),
      'or',
    )}, then ©, the year, and the owner's name and address.`,
  ],
};
