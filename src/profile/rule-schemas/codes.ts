/** Rules about listed terms, codes and the names of files. */
import { z } from 'zod';
import { count, ruleKind, words } from './kind.ts';

export const codeRules = [
  ruleKind('terms', "Fine-tunes the field's `vocabulary`, which is checked with or without this rule.", {
    implies: z.record(words, z.array(words)).default({}).describe('For a term, others that are written before it.'),
    prefer: z.record(words, words).default({}).describe('For a listed term, the one that this guideline uses instead.'),
    discourage: z.record(words, words).default({}).describe('For a listed term, a sentence on why to think again.'),
    letterCase: z
      .enum(['as-listed', 'capital-first', 'lower'])
      .default('as-listed')
      .describe('How the first letter of a term is written.'),
  }),
  ruleKind('language', 'Takes a language by name or by any ISO 639 code. It needs no `vocabulary`.', {
    write: z
      .enum(['iso639-1', 'iso639-2', 'iso639-3', 'name'])
      .describe('How German is written: de, ger, deu or German.'),
  }),
  ruleKind('media-type', 'Takes a media type, or a file kind such as "jpg". It needs no `vocabulary`.', {
    accept: z.array(words).default([]).describe('Unregistered types that the guideline allows. They get only a hint.'),
    allowUnlisted: z.boolean().default(false).describe('Whether an unknown type/subtype is allowed, with a hint.'),
    position: z
      .enum(['whole', 'first', 'anywhere'])
      .default('whole')
      .describe('whole: nothing else. first: it opens a technical statement. anywhere: free text is allowed too.'),
    fileField: words.optional().describe('A field with the file name, whose extension suggests the type.'),
  }),
  ruleKind('standard-number', 'Checks the length and check digit of a standard number.', {
    scheme: z.enum(['isbn', 'issn', 'ismn']).describe('Which kind of number it is.'),
  }),
  ruleKind('coded-name', 'A file name built as code-project-number_descriptor.extension.', {
    codes: words.describe("A list whose terms give the first part: each term's first `codes` entry, else its label."),
    digits: count.default(5).describe('How many digits the number has, with leading zeros.'),
  }),
  ruleKind('stamp', 'Initials and a date, such as "JMS 2024-03-09".', {}),
  ruleKind('file-name', 'A file name with an extension, and no spaces or unusual characters.', {
    maxLength: count.optional().describe('The most characters before the extension.'),
    punctuation: z.string().default('-_').describe('The marks allowed beside letters and digits.'),
    lowerCase: z.boolean().default(false).describe('Whether capital letters get a hint.'),
    digits: count.optional().describe('A closing number with fewer digits gets a hint to add leading zeros.'),
  }),
  ruleKind('identifier', 'Hints when an identifier is not plain letters and digits.', {
    maxLength: count.optional().describe('The most characters.'),
    punctuation: z.string().default('').describe('The marks allowed beside letters and digits.'),
    digits: count.optional().describe('A closing number with fewer digits gets a hint to add leading zeros.'),
  }),
] as const;
