/** Takes a language by any name or code, and writes it as the profile wants. */
import type { RuleOfKind } from '../../profile/types.ts';
import { capitalized, fold, quoted } from '../../support/text.ts';
import { onlyOne } from '../presence.ts';
import { MOST_MATCHES } from '../terms/choices.ts';
import { listedParts, nearIn } from '../terms/lists.ts';
import type { Choice, KindOf, Offer, RuleScope, Verdict } from '../types.ts';
import { reform, refuse, remark, warn } from '../wording.ts';
import {
  commonLanguage,
  groupsOf,
  type Language,
  languagesNamed,
  languagesWithin,
  rareLanguagesLike,
} from './languages.ts';

type Form = RuleOfKind<'language'>['write'];

const FORM_WORDS: Record<Form, string> = {
  'iso639-1': 'a two-letter code (ISO 639-1)',
  'iso639-2': 'a three-letter code (ISO 639-2)',
  'iso639-3': 'a three-letter code (ISO 639-3)',
  name: 'its name in English',
};
/** What an empty box lists. */
const FIRST_LISTED = 'eng spa fre ger ita lat dut por pol rus chi jpn ara heb yid swe nor zxx'.split(' ');
const SHORTEST_RARE_SEARCH = 3;
const MOST_RARE_MATCHES = 8;
const MOST_RARE_OFFERS = 4;

function written(language: Language, form: Form): string | undefined {
  if (form === 'name') return language.names[0];
  if (form === 'iso639-1') return language.one ?? language.two ?? language.three;
  return form === 'iso639-2' ? language.two : language.three;
}

function offersOf(languages: Language[], form: Form): Offer[] {
  return [...new Set(languages)].flatMap((language) => {
    const value = written(language, form);
    return value ? [{ values: [value], label: form === 'name' ? value : `${value} (${language.names[0]})` }] : [];
  });
}

function severalInOne(value: string, form: Form, scope: RuleScope): Verdict | undefined {
  const parts = listedParts(value);
  const values = parts.flatMap((part) => offersOf(languagesNamed(part), form)[0]?.values ?? []);
  if (parts.length < 2 || values.length < parts.length) return undefined;
  if (!scope.field.repeatable) return onlyOne(values, scope);
  const say = form === 'name' ? warn : refuse;
  const offers = [{ values: [...new Set(values)] }];
  return { ...say('terms-joined', 'These are separate languages. Enter them one at a time.'), offers };
}

function unrecognized(value: string, form: Form, scope: RuleScope): Verdict[] {
  const several = severalInOne(value, form, scope);
  if (several) return [several];
  const within = languagesWithin(value);
  // A name may be more exact than the list: "Kurmanji Kurdish (roman script)".
  if (form === 'name' && within.length > 0) {
    const started = capitalized(value);
    return started === value ? [] : [reform('language-form', 'A language starts with a capital letter.', started)];
  }
  const list = scope.library.get('languages');
  const near = list
    ? nearIn(list)(value.slice(0, 40)).flatMap(({ term }) => commonLanguage(term.codes?.[0]) ?? [])
    : [];
  const rare = value.length > SHORTEST_RARE_SEARCH ? rareLanguagesLike(value, MOST_RARE_OFFERS) : [];
  const verdict =
    form === 'name'
      ? warn('language-unknown', `${quoted(value)} is not a language that Fieldwise knows. Check the spelling.`)
      : refuse('language-unknown', `${quoted(value)} does not have ${FORM_WORDS[form]}. Search for it by name.`);
  return [{ ...verdict, offers: offersOf([...within, ...near, ...rare], form) }];
}

function uncoded(language: Language): Verdict {
  const message = `${language.names[0]} has no code of its own in ISO 639-2. Use its group's, and name it in a description.`;
  return { ...refuse('language-unknown', message), offers: offersOf(groupsOf(language), 'iso639-2') };
}

function toChoices(languages: Language[], form: Form, via?: string): Choice[] {
  return languages.flatMap((language) => {
    const value = written(language, form);
    return value
      ? [{ values: [value], label: language.names[0], aside: form === 'name' ? undefined : value, via }]
      : [];
  });
}

export const language: KindOf<'language'> = {
  checkValue(value, { write: form }, scope) {
    const named = languagesNamed(value);
    if (form === 'name' && named.some(({ names }) => names.includes(value))) return [];
    const only = named.length === 1 ? named[0] : undefined;
    if (only && written(only, form) === value) {
      if (form !== 'iso639-1' || only.one) return [];
      return [remark('language-no-code', `${only.names[0]} has no two-letter code, so its three-letter one is used.`)];
    }
    const ownName = form === 'name' && only?.names.find((name) => fold(name) === fold(value));
    const offers = ownName ? [{ values: [ownName] }] : offersOf(named, form);
    if (offers.length === 0 && form === 'iso639-2' && only && fold(value) !== only.three) return [uncoded(only)];
    if (offers.length === 0) return unrecognized(value, form, scope);
    // Nearly any three letters are the code of some rare language, so a slip of the fingers must not become one.
    const certain = !!only && (!!only.two || fold(value) !== only.three);
    const say = certain || form === 'name' ? warn : refuse;
    return [{ ...say('language-form', `A language is written as ${FORM_WORDS[form]}.`), offers, certain }];
  },
  choices(typed, { write: form }, { library }) {
    if (!typed)
      return toChoices(
        FIRST_LISTED.flatMap((code) => commonLanguage(code) ?? []),
        form,
      );
    if (listedParts(typed).length > 1 && languagesWithin(typed).length > 1) return [];
    const named = languagesNamed(typed);
    const matches = library.get('languages')?.search(typed, { limit: MOST_MATCHES }) ?? [];
    const found = matches.flatMap(({ term, via, ranges }) =>
      toChoices([commonLanguage(term.codes?.[0]) ?? []].flat(), form, via).map((choice) => ({ ...choice, ranges })),
    );
    // Three letters are more often the start of a well-known name than a rare code, unless they are right as typed.
    const outright = named.filter((each) => each.two || typed.length > 3 || written(each, form) === typed);
    const searchesRare = form !== 'iso639-2' && typed.length >= SHORTEST_RARE_SEARCH;
    const rare = searchesRare ? [...named, ...rareLanguagesLike(typed, MOST_RARE_MATCHES)] : [];
    const begun = found.filter(({ label, via }) => fold(via ?? label).startsWith(fold(typed)));
    const groups = outright.flatMap((each) =>
      written(each, form) ? [] : toChoices(groupsOf(each), form, each.names[0]),
    );
    return [...toChoices(outright, form), ...begun, ...groups, ...toChoices(rare, form), ...found];
  },
  closed: ({ write }) => write !== 'name',
  describe: ({ write }) => [`Type a language's name or any of its codes. It is written as ${FORM_WORDS[write]}.`],
};
