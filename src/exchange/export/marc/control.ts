/** The leader and field 008, in which each position has a meaning. */
import type { CatalogRecord } from '../../../catalog/types.ts';
import { languagesNamed } from '../../../rules/codes/languages.ts';
import { yearsOf } from '../../../rules/dates/search.ts';
import { type Entry, isCollection, mainDate, resourceTypes } from '../entries.ts';

const VISUAL = /[gkr]/;

const typeOf = (entries: Entry[]): string => resourceTypes(entries)[0]?.marc ?? 'a';

/** New, in Unicode, abbreviated (3), with ISBD punctuation (i). The lengths matter only in binary MARC. */
export function leader(entries: Entry[]): string {
  return `00000n${typeOf(entries)}${isCollection(entries) ? 'c' : 'm'} a22000003i 4500`;
}

export function languageCode(entries: Entry[]): string {
  const named = entries.filter(({ field }) => field.meaning === 'language');
  return named.map(({ value }) => languagesNamed(value)[0]?.two).find(Boolean) ?? 'und';
}

/** s: one year. q: some time between two years. i: a collection's span. n: not known. */
function dates(entries: Entry[]): string {
  const years = yearsOf(mainDate(entries)?.value ?? '', new Date());
  if (!years || years.last > 9999) return 'nuuuuuuuu';
  const [first, last] = [years.first, years.last].map((year) => String(year).padStart(4, '0'));
  return first === last ? `s${first}    ` : `${isCollection(entries) ? 'i' : 'q'}${first}${last}`;
}

/** Positions 18 to 34, which differ by type. All say "online" (o); a bar stands for what is not coded. */
function materialDetails(type: string): string {
  if (VISUAL.test(type)) return `${type === 'g' ? '|||' : 'nnn'} |     |o   ||`;
  if (type === 'm') return '    |o  | |      ';
  if (type === 'p') return '     o           ';
  return type === 'i' ? '|||||o|||||||| | ' : '|||||o|||||||| ||';
}

export function fixedData({ created }: CatalogRecord, entries: Entry[]): string {
  const entered = new Date(Date.parse(created.at) || Date.now()).toISOString().slice(2, 10).replaceAll('-', '');
  return `${entered}${dates(entries)}xx ${materialDetails(typeOf(entries))}${languageCode(entries)} d`;
}
