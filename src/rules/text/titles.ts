/** Rules about how a title or heading begins, ends and is divided. */

import { capitalized, listed } from '../../support/text.ts';
import { ruleOf } from '../options.ts';
import type { KindOf } from '../types.ts';
import { reform, remark, warn } from '../wording.ts';
import { inSentenceCase } from './sentence-case.ts';

// A word of small letters only, so that "iPod", "img001.jpg" and web addresses are left alone.
const SMALL_FIRST_WORD = /^(["'“‘[(]*)(\p{Ll}[\p{Ll}'’-]*)(?=[\s,;!?"”\])]|[.:](?:\s|$)|$)/u;

function withCapital(text: string): string {
  return text.replace(SMALL_FIRST_WORD, (_, opening: string, word: string) => opening + capitalized(word));
}

// After "A", these show that it is a letter: "A & P store", "A B C", "A to Z".
const AFTER_A_LETTER = /^(?:[&+=/–-]|and\s|or\s|to\s|is\s|\p{Lu}(?:\s|$))/u;

function withoutArticles(text: string, articles: string[]): string {
  const opening = /^["“‘[]?/.exec(text)?.[0] ?? '';
  let start = opening.length;
  for (const { 0: found, 1: word = '' } of text.slice(start).matchAll(/(\p{L}+)\s+(?=\S)/guy)) {
    if (!articles.some((article) => article.toLowerCase() === word.toLowerCase())) break;
    if (word.length === 1 && AFTER_A_LETTER.test(text.slice(start + found.length))) break;
    start += found.length;
  }
  return start === opening.length ? text : withCapital(opening + text.slice(start));
}

export const noArticle: KindOf<'no-article'> = {
  checkValue(value, { articles }) {
    const rest = withoutArticles(value, articles);
    if (rest === value) return [];
    const message = `Leave out the opening "${/\p{L}+/u.exec(value)?.[0]}", unless it is part of a name.`;
    return [{ ...warn('leading-article', message, rest), why: 'Lists are sorted by the first word.' }];
  },
  describe: ({ articles }) => [
    `It does not start with ${listed(
      articles.map((word) => `"${word}"`),
      'or',
    )}.`,
  ],
};

export const noBrackets: KindOf<'no-brackets'> = {
  checkValue(value, _options, { field }) {
    const [, inside, period] = /^\[([^[\]]+)\](\.?)$/.exec(value) ?? [];
    if (!inside?.trim()) return [];
    const bare = inside.trim() + period;
    const shorter = withoutArticles(bare, ruleOf(field, 'no-article')?.articles ?? []);
    // The brackets say that the cataloger supplied the words, so dropping them is the person's choice.
    return [
      warn('brackets', 'Leave off the square brackets, even if you made up the wording.', ...new Set([shorter, bare])),
    ];
  },
  describe: () => ['It is not put in square brackets.'],
};

export const capitals: KindOf<'capitals'> = {
  checkValue(value, { style }, scope) {
    const started = withCapital(value);
    if (started !== value) return [reform('first-capital', 'Start with a capital letter.', started)];
    if (style === 'first') return [];
    const lowered = inSentenceCase(value, scope);
    const message = 'Only the first word and names take a capital. If these words are a name, leave them as they are.';
    const shorter = withoutArticles(lowered, ruleOf(scope.field, 'no-article')?.articles ?? []);
    return lowered === value ? [] : [remark('sentence-case', message, ...new Set([shorter, lowered]))];
  },
  describe: ({ style }) => [
    style === 'first' ? 'It starts with a capital letter.' : 'Only its first word and names take a capital letter.',
  ],
};

export const finalPeriod: KindOf<'final-period'> = {
  checkValue(value) {
    // A period after a web address would become part of the link.
    if (/[.!?…。]["'”’)\]]*$|(?:https?:\/\/|www\.)\S+$/.test(value.slice(-300))) return [];
    return [reform('final-period', 'End with a period.', `${value.replace(/(?<![,:\s])[,:\s]+$/, '')}.`)];
  },
  describe: () => ['It ends with a period.'],
};

// Times, ratios, verses and web addresses have no space beside their colons.
const PARTING_COLON = /(?<=[^\s:])(?: +: *| *: +|(?<=\p{L}):(?=\p{Lu}))(?=[^\s:])/gu;

export const spacedColon: KindOf<'spaced-colon'> = {
  checkValue(value) {
    const spaced = value.includes(':') ? value.replace(PARTING_COLON, ' : ') : value;
    return spaced === value ? [] : [reform('colon-spacing', 'Put a space on each side of the colon.', spaced)];
  },
  describe: () => ['Its parts are divided by a colon with a space on each side.'],
};

const DOUBLE_HYPHEN = /(?<=[^\s-]|\d-) *-- *(?=[^\s-])/g;
// Spreadsheets and word processors turn "--" into these. Between numbers they mark a span of years.
const LONG_DASH = /(?<=[^\s\d—–-]) *— *(?=[^\s—–-])|(?<=\d) *— *(?=\p{L})/gu;
const DASH_IN_YEARS = /(?<=\b\d{4})[–—](?=\d{4}\b)/g;
const OTHER_DASH = /(?<=[^\s\d—–-])(?: *– *| +- +)(?=[^\s—–-])|(?<=\d)(?: *– *| +- +)(?=\p{L})/gu;

export const dashes: KindOf<'dashes'> = {
  checkValue(value, { spaced }) {
    if (!/--|[—–]| - /.test(value)) return [];
    const mark = spaced ? ' -- ' : '--';
    const message = `Divide the parts with two hyphens and ${spaced ? 'a space on each side' : 'no spaces'}.`;
    // In a list of contents a long dash may be a title's own punctuation.
    const sure = (spaced ? value : value.replace(LONG_DASH, mark)).replace(DOUBLE_HYPHEN, mark);
    if (sure !== value) return [reform('dashes', message, sure)];
    const hyphened = spaced ? value : value.replace(DASH_IN_YEARS, '-');
    if (hyphened !== value) return [reform('dash-in-years', 'Join two years with a plain hyphen.', hyphened)];
    const guessed = value.replace(LONG_DASH, mark).replace(OTHER_DASH, mark);
    return guessed === value ? [] : [remark('other-dash', `If that dash divides two parts, write "${mark}".`, guessed)];
  },
  describe: ({ spaced }) => [
    `Its parts are divided by two hyphens, ${spaced ? 'with' : 'without'} spaces around them.`,
  ],
};
