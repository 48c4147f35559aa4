/** Subheadings and relation phrases, such as "Original format:" and "Is Part Of:". */

import { oncePer } from '../../support/memo.ts';
import { fold, listed, squash } from '../../support/text.ts';
import type { KindOf, Verdict } from '../types.ts';
import { reform, warn } from '../wording.ts';

interface Phrase {
  label: string;
  definition?: string;
}

const LONGEST_PHRASE = 4;

const byKey = oncePer((phrases: Phrase[]) => new Map(phrases.map((phrase) => [squash(phrase.label), phrase])));

// Words and a colon, at the start of the value or of one of its sentences.
const HEADING = /(?<=^|[.;] {1,3}|\n|\()\p{L}[\p{L}\d /-]{0,40}:(?!\/\/)/gu;

function respelled(value: string, phrases: Phrase[]): string {
  return value.replace(HEADING, (heading, at: number) => {
    const label = byKey(phrases).get(squash(heading))?.label;
    if (!label?.endsWith(':')) return heading;
    // Guidelines vary in their own capitals, so any that start with one may stay.
    const mayStay = heading.toLowerCase() === label.toLowerCase() && heading[0] === label[0];
    return (mayStay ? heading : label) + (/\S/.test(value[at + heading.length] ?? '') ? ' ' : '');
  });
}

/** The value with its first words as the phrase that they spell: "part of X" is "Is Part Of: X". */
function completed(value: string, phrases: Phrase[]): string | undefined {
  const words = value.split(' ', LONGEST_PHRASE + 1);
  for (let count = words.length - 1; count > 0; count--) {
    const opening = words.slice(0, count).join(' ');
    const phrase = byKey(phrases).get(squash(opening)) ?? byKey(phrases).get(`is${squash(opening)}`);
    if (phrase) return phrase.label + value.slice(opening.length);
  }
  return undefined;
}

function unopened(value: string, phrases: Phrase[]): Verdict {
  const offers = [completed(value, phrases) ?? phrases.map(({ label }) => `${label} ${value}`)].flat();
  return warn('no-opening', `Start with a phrase from the list, such as "${phrases[0]?.label}".`, ...offers);
}

export const openings: KindOf<'openings'> = {
  checkValue(value, { phrases, required, others, ordered }) {
    const mended = respelled(value, phrases);
    if (mended !== value) return [reform('opening-form', 'Write the opening phrase as the list has it.', mended)];
    const used = [...value.matchAll(HEADING)].flatMap(([heading]) => byKey(phrases).get(squash(heading)) ?? []);
    const hasOwnPhrase = others && /^[^:]{3,40}:(?!\/\/)/.test(value);
    if (
      required &&
      !hasOwnPhrase &&
      !phrases.some(({ label }) => value.toLowerCase().startsWith(label.toLowerCase()))
    ) {
      return [unopened(value, phrases)];
    }
    const inOrder = used.toSorted((a, b) => phrases.indexOf(a) - phrases.indexOf(b));
    if (!ordered || inOrder.every((phrase, place) => phrase === used[place])) return [];
    return [warn('opening-order', `Put these in this order: ${inOrder.map(({ label }) => label).join(' ')}`)];
  },
  choices(typed, { phrases }) {
    const [, before = '', begun = typed] = /^(.*[.;] +)([^.;]+)$/s.exec(typed) ?? [];
    if (begun.includes(':') || (begun && !squash(begun))) return [];
    return phrases
      .filter(
        ({ label }) =>
          squash(label).startsWith(squash(begun)) || (!before && ` ${fold(label)}`.includes(` ${fold(begun)}`)),
      )
      .map(({ label, definition }) => ({ values: [`${before}${label} `], label, note: definition, opening: true }));
  },
  describe({ phrases, required, others, ordered }) {
    const labels = listed(
      phrases.map(({ label }) => `"${label}"`),
      'or',
    );
    return [
      `It ${required ? 'starts with' : 'can use'} ${others ? 'a phrase such as ' : ''}${labels}${ordered ? ', in that order' : ''}.`,
    ];
  },
};
