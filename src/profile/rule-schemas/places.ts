import { z } from 'zod';
import { commonRuleOptions } from './common.ts';

export const placeRuleSchema = z.strictObject({
  kind: z.literal('place'),
  ...commonRuleOptions,
  parts: z
    .array(z.enum(['town', 'county', 'state', 'country']))
    .min(1)
    .default(['town', 'state'])
    .describe('The parts of a United States place, in written order. A county or country alone is always allowed.'),
  separator: z.string().min(1).default(', ').describe('What stands between the parts, such as " - " or " -- ".'),
  headings: z
    .enum(['convert', 'accept', 'write'])
    .default('convert')
    .describe('The Library of Congress form, "Utica (N.Y.)". convert: rewrite it. accept: leave it. write: use it.'),
  exactParts: z
    .boolean()
    .default(false)
    .describe('Whether to hint at the form above for a heading, a street or a province.'),
  homeState: z.string().optional().describe('The state whose towns are offered first, by name.'),
  localTowns: z
    .record(z.string(), z.array(z.string()))
    .default({})
    .describe('Towns of the home state to offer before all others, under their county: "Clay County: [Brazil]".'),
  coordinates: z.boolean().default(false).describe('Whether latitude and longitude may follow a place or stand alone.'),
  dateFrom: z
    .string()
    .optional()
    .describe('The id of a date field. The place then ends with a date, such as "January 2, 1925", offered from it.'),
});

export const countyRuleSchema = z.strictObject({
  kind: z.literal('county'),
  ...commonRuleOptions,
  list: z.string().describe('A term list of counties whose labels begin with their names: "Richland County (S.C.)".'),
  state: z.string().describe('The state that they are in, by name. Typing one of its towns offers the county.'),
  from: z.string().optional().describe('The id of a place field from which counties are offered.'),
});

export const coordinateRuleSchema = z.strictObject({
  kind: z.literal('coordinate'),
  ...commonRuleOptions,
  axis: z.enum(['latitude', 'longitude']).describe('Which of the two this field holds, in decimal degrees.'),
  decimals: z.number().int().min(0).max(10).default(5).describe('Decimal places to write. Fewer get a hint.'),
});
