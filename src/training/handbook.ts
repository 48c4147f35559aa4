/** Searching everything that a profile says. */
import { inAskingOrder } from '../profile/fields.ts';
import type { Field, Rule } from '../profile/types.ts';
import { describeRules } from '../rules/describe.ts';
import type { RuleContext } from '../rules/types.ts';
import { fold } from '../support/text.ts';
import { termsOf } from './drills/terms.ts';

interface Passage {
  text: string;
  /** Folded for searching, and perhaps with more words than are shown. */
  key: string;
  /** The words are ours, not the profile's. */
  isImplied?: boolean;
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

/** What people call a rule's concerns, whatever words the guideline has for them. */
const EVERYDAY_WORDS: Partial<Record<Rule['kind'], string>> = {
  date: 'circa approximate estimate guess undated range year when',
  name: 'person surname inverted organization who',
  place: 'town city county state location where',
  rights: 'copyright permission license reuse',
  'rights-sentence': 'copyright permission license reuse',
  'copyright-line': 'rights permission reuse',
  'media-type': 'mime extension',
};

/** Left out of a search that is typed as a question. */
const FILLER =
  /^(?:how|what|do|does|i|should|write|put|go|goes|an?|the|in|of|for|to|is|was|were|are|it|if|can|my|with)$/;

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
    // A term that is called by the word answers better than advice that mentions it.
    const terms = termsOf(field, context).map(({ label, definition, variants = [], everyday = [] }) => ({
      text: definition ? `${label}: ${definition}` : label,
      key: keyOf(label, ...variants, ...everyday),
    }));
    const everyday = {
      text: field.question,
      isImplied: true,
      key: keyOf(...field.rules.flatMap(({ kind }) => EVERYDAY_WORDS[kind] ?? [])),
    };
    const passages = [...terms, ...sentences.map((text) => ({ text, key: keyOf(text) })), everyday];
    return { field, name: keyOf(field.label, field.id, ...field.aliases), passages };
  });
}

/** Fields named by the words come first, then those with all the words in one sentence, then anywhere. */
export function searchHandbook(entries: Entry[], query: string): Found[] {
  const typed = fold(query).split(' ');
  const telling = typed.filter((word) => !FILLER.test(word));
  const words = (telling.length > 0 ? telling : typed).map(
    (word) => ` ${word.replace(/(?<=\p{L}{3})s$|(?<=\p{L}{5})(?:ed|ing)$/u, '')}`,
  );
  const count = (key: string): number => words.filter((word) => key.includes(word)).length;
  const ranked = entries.flatMap(({ field, name, passages }): (Found & { rank: number })[] => {
    if (count(name) === words.length) return [{ field, rank: 0 }];
    if (count(name + passages.map(({ key }) => key).join('')) < words.length) return [];
    const best = passages.reduce((a, b) => (count(name + b.key) > count(name + a.key) ? b : a));
    const isSaid = count(name + best.key) === words.length && !best.isImplied;
    return [{ field, passage: best.text, rank: isSaid ? 1 : 2 }];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}
