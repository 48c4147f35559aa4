/** Every kind of rule, by the name that profiles use. */
import type { Field, Rule } from '../profile/types.ts';
import { oncePer } from '../support/memo.ts';
import { appliesWhen, mostValues, needs, notSameAs, notWith, sameAs } from './between.ts';
import { codedName, fileName, identifier } from './codes/file-names.ts';
import { language } from './codes/language.ts';
import { mediaType } from './codes/media-type.ts';
import { stamp } from './codes/stamp.ts';
import { standardNumber } from './codes/standard-number.ts';
import { periodsRule } from './dates/periods.ts';
import { dateRule } from './dates/rule.ts';
import { nameRule } from './names/rule.ts';
import { coordinateRule } from './places/coordinate.ts';
import { countyRule } from './places/county.ts';
import { placeRule } from './places/rule.ts';
import { copyrightInLine } from './rights/copyright-line.ts';
import { rightsInSentence } from './rights/sentence.ts';
import { rights } from './rights/standard.ts';
import { suggest } from './suggest.ts';
import { terms } from './terms/check.ts';
import { termOptions, usesTerms } from './terms/lists.ts';
import { dimensions } from './text/dimensions.ts';
import { email, url, urlSemicolon } from './text/links.ts';
import { openings } from './text/openings.ts';
import { avoid, pattern } from './text/patterns.ts';
import { length, noHtml, oneLineOnly, placeholder } from './text/prose.ts';
import { capitals, dashes, finalPeriod, noArticle, noBrackets, spacedColon } from './text/titles.ts';
import type { KindOf, RuleKind } from './types.ts';

const KINDS: { [Kind in Rule['kind']]: KindOf<Kind> } = {
  'no-article': noArticle,
  'no-brackets': noBrackets,
  capitals,
  'final-period': finalPeriod,
  'spaced-colon': spacedColon,
  dashes,
  placeholder,
  'no-html': noHtml,
  'one-line': oneLineOnly,
  openings,
  'url-semicolon': urlSemicolon,
  url,
  email,
  dimensions,
  pattern,
  avoid,
  length,
  terms,
  language,
  'media-type': mediaType,
  'standard-number': standardNumber,
  'coded-name': codedName,
  stamp,
  'file-name': fileName,
  identifier,
  rights,
  'rights-sentence': rightsInSentence,
  'copyright-line': copyrightInLine,
  'applies-when': appliesWhen,
  needs,
  'not-with': notWith,
  'same-as': sameAs,
  'not-same-as': notSameAs,
  'most-values': mostValues,
  suggest,
  // The engine checks this itself, since it must first know whether the other spelling passes the other rules.
  'used-values': {},
  date: dateRule,
  periods: periodsRule,
  name: nameRule,
  place: placeRule,
  county: countyRule,
  coordinate: coordinateRule,
};

export interface Step {
  kind: RuleKind<Rule>;
  options: Rule;
}

/** A field's rules in the order written. A field with a vocabulary is checked against it even with no `terms` rule. */
export const stepsOf: (field: Field) => Step[] = oncePer((field) => {
  const rules = new Set([...field.rules, ...(usesTerms(field) ? [termOptions(field)] : [])]);
  return [...rules].map((options) => ({ kind: KINDS[options.kind] as RuleKind<Rule>, options }));
});
