/** Rules about rights statements. None of them needs a `vocabulary`. */
import { z } from 'zod';
import { ruleKind, words } from './kind.ts';

const statements = z.array(words);
const stance = z.enum(['accept', 'discourage', 'refuse']);

export const rightsRules = [
  ruleKind('rights', 'A RightsStatements.org statement or Creative Commons license, in any spelling.', {
    write: z.enum(['label-uri', 'uri', 'label']).describe('label-uri is the name, "; " and the address.'),
    acceptLabel: z.boolean().default(false).describe('With `uri`: whether a name followed by its address may stay.'),
    offer: statements
      .optional()
      .describe('The statements to list, in order, by code: InC, NoC-US, CC BY-NC, CC0, PDM. Left out: all accepted.'),
    labels: z.record(words, words).default({}).describe('By code, names that the guideline spells its own way.'),
    refuse: statements.default([]).describe('Codes of statements that are errors.'),
    discourage: statements.default([]).describe('Codes of statements that are warnings.'),
    creativeCommons: stance.default('accept').describe('How Creative Commons licenses and marks are treated.'),
    licenseTo: words
      .optional()
      .describe('The field to which a Creative Commons license that is not accepted is moved.'),
    needsLink: statements
      .default([])
      .describe('Codes of statements that need a link to their terms, as another value or in the description.'),
    freeText: stance.default('refuse').describe('How wording that is no standard statement is treated.'),
  }),
  ruleKind('rights-sentence', 'Copyright status, then any terms of use, then whom to contact.', {
    contactFrom: words.optional().describe('The field that names the institution to contact.'),
  }),
  ruleKind('copyright-line', 'A line such as "Digital image © 2024 Name and address." Other wording gets a hint.', {
    openings: z.array(words).min(1).default(['Digital image']).describe('What may stand before the © sign.'),
    holderFrom: words.optional().describe('The field that names the owner.'),
    yearFrom: words.optional().describe('The date field that gives the year. Left out or empty: this year.'),
  }),
] as const;
