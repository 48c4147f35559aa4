/** Rules about titles and free text. */

import { z } from 'zod';
import { isPattern } from './common.ts';
import { count, ruleKind, words } from './kind.ts';

const expression = words.refine((source) => isPattern(source, 'u'), 'this is not a valid regular expression');
const ignoreCase = z.boolean().default(false).describe('Whether capital and small letters count as the same.');

export const textRules = [
  ruleKind('no-article', 'Warns of a leading article and offers to drop it.', {
    articles: z.array(words).default(['a', 'an', 'the']).describe('The words that count as articles.'),
  }),
  ruleKind('no-brackets', 'Warns when the whole value is in square brackets.', {}),
  ruleKind('capitals', 'Checks capital letters.', {
    style: z
      .enum(['first', 'sentence'])
      .default('first')
      .describe('first: starts with a capital. sentence: also hints when Every Word Has One.'),
  }),
  ruleKind('final-period', 'Adds a period at the end.', {}),
  ruleKind('spaced-colon', 'Writes " : " between the parts of a title.', {}),
  ruleKind('dashes', 'Writes two hyphens between the parts of a heading or a list of contents.', {
    spaced: z.boolean().default(false).describe('True for " -- ", false for "--".'),
  }),
  ruleKind('placeholder', 'Warns of a word that stands in for a real value, such as "Untitled" or "n/a".', {
    words: z.array(words).optional().describe('The words. Left out: unknown, none, n/a, untitled and the like.'),
    instead: words.optional().describe('The one placeholder that is allowed. The others become it.'),
    message: words.optional().describe('Replaces the usual message.'),
  }),
  ruleKind('no-html', 'Warns of HTML tags and offers to remove them.', {
    allow: z.array(words).default([]).describe('Tags that may stay, such as br.'),
  }),
  ruleKind('one-line', 'Replaces line breaks and tabs.', {
    lineBreak: words.default(' ').describe('What a line break becomes, such as a space or <br>.'),
  }),
  ruleKind('openings', 'Offers subheadings or relation phrases from a list, and mends their spelling.', {
    phrases: z
      .array(
        z.union([
          z.strictObject({ label: words, definition: words.optional() }),
          words.transform((label): { label: string; definition?: string } => ({ label })),
        ]),
      )
      .min(1)
      .describe('Each with its colon, such as "Is Part Of:".'),
    required: z.boolean().default(false).describe('Whether to warn of a value that starts with none of them.'),
    others: z.boolean().default(false).describe('Whether any other phrase with a colon will do where one is required.'),
    ordered: z.boolean().default(false).describe('Whether those used in one value must come in the order listed.'),
  }),
  ruleKind('url-semicolon', 'Warns of a semicolon straight after a web address, which would break the link.', {}),
  ruleKind('url', 'The value must be a web address.', {
    anyScheme: z.boolean().default(false).describe('Whether URIs such as urn:, ark: and doi: are accepted too.'),
  }),
  ruleKind('email', 'The value must be an email address.', {}),
  ruleKind('dimensions', 'Offers centimeters beside inches, and inches beside centimeters.', {}),
  ruleKind('pattern', 'The whole value must match a regular expression.', {
    matches: expression.describe('A regular expression that the whole value must match.'),
    message: words.describe('What to say when it does not, in one sentence.'),
    ignoreCase,
  }),
  ruleKind('avoid', 'Warns when part of the value matches a regular expression.', {
    matches: expression.describe('A regular expression for the wording to avoid.'),
    message: words.describe('What to say when it is found, in one sentence.'),
    replaceWith: z.string().optional().describe('Offered in place of what matched. It may use $1, $2 and so on.'),
    moveTo: words.optional().describe('The field that such a value belongs in. A move is offered.'),
    ignoreCase,
  }),
  ruleKind('length', 'Warns of a value that is too long.', {
    characters: count.optional().describe('The most characters.'),
    sentences: count.optional().describe('The most sentences.'),
    paragraphs: count.optional().describe('The most paragraphs.'),
  }),
] as const;
