/** Searching everything that a profile says. */
import { inAskingOrder } from '../profile/fields.ts';
import type { Field } from '../profile/types.ts';
import { describeRules } from '../rules/describe.ts';
import type { RuleContext } from '../rules/types.ts';
import { fold } from '../support/text.ts';
import { termsOf } from './drills/terms.ts';

interface Passage {
  text: string;
  /** Folded for searching, and perhaps with more words than are shown. */
  key: string;
}

export interface Entry {
  field: Field;
  name: string;
  passages: Passage[];
}

export interface Found {
  field: Field;
  /** The sentence that matched, where the field's name did not. */
  passage?: string;
}

const keyOf = (...texts: string[]): string => ` ${fold(texts.join(' '))}`;

export function handbookOf(context: RuleContext): Entry[] {
  return inAskingOrder(context.profile).map((field) => {
    const sentences = [
      field.question,
      ...field.guidance,
      ...(field.details?.split(/\n+|(?<=\p{Ll}{3}[.?]) (?=\p{Lu})/u) ?? []),
      ...describeRules(field, context.profile),
      ...field.examples.map(({ value }) => `Example: ${value}`),
    ];
    const terms = termsOf(field, context).map(({ label, definition, variants = [], everyday = [] }) => ({
      text: definition ? `${label}: ${definition}` : label,
      key: keyOf(label, ...variants, ...everyday),
    }));
    const passages = [...sentences.map((text) => ({ text, key: keyOf(text) })), ...terms];
    return { field, name: keyOf(field.label, field.id, ...field.aliases), passages };
  });
}

/** Fields named by the words come first, then those with all the words in one sentence, then anywhere. */
export function searchHandbook(entries: Entry[], query: string): Found[] {
  const words = fold(query)
    .split(' ')
    .map((word) => ` ${word.replace(/(?<=\p{L}{3})s$/u, '')}`);
  const count = (key: string): number => words.filter((word) => key.includes(word)).length;
  const ranked = entries.flatMap(({ field, name, passages }): (Found & { rank: number })[] => {
    if (count(name) === words.length) return [{ field, rank: 0 }];
    if (count(name + passages.map(({ key }) => key).join('')) < words.length) return [];
    const best = passages.reduce((a, b) => (count(name + b.key) > count(name + a.key) ? b : a));
    return [{ field, passage: best.text, rank: count(name + best.key) === words.length ? 1 : 2 }];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}
