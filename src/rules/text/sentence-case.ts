/** Lowers Headline Capitals. A name in small letters is worse than a stray capital, so whatever may be one is left. */
import type { Meaning } from '../../profile/types.ts';
import { capitalized } from '../../support/text.ts';
import { MONTHS } from '../dates/calendar.ts';
import { isGivenName } from '../names/person.ts';
import { BODY_WORDS, HONORIFICS } from '../names/words.ts';
import { stateNamed } from '../places/states.ts';
import type { RuleScope } from '../types.ts';
import { isListedName, isOrdinaryWord } from './ordinary-words.ts';

const LONGEST_TITLE = 300;
const SMALL_WORD = /^(?:a|an|the|and|or|of|at|in|on|to|by|for|from|with|near|over|into|during|outside)$/i;
const NAME_MEANINGS = new Set<Meaning | undefined>(['creator', 'contributor', 'place', 'description', 'note']);
/** Ordinary words that make a name of the words around them: Main Street, Fort Plain. */
const NAMING_WORDS = new Set(
  `street avenue road drive lane square plaza pike highway river creek lake falls mount mountain mountains valley island
  springs canyon gorge gulch ridge gap pass hill bay beach park city fort camp hall church cathedral bank cemetery day war
  inn fair point battle order black`.split(/\s+/),
);
/** These end the names of firms, but in a title they say what the item is. */
const KIND_OF_ITEM = /^(?:photo.*|pictures|portraits|postcards?|prints|views|images|boys|girls|family)$/;
/** Surnames too, but in a title with no other sign of a name they are things. */
const MOSTLY_ORDINARY =
  /^(?:(?:mill|house|bridge|field|farmer|barn|bell|page|wood|stone|horn|car)s?|snow|winter|young)$/;
const WORD = "\\p{Lu}[\\p{L}'’-]*";
/** Capitalized words side by side, with any initials and abbreviations among them. */
const RUN = new RegExp(`(?<![\\p{L}\\d'’])(?:(?:\\p{Lu}\\p{Ll}{0,2}\\. ?)*${WORD}(?: &)? *)+`, 'gu');
const AT_SMALL_WORDS =
  /(?<![\p{L}-])(A(?= \p{L})|An|The|And|Or|Of|At|In|On|To|By|For|From|With|Near|Over|Into|During|Outside)(?= )/u;

/** The words that the rest of the record shows to be names, by giving them a capital where no sentence starts. */
function namesIn({ profile, fields }: RuleScope): Set<string> {
  const texts = profile.fields
    .filter(({ meaning }) => NAME_MEANINGS.has(meaning))
    .flatMap(({ id, input }) =>
      (fields[id] ?? []).map((text) => (input === 'long' ? text.replace(/(?:^|\. )\S+/g, ' ') : text)),
    );
  return new Set([...MONTHS, ...(texts.join(' ').match(/\p{Lu}\p{Ll}+/gu) ?? [])]);
}

function mayBeName(phrase: string, opensTitle: boolean, names: Set<string>): boolean {
  const words = phrase.replace(/['’]s\b/g, '').match(/\p{L}+/gu) ?? [];
  return words.some((word, at) => {
    const key = word.toLowerCase();
    if (SMALL_WORD.test(word) && word.length > 1) return false;
    if (names.has(word) || /.\p{Lu}/u.test(word) || isGivenName(word) || !isOrdinaryWord(word)) return true;
    if (words.length > 1 && (NAMING_WORDS.has(key) || HONORIFICS.has(key))) return true;
    if (at > 0 && BODY_WORDS.has(key) && !KIND_OF_ITEM.test(key)) return true;
    // The first word has its capital anyway, so that says nothing about the words after it.
    return isListedName(word) && !MOSTLY_ORDINARY.test(key) && !(opensTitle && at === 0);
  });
}

function isHeadline(text: string): boolean {
  const words = (text.match(/\p{L}{3,}/gu) ?? []).filter((word) => !SMALL_WORD.test(word));
  return words.length > 1 && words.every((word) => /^\p{Lu}/u.test(word));
}

/** Words in capitals only, with a capital each. Short ones that are no English word are initials: WPA, NY. */
function asHeadline(text: string): string {
  return text.replace(/\p{L}[\p{L}'’]+/gu, (word) =>
    word.length <= 4 && !isOrdinaryWord(word) && !isListedName(word) ? word : capitalized(word.toLowerCase()),
  );
}

/** Whether the words around a phrase show it to be a label ("Part 2"), a town or part of a name ("Board of Trade"). */
function isHeldBy(before: string, phrase: string, after: string): boolean {
  if (/^\S+ $/.test(phrase) && /^\d{1,3}(?!\d)/.test(after)) return true;
  if (stateNamed(/^, ([\p{L}.]+)/u.exec(after)?.[1] ?? '')) return true;
  const bodies = [/(\p{L}+) of (?:the )?$/iu.exec(before), /^of /i.test(after) ? /(\p{L}+) $/u.exec(phrase) : null];
  return bodies.some((match) => {
    const key = match?.[1]?.toLowerCase() ?? '';
    return NAMING_WORDS.has(key) || (BODY_WORDS.has(key) && !KIND_OF_ITEM.test(key));
  });
}

export function inSentenceCase(title: string, scope: RuleScope): string {
  if (title.length > LONGEST_TITLE || !isHeadline(title)) return title;
  const names = namesIn(scope);
  const text = /\p{Ll}/u.test(title) ? title : asHeadline(title);
  const lowered = (phrase: string, at: number): string => {
    const before = text.slice(0, at);
    const opens = /^[^\p{L}\d]*$|[.!?] $/u.test(before);
    const isFirstWord = opens || /^\P{L}*(?:The|An?)$/u.test(before);
    // Words in quotation marks are another title, or a name.
    if (/["“]/.test(before.replace(/["“][^"”]*["”]/g, ''))) return phrase;
    const isName = isHeldBy(before, phrase, text.slice(at + phrase.length)) || mayBeName(phrase, isFirstWord, names);
    if (isName && !SMALL_WORD.test(phrase)) return phrase;
    return opens ? capitalized(phrase.toLowerCase()) : phrase.toLowerCase();
  };
  return text.replace(RUN, (run, at: number) =>
    run.split(AT_SMALL_WORDS).reduce((done, phrase) => done + lowered(phrase, at + done.length), ''),
  );
}
