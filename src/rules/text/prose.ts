/** Rules about what free text may hold, and how much. */

import { oncePer } from '../../support/memo.ts';
import { counted, fold, listed, quoted } from '../../support/text.ts';
import type { KindOf } from '../types.ts';
import { reform, warn } from '../wording.ts';

const PLACEHOLDERS = new Set(
  'unknown|unk|not known|none|n a|na|not applicable|not available|untitled|no title|unidentified|tbd|null|blank|s n'.split(
    '|',
  ),
);
const LONGEST_PLACEHOLDER = 40;
const foldedWords = oncePer((words: string[]) => new Set(words.map(fold)));

export function isPlaceholder(value: string, words?: string[]): boolean {
  if (value.length > LONGEST_PLACEHOLDER) return false;
  if (words) return fold(value) ? foldedWords(words).has(fold(value)) : words.includes(value);
  return PLACEHOLDERS.has(fold(value)) || /^[?\s–—-]+$/.test(value);
}

export const placeholder: KindOf<'placeholder'> = {
  checkValue(value, { words, instead, message }, { field }) {
    if (value === instead || !isPlaceholder(value, words)) return [];
    if (instead) {
      const verdict = warn('placeholder', message ?? `When it is not known, write "${instead}".`, instead);
      return [{ ...verdict, certain: fold(value) === fold(instead) }];
    }
    if (field.obligation === 'required') {
      return [warn('placeholder', message ?? `${quoted(value)} will not help anyone find this item. Say what it is.`)];
    }
    return [warn('placeholder', message ?? `Leave the field blank instead of writing ${quoted(value)}.`, '')];
  },
  describe: ({ words, instead }) => [
    instead
      ? `When it is not known, it says "${instead}".`
      : `It does not use a stand-in such as "${words?.[0] ?? 'unknown'}".`,
  ],
};

// Known tags only: catalogers put addresses and doubtful readings in angle brackets too.
const TAG =
  /<\/?(a|b|i|u|p|br|hr|em|strong|span|div|font|ul|ol|li|h[1-6]|sup|sub|img|table|tr|td|blockquote|script|style)(?:\s+[\w-]+=[^<>]*)?\s*\/?>/gi;
const BREAKING_TAG = /^(?:p|br|hr|div|li|h\d|tr|td|blockquote)$/i;

function withoutTags(text: string, allow: string[]): string {
  const stripped = text.replace(TAG, (tag, name: string) => {
    if (allow.includes(name.toLowerCase())) return tag;
    return BREAKING_TAG.test(name) ? ' ' : '';
  });
  return stripped === text ? text : withoutTags(stripped.replace(/ {2,}/g, ' ').trim(), allow);
}

export const noHtml: KindOf<'no-html'> = {
  checkValue(value, { allow }) {
    const plain = value.includes('<') ? withoutTags(value, allow) : value;
    return plain === value ? [] : [warn('html-tags', 'Leave out HTML tags, the codes between < and >.', plain)];
  },
  describe: ({ allow }) => [
    `It has no HTML tags${allow.length > 0 ? ` other than ${listed(allow.map((tag) => `<${tag}>`))}` : ''}.`,
  ],
};

export const oneLineOnly: KindOf<'one-line'> = {
  checkValue(value, { lineBreak }) {
    if (!/[\t\r\n]/.test(value)) return [];
    const lines = value.split(/[\r\n]+/).map((line) => line.replace(/\t+/g, ' ').trim());
    const joined = lines.filter(Boolean).join(lineBreak);
    return [reform('line-break', 'Line breaks and tabs cannot be used in this field.', joined)];
  },
  describe: () => ['It has no line breaks or tabs.'],
};

// A period after an initial or a short abbreviation ("St.", "Mrs.") ends no sentence.
const SENTENCE_BREAK = /(?<!(?:^|[\s.])(?:\p{Lu}\p{Ll}{0,2}|Prof|Capt|ca|vs))[.!?]["”)]?\s+(?=["“]?\p{Lu})/u;

const MEASURES = [
  { option: 'characters', unit: 'character', size: (text: string): number => [...text].length },
  { option: 'sentences', unit: 'sentence', size: (text: string): number => text.split(SENTENCE_BREAK).length },
  { option: 'paragraphs', unit: 'paragraph', size: (text: string): number => text.split(/\n\s*/).length },
] as const;

export const length: KindOf<'length'> = {
  checkValue: (value, options) =>
    MEASURES.flatMap(({ option, unit, size }) => {
      const most = options[option];
      if (!most || size(value) <= most) return [];
      return [warn('too-long', `This has ${counted(size(value), unit)}. Keep it to ${most}.`)];
    }),
  describe: (options) =>
    MEASURES.flatMap(({ option, unit }) =>
      options[option] ? `It has at most ${counted(options[option], unit)}.` : [],
    ),
};
