/** The ways in which the program works a value out. */
import { z } from 'zod';
import { takeSchema } from './between.ts';
import { count, words } from './kind.ts';

const itemField = words.describe("The id of a field in the items' profile.");

export const deriveSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('years').describe('A date without its doubt, or every year of a range.'),
    from: words.describe('The date field to work it out from.'),
  }),
  z.strictObject({ kind: z.literal('stamp').describe("The cataloger's initials and today's date.") }),
  z.strictObject({
    kind: z.literal('copy').describe('The value of another field.'),
    from: words.describe('The id of the other field.'),
    take: takeSchema,
  }),
  z.strictObject({
    kind: z.literal('count').describe('From the items: how many there are, such as "120 items".'),
    singular: words.default('item').describe('The word after 1.'),
    plural: words.default('items').describe('The word after other numbers.'),
  }),
  z.strictObject({
    kind: z.literal('decades').describe('From the items: the decades of their dates.'),
    from: itemField,
  }),
  z.strictObject({
    kind: z.literal('span').describe('From the items: their first and last year, such as 1785-1960.'),
    from: itemField,
  }),
  z.strictObject({
    kind: z.literal('top').describe('From the items: the most used values, placeholders left out.'),
    from: itemField,
    limit: count.describe('How many to keep.'),
  }),
]);
