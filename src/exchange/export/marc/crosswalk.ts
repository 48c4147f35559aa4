/** Where a value goes in MARC: by the profile's own mapping, and otherwise by the Library of Congress's crosswalk. */
import type { Field, Meaning } from '../../../profile/types.ts';
import { isStandardNumber } from '../../../rules/codes/standard-number.ts';
import { ruleOf } from '../../../rules/options.ts';
import { webAddress } from '../addresses.ts';
import { dcmiType, type Entry, hasTerm, termName, thesaurusOf } from '../entries.ts';

export interface Slot {
  tag: string;
  /** Two characters, with # for a blank. */
  indicators: string;
  subfield: string;
  /** The vocabulary, for subfield 2. */
  source?: string;
  /** The value means little without its field's label. */
  needsLabel?: boolean;
}

/** Each is a tag, its indicators and a subfield. */
const BY_TERM: Record<string, string> = {
  title: '245 00 a',
  alternative: '246 33 a',
  creator: '100 1# a',
  contributor: '700 1# a',
  subject: '653 ## a',
  description: '520 ## a',
  abstract: '520 3# a',
  tableOfContents: '505 0# a',
  publisher: '260 ## b',
  date: '260 ## c',
  issued: '260 ## c',
  created: '046 ## k',
  modified: '046 ## j',
  dateCopyrighted: '542 ## g',
  type: '655 #7 a',
  format: '340 ## a',
  extent: '300 ## a',
  medium: '340 ## a',
  identifier: '024 8# a',
  bibliographicCitation: '524 ## a',
  source: '786 0# n',
  language: '041 0# a',
  relation: '787 0# n',
  isPartOf: '773 0# n',
  hasPart: '774 0# n',
  isVersionOf: '775 0# n',
  hasVersion: '775 0# n',
  isFormatOf: '776 0# n',
  hasFormat: '776 0# n',
  coverage: '500 ## a',
  spatial: '522 ## a',
  temporal: '513 ## b',
  rights: '540 ## a',
  license: '540 ## a',
  accessRights: '506 ## a',
  rightsHolder: '542 ## d',
  provenance: '561 ## a',
  audience: '521 ## a',
};
/** Dublin Core's "format" covers several things that MARC keeps apart, and a note is no summary. */
const BY_MEANING: Partial<Record<Meaning, string>> = {
  'media-type': '856 ## q',
  technical: '538 ## a',
  note: '500 ## a',
};
/** A number that fails its check has a subfield of its own. */
const NUMBERS = { isbn: '020 ##', issn: '022 ##', ismn: '024 2#' };
const THESAURUS_INDICATORS: Record<string, string> = { lcsh: '#0', naf: '#0', mesh: '#2' };

function slot(text: string): Slot {
  const [tag = '', indicators = '', subfield = ''] = text.split(' ');
  return { tag, indicators, subfield };
}

function heading(tag: string, thesaurus: string): Slot {
  const indicators = THESAURUS_INDICATORS[thesaurus];
  return { tag, indicators: indicators ?? '#7', subfield: 'a', source: indicators ? undefined : thesaurus };
}

export function hasMarcPlace(field: Field): boolean {
  return field.map.marc === undefined ? hasTerm(field) : field.map.marc !== 'none';
}

export function slotFor(entry: Entry): Slot {
  const { field, value } = entry;
  const { marc, dc } = field.map;
  if (typeof marc === 'object') return { ...marc, indicators: marc.indicators ?? '##' };
  const term = termName(field);
  const thesaurus = thesaurusOf(entry);
  const scheme = ruleOf(field, 'standard-number')?.scheme;
  if (scheme)
    return slot(`${NUMBERS[scheme]} ${isStandardNumber(value, scheme) ? 'a' : scheme === 'issn' ? 'y' : 'z'}`);
  if (term === 'identifier' && webAddress(value)) return slot('856 40 u');
  if (term === 'subject' && thesaurus) return heading(thesaurus === 'tgn' ? '651' : '650', thesaurus);
  if (field.meaning === 'place' && thesaurus) return heading('651', thesaurus);
  if (term === 'type') return heading('655', dcmiType(entry) ? 'dct' : (thesaurus ?? 'local'));
  if (term === 'format' && field.meaning === 'physical-description') return slot('300 ## a');
  const known = (field.meaning && BY_MEANING[field.meaning]) ?? BY_TERM[term];
  if (known) return slot(known);
  return dc === 'relation' ? slot('787 0# n') : { ...slot('500 ## a'), needsLabel: true };
}
