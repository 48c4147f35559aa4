/** Which field a heading names, judging by the heading alone. */
import { fieldById, fieldsMeaning } from '../../profile/fields.ts';
import type { Field, Meaning, Profile } from '../../profile/types.ts';
import { squash } from '../../support/text.ts';
import { EXTRA_PREFIX } from '../sheet-cells.ts';
import { DC_MEANINGS, everydayMeanings } from './known-names.ts';
import { type FieldOutline, headingOf } from './source.ts';

/** How a column was matched, surest first. `mapping`: the profile gives the term a meaning that it seldom has. */
export const WAYS = ['choice', 'name', 'meaning', 'term', 'system', 'likeness', 'mapping'] as const;
export type Way = (typeof WAYS)[number];

export interface Guess {
  field: Field;
  way: Way;
  /** The Dublin Core term that led to it. */
  term?: string;
}

export interface Clues {
  /** The heading is an element's name, so it is Dublin Core before it is a label. */
  isElement?: boolean;
  /** Every record has the same value. */
  isConstant?: boolean;
}

/** Where a value can go when the profile has no field of its own meaning. */
const NEAREST: Partial<Record<Meaning, Meaning[]>> = {
  'approximate-date': ['date'],
  abstract: ['description'],
  description: ['abstract'],
  contents: ['description'],
  license: ['rights'],
  'media-type': ['technical'],
  'digital-extent': ['technical'],
  provenance: ['note'],
};

const isFilledByPeople = (field: Field): boolean =>
  field.obligation !== 'leave-blank' && !(field.derive && field.ask === 'never');

/** A subject from elsewhere is not known to be in any one thesaurus, so it goes where keywords do. */
function keywordsFirst(fields: Field[]): Field[] {
  return [...fields.filter(({ meaning, vocabulary }) => meaning === 'subject' && !vocabulary), ...fields];
}

export function fieldMeaning(profile: Profile, meanings: readonly Meaning[]): Field | undefined {
  return meanings.flatMap((meaning) => keywordsFirst(fieldsMeaning(profile, meaning))).find(isFilledByPeople);
}

function byName({ fields }: Profile, heading: string): Field | undefined {
  const key = squash(heading);
  return (
    fields.find(({ label }) => label === heading) ??
    fields.find(({ label }) => squash(label) === key) ??
    fields.find(({ id }) => squash(id) === key) ??
    fields.find(({ aliases }) => aliases.some((alias) => squash(alias) === key))
  );
}

const localName = (term: string | undefined): string => squash(term?.slice(term.indexOf(':') + 1) ?? '');

/** "spatial" for dcterms:spatial, dc.coverage.spatial, "Coverage-Spatial" or the term's address. */
function termIn(heading: string): string {
  const key = squash(heading.replace(/^https?:\S*\/|\s*\[.*\]$/g, '')).replace(
    /^(dcterms|dct(?!itle|ype|able|emporal)|dc|dublincore)/,
    '',
  );
  const refinement = /^(?:title|description|date|format|relation|coverage|rights)(.+)$/.exec(key)?.[1] ?? '';
  const isRefinement = DC_MEANINGS.has(refinement) && !/^(type|title|date|source|format|creator)$/.test(refinement);
  return [key, isRefinement ? refinement : '', key.replace(/s$/, '')].find((term) => DC_MEANINGS.has(term)) ?? key;
}

/** The profile's own mapping decides, and then the term's meaning. */
function byTerm(profile: Profile, heading: string, clues: Clues): Guess | undefined {
  const term = termIn(heading);
  if (term === '') return undefined;
  const meanings = DC_MEANINGS.get(term) ?? [];
  const scheme = /\[(.+)\]$/.exec(heading)?.[1];
  const open = profile.fields.filter(isFilledByPeople);
  const exact = open.filter(({ map }) => (map.qdc ? localName(map.qdc) : map.dc) === term);
  const tagged = open.filter(({ map }) => localName(map.rosetta?.tag) === term);
  const mapped = [...exact, ...tagged, ...open.filter(({ map }) => map.dc === term)];
  const field =
    tagged.find(({ map }) => scheme && map.rosetta?.xsiType?.toLowerCase() === scheme.toLowerCase()) ??
    meanings.flatMap((meaning) => keywordsFirst(mapped.filter((field) => field.meaning === meaning)))[0] ??
    // A field that is set once for a collection is no home for values that differ in each record.
    exact.find(({ ask }) => ask !== 'once' || clues.isConstant) ??
    fieldMeaning(profile, meanings) ??
    exact[0] ??
    tagged[0];
  const isUnusual = field?.meaning && meanings.length > 0 && !meanings.includes(field.meaning);
  return field && { field, way: isUnusual ? 'mapping' : 'term', term };
}

/** PastPerfect may use one name for several fields: the field that has it in the most catalogs wins. */
function byOtherSystem(profile: Profile, heading: string): Field | undefined {
  const key = squash(heading);
  const uses = ({ map }: Field): number =>
    [
      ...Object.values(map.pastPerfect ?? {}).flat(),
      ...Object.values(map.other ?? {}),
      map.rosetta?.label,
      map.primo,
    ].filter((name) => name !== undefined && squash(name) === key).length;
  return profile.fields
    .filter((field) => isFilledByPeople(field) && uses(field) > 0)
    .sort((a, b) => uses(b) - uses(a))[0];
}

function guessed(field: Field | undefined, way: Way): Guess | undefined {
  return field && { field, way };
}

function guessExactly(profile: Profile, heading: string, clues: Clues): Guess | undefined {
  const named = guessed(byName(profile, heading), 'name');
  return (
    (clues.isElement ? (byTerm(profile, heading, clues) ?? named) : (named ?? byTerm(profile, heading, clues))) ??
    guessed(byOtherSystem(profile, heading), 'system') ??
    guessed(fieldMeaning(profile, everydayMeanings(heading)), 'likeness')
  );
}

export function guessField(profile: Profile, name: string, clues: Clues = {}): Guess | undefined {
  if (name.startsWith(EXTRA_PREFIX) || name.length > 150 || squash(name) === '') return undefined;
  const unnumbered = headingOf(name).replace(/(?<=\D)[\s_.#-]*\d{1,2}$/, '');
  const unremarked = unnumbered.replace(/\s*\((required|optional|recommended|s)\)$/i, '');
  for (const heading of new Set([name, headingOf(name), unnumbered, unremarked])) {
    const guess = guessExactly(profile, heading, clues);
    if (guess) return guess;
  }
  return undefined;
}

/** The field that takes over the values of another profile's field. */
export function counterpart(profile: Profile, from: FieldOutline): Guess | undefined {
  const named = byName(profile, from.label) ?? fieldById(profile, from.id);
  if (named && named.meaning === from.meaning) return { field: named, way: 'name' };
  if (from.meaning) {
    const meanings = [from.meaning, ...(NEAREST[from.meaning] ?? [])];
    return guessed(fieldMeaning(profile, meanings), 'meaning');
  }
  const mapped = profile.fields.find(({ map }) => from.qdc?.startsWith('dcterms:') && map.qdc === from.qdc);
  return guessed(named, 'name') ?? guessed(mapped, 'term');
}
