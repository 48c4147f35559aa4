/** Field 245, with the number of characters that filing skips. */
import { type DataField, dataField } from './field.ts';

/** By MARC language code. */
const ARTICLES: Record<string, string[]> = {
  eng: ['a', 'an', 'the'],
  fre: ["l'", 'la', 'le', 'les', 'un', 'une'],
  ger: ['das', 'dem', 'den', 'der', 'die', 'ein', 'eine', 'einem', 'einen', 'einer', 'eines'],
  ita: ["gl'", 'gli', 'il', "l'", 'la', 'le', 'lo', 'un', "un'", 'una', 'uno'],
  por: ['a', 'as', 'o', 'os', 'um', 'uma'],
  spa: ['el', 'la', 'las', 'lo', 'los', 'un', 'una'],
  dut: ['de', 'een', 'het'],
};
/** Articles in any title, since no English one starts with these words in another sense. */
const ALWAYS = /^(?:an?|the|l'|das|der|eine?[mnrs]?|gli|une)$/;
/** Also the start of many places' names, as in Le Roy and El Capitan, so the rest must look foreign too. */
const SOMETIMES = /^(?:el|il|la|las|le|les|los|un|una)$/;
const FOREIGN_WORD = / (?:de|del|della|des|di|du|et|la|le|les|los|pour|y) /;
const ONLY_LOOKS_LIKE_ONE =
  /^(?:a (?:&|is|isn't|to|l[a']|priori|posteriori)(?![\p{L}])|el (?:niño|nino|salvador|paso)|la salle|las vegas|lo (?:que|cual|mein)|los (?:angeles|alamos))/iu;
const OPENING = /^([["'(*“‘¿¡]*)(\p{L}+['’](?=\p{L})|\p{L}+(?= ))[ ["'(*“‘]*/u;

export function nonFilingCount(title: string, language: string): number {
  const [skipped = '', marks = '', first = ''] = OPENING.exec(title) ?? [];
  const word = first.toLowerCase().replace('’', "'");
  const isArticle =
    ALWAYS.test(word) ||
    ARTICLES[language]?.includes(word) ||
    (SOMETIMES.test(word) && (/^\p{Ll}/u.test(title.slice(skipped.length)) || FOREIGN_WORD.test(title)));
  return isArticle && !ONLY_LOOKS_LIKE_ONE.test(title.slice(marks.length)) ? Math.min(skipped.length, 9) : 0;
}

/** A title ends with a period even after a question mark or a bracket. */
export function titleStatement(title: string, language: string, hasMainEntry: boolean): DataField {
  const whole = title.endsWith('.') ? title : `${title.replace(/(?<=\S) ?[,:;/=]$/, '')}.`;
  const [, main, rest] = /^([^:"“([]+?) ?: (.+)$/.exec(whole) ?? [];
  const indicators = `${Number(hasMainEntry)}${nonFilingCount(title, language)}`;
  return dataField('245', indicators, ['a', main ? `${main} :` : whole], ['b', rest]);
}
