/** Finding a field's term lists, and terms in them. */
import type { Field, RuleOfKind, Term } from '../../profile/types.ts';
import { lazy, memoized, oncePer } from '../../support/memo.ts';
import { capitalized, fold, oneLine } from '../../support/text.ts';
import { knownSources } from '../../vocabulary/sources.ts';
import type { Match, Vocabulary } from '../../vocabulary/types.ts';
import { ruleOf } from '../options.ts';
import type { RuleContext, RuleScope } from '../types.ts';

export type TermOptions = RuleOfKind<'terms'>;
type FieldScope = RuleContext & { field: Field };

/** Up to this size a list is one that a guideline prints: it can be shown whole and searched on every check. */
const LONGEST_SHORT_LIST = 600;
const MOST_SUGGESTIONS = 3;
const PLAIN_TERMS: TermOptions = { kind: 'terms', implies: {}, prefer: {}, discourage: {}, letterCase: 'as-listed' };
/** These rules bring their own lists and write their own forms. */
const SELF_LISTING = new Set(['language', 'media-type', 'rights', 'rights-sentence', 'county']);

export function termOptions(field: Field): TermOptions {
  return ruleOf(field, 'terms') ?? PLAIN_TERMS;
}

export function usesTerms(field: Field): boolean {
  return !!field.vocabulary && !field.rules.some(({ kind }) => SELF_LISTING.has(kind));
}

export function isShort(list: Vocabulary): boolean {
  return list.size <= LONGEST_SHORT_LIST;
}

/** The catalog's own list of the terms that its coordinator has approved for a field. */
export function localListName(field: Pick<Field, 'id'>): string {
  return `local-${field.id}`;
}

const listNames = oncePer((field: Field): string[] => {
  if (!field.vocabulary || !usesTerms(field)) return [];
  const { lists, control } = field.vocabulary;
  return control === 'closed' ? lists : [...new Set([...lists, localListName(field)])];
});

export function listsOf({ field, library }: FieldScope): Vocabulary[] {
  return listNames(field).flatMap((name) => library.get(name) ?? []);
}

/** The thesauri that the field names but nobody has added. */
export function missingLists({ field, library }: FieldScope): string[] {
  return listNames(field).filter((name) => !name.startsWith('local-') && !library.get(name));
}

const sources = lazy(knownSources);

export function canInstall(name: string): boolean {
  return !!sources().get(name)?.url;
}

type Finder = (list: Vocabulary) => (text: string) => Match[];

export const lookupIn: Finder = oncePer((list) => memoized((text) => list.lookup(text)));
export const nearIn: Finder = oncePer((list) => memoized((text) => list.search(text, { limit: MOST_SUGGESTIONS })));

export function bestFirst(matches: Match[]): Match[] {
  return matches.sort((a, b) => a.score - b.score);
}

export function inLetterCase(label: string, { letterCase }: TermOptions): string {
  if (letterCase === 'capital-first') return capitalized(label);
  return letterCase === 'lower' ? label.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase()) : label;
}

/** The term whose written form is exactly this value. */
export function termOf(value: string, scope: FieldScope): Term | undefined {
  const options = termOptions(scope.field);
  for (const list of listsOf(scope)) {
    const match = lookupIn(list)(value).find(({ term }) => inLetterCase(term.label, options) === value);
    if (match) return match.term;
  }
  return undefined;
}

/** Whether it is a term, or a term with subdivisions, which thesauri leave to the cataloger. */
export function isListed(value: string, scope: FieldScope): boolean {
  if (termOf(value, scope)) return true;
  const [heading = '', subdivision] = value.split('--');
  return !!subdivision && scope.field.vocabulary?.control !== 'closed' && !!termOf(heading.trim(), scope);
}

function entryFor<Entry>(table: Record<string, Entry>, label: string): Entry | undefined {
  return Object.hasOwn(table, label) ? table[label] : undefined;
}

export const preferredTo = (label: string, { prefer }: TermOptions): string | undefined => entryFor(prefer, label);
export const impliedBy = (label: string, { implies }: TermOptions): string[] => entryFor(implies, label) ?? [];
export const caution = (label: string, { discourage }: TermOptions): string | undefined => entryFor(discourage, label);

/** What choosing a term writes: the guideline's preferred term, after any that it implies. */
export function writtenValues(term: Term, field: Field): string[] {
  const options = termOptions(field);
  const label = preferredTo(term.label, options) ?? term.label;
  const implied = field.repeatable ? impliedBy(label, options) : [];
  return [...implied, label].map((each) => inLetterCase(each, options));
}

/** A field that can be filled in instead of this closed one, and that takes terms beyond its lists. */
export function openAlternative({ field, profile }: FieldScope): Field | undefined {
  const group = profile.groups.find(({ fields }) => fields.includes(field.id));
  return profile.fields.find(({ id, vocabulary }) => group?.fields.includes(id) && vocabulary?.control !== 'closed');
}

/** The values of the field that narrows this one's list. */
export function narrowingValues({ field, fields }: RuleScope): string[] {
  return fields[field.vocabulary?.narrowedBy ?? ''] ?? [];
}

export function fits({ under }: Term, narrowing: string[]): boolean {
  if (!under || narrowing.length === 0) return true;
  return narrowing.some((value) => under.includes(value) || under.some((label) => fold(label) === fold(value)));
}

/** "Text, Still Image" and "English and German" as their parts. */
export function listedParts(value: string): string[] {
  return oneLine(value)
    .split(/ ?(?:[;,/|]| (?:and|&) ) ?(?:and )?/)
    .filter(Boolean);
}
