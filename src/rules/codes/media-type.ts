/** Checks a media type, by itself or as the first part of a technical statement. */
import type { RuleOfKind, Term } from '../../profile/types.ts';
import { memoized } from '../../support/memo.ts';
import { oneLine, quoted } from '../../support/text.ts';
import { labelOf } from '../options.ts';
import { onlyOne } from '../presence.ts';
import { MOST_MATCHES } from '../terms/choices.ts';
import type { Choice, KindOf, RuleScope, Verdict } from '../types.ts';
import { reform, refuse, remark, warn } from '../wording.ts';
import {
  commonMediaTypes,
  MEDIA_TYPE_FORM,
  mediaTypeNamed,
  mediaTypesOfExtension,
  mediaTypesWithin,
} from './media-types.ts';

type Options = RuleOfKind<'media-type'>;

const MOST_OFFERS = 3;
const ofExtension = memoized(mediaTypesOfExtension);

function guesses(text: string): string[] {
  const within = mediaTypesWithin(text);
  const terms = within.length > 0 ? within : ofExtension(text.replace(/^.*[./]/s, ''));
  return terms.slice(0, MOST_OFFERS).map(({ label }) => label);
}

/** Judges text that should be a media type. `rest` is what follows it in the value. */
function judge(text: string, rest: string, options: Options, scope: RuleScope): Verdict[] {
  const term = mediaTypeNamed(text);
  if (options.accept.includes(text)) {
    if (!term || term.label === text) return [];
    return [
      remark(
        'media-type-unregistered',
        `${text} is accepted, but its registered name is ${term.label}.`,
        term.label + rest,
      ),
    ];
  }
  if (term?.label === text) return [];
  const meant = options.accept.find((type) => type === text.toLowerCase()) ?? term?.label;
  if (meant)
    return [reform('media-type-form', `The media type for ${quoted(text)} is written ${meant}.`, meant + rest)];
  const parts = text.split(/[;,]/).map(oneLine).filter(Boolean);
  const each = parts.flatMap((part) => mediaTypeNamed(part)?.label ?? []);
  if (each.length === parts.length && parts.length > 0) {
    const values = [...new Set(each)];
    if (values.length === 1) return [reform('media-type-form', `This media type is written ${values[0]}.`, ...values)];
    if (!scope.field.repeatable) return [onlyOne(values, scope)];
    return [{ ...refuse('terms-joined', 'These are separate types. Enter them one at a time.'), offers: [{ values }] }];
  }
  const allowed = options.allowUnlisted && MEDIA_TYPE_FORM.test(text);
  if (allowed && guesses(text).length === 0)
    return [remark('media-type-unknown', `${text} is not a registered media type.`)];
  const say = allowed || options.position !== 'whole' ? warn : refuse;
  const message = `${quoted(text)} is not a known media type, such as image/jpeg or application/pdf.`;
  return [say('media-type-unknown', message, ...guesses(text).map((type) => type + rest))];
}

function splitFirstWord(value: string): [first: string, rest: string] {
  const first = /^[^\s;,(]*?(?=[.:]?(?:[\s;,(]|$))/.exec(value)?.[0] ?? '';
  return [first, value.slice(first.length)];
}

function typesOfFile({ fileField }: Options, { fields }: RuleScope): Term[] {
  const extension = /\.(\w+)$/.exec(fields[fileField ?? '']?.[0] ?? '')?.[1];
  return extension ? ofExtension(extension) : [];
}

/** The whole statement, with a media type put first. */
function openedStatements(values: string[], options: Options, scope: RuleScope): string[][] {
  const pieces =
    scope.field.repeatable && scope.field.split ? values : (values[0] ?? '').split(';').map((piece) => piece.trim());
  const within = mediaTypesWithin(values.join(' '));
  const likely = [within, typesOfFile(options, scope), commonMediaTypes()].find((terms) => terms.length > 0) ?? [];
  return likely.slice(0, MOST_OFFERS).map((term) => {
    const all = [term.label, ...pieces.filter((piece) => piece && mediaTypeNamed(piece) !== term)];
    return pieces === values ? all : [all.join('; '), ...values.slice(1)];
  });
}

function checkStatement(values: string[], options: Options, scope: RuleScope): Verdict[] {
  const [first, rest] = splitFirstWord(values[0] ?? '');
  // In "JPEG made from TIFF" the first word is prose, but in "pdf 4MB" it stands for the type.
  const standsAlone = /^\s*(?:[;,]|$|(?!2000)\d)/.test(rest) && mediaTypeNamed(first);
  if (!MEDIA_TYPE_FORM.test(first) && !standsAlone) {
    const offers = openedStatements(values, options, scope).map((opened) => ({ values: opened }));
    return [{ ...warn('media-type-missing', 'Start with the media type of the file, such as image/tiff.'), offers }];
  }
  return judge(first, rest, options, scope).map((verdict) => ({
    ...verdict,
    offers: verdict.offers?.map((offer) => ({ values: [...offer.values, ...values.slice(1)] })),
  }));
}

export const mediaType: KindOf<'media-type'> = {
  checkValue(value, options, scope) {
    if (options.position === 'first') return [];
    if (options.position === 'whole' || mediaTypeNamed(value)) return judge(value, '', options, scope);
    const [first, rest] = splitFirstWord(value);
    return MEDIA_TYPE_FORM.test(first) ? judge(first, rest, options, scope) : [];
  },
  checkField: (values, options, scope) =>
    options.position === 'first' && values.length > 0 ? checkStatement(values, options, scope) : [],
  choices(typed, options, scope) {
    const opens = options.position === 'first' && !(scope.field.repeatable && scope.field.split);
    if (/[;,]/.test(typed) || (options.position === 'first' && /\s/.test(typed))) return [];
    const toChoice = (term: Term, more?: Partial<Choice>): Choice => ({
      values: [opens ? `${term.label}; ` : term.label],
      label: term.label,
      note: term.definition,
      opening: opens || undefined,
      ...more,
    });
    if (!typed) {
      const aside = `from ${labelOf(scope.profile, options.fileField ?? '')}`;
      const ofFile = typesOfFile(options, scope).map((term) => toChoice(term, { aside }));
      return [...ofFile, ...commonMediaTypes().map((term) => toChoice(term))];
    }
    const matches = scope.library.get('media-types')?.search(typed, { limit: MOST_MATCHES }) ?? [];
    const begun = commonMediaTypes().filter(({ label }) => label.startsWith(typed.toLowerCase()));
    const found = matches.map(({ term, via, ranges }) => toChoice(term, { via, ranges }));
    const accepted = options.accept.filter((type) => type === typed.toLowerCase()).map((label) => ({ label }));
    const outright = [...accepted, mediaTypeNamed(typed) ?? [], begun].flat().map((term) => toChoice(term));
    return [...outright, ...found.filter(({ note }) => note), ...found];
  },
  closed: ({ position, allowUnlisted }) => position === 'whole' && !allowUnlisted,
  describe: ({ position }) => [
    `${{ whole: 'It is', first: 'It starts with', anywhere: 'It can be' }[position]} a media type, such as image/jpeg. A file kind such as "jpg" is turned into one.`,
  ],
};
