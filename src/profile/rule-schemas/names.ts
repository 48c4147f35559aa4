import { z } from 'zod';
import { commonRuleOptions } from './common.ts';

export const nameRuleSchema = z.strictObject({
  kind: z.literal('name'),
  ...commonRuleOptions,
  invert: z
    .boolean()
    .default(true)
    .describe('Whether people are written surname first. False where most names are firms, as for publishers.'),
  role: z
    .enum(['parentheses', 'comma', 'none'])
    .default('parentheses')
    .describe('How a role follows a name. parentheses: "(Narrator)". comma: ", narrator". none: it is left out.'),
  roleExpected: z.boolean().default(false).describe('Whether a name with no role gets a hint.'),
  roleTo: z.string().optional().describe('Where role is "none": the id of the field in which roles are explained.'),
  unknown: z
    .enum(['word', 'blank'])
    .default('blank')
    .describe('When the name is not known. word: write unknownWord. blank: leave the field empty.'),
  unknownWord: z.string().min(1).default('unknown').describe('What is written when unknown is "word".'),
  honorifics: z.boolean().default(true).describe('False where titles such as Dr. and quoted nicknames are left out.'),
  articles: z.boolean().default(true).describe('False where an organization\'s name drops its opening "The".'),
});
