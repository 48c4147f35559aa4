import { z } from 'zod';
import { commonRuleOptions } from './common.ts';
import { dateRuleSchema, periodsRuleSchema } from './dates.ts';
import { nameRuleSchema } from './names.ts';
import { coordinateRuleSchema, countyRuleSchema, placeRuleSchema } from './places.ts';

const pattern = z.strictObject({
  kind: z.literal('pattern'),
  ...commonRuleOptions,
  matches: z.string().describe('A regular expression that the whole value must match.'),
  message: z.string(),
});

export const ruleSchema = z.discriminatedUnion('kind', [
  pattern,
  dateRuleSchema,
  periodsRuleSchema,
  nameRuleSchema,
  placeRuleSchema,
  countyRuleSchema,
  coordinateRuleSchema,
]);

export const deriveSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('years'), from: z.string().describe('The date field to work it out from.') }),
]);
