/** Rules that compare a field with other fields, or with other records. */
import { z } from 'zod';
import { count, ruleKind, words } from './kind.ts';

export const takeSchema = z
  .enum(['whole', 'stem'])
  .default('whole')
  .describe('whole: the value as it is. stem: a file name without its extension.');

export const betweenRules = [
  ruleKind('applies-when', 'The field must be filled in when another field shows that it applies.', {
    field: words.describe('The id of the other field.'),
    is: z.array(words).optional().describe('Its values that make this field apply. Left out: any value.'),
  }),
  ruleKind('needs', 'When this field is filled in, another must be too.', {
    field: words.describe('The id of the other field.'),
  }),
  ruleKind('not-with', 'Warns when this field and another are both filled in.', {
    field: words.describe('The id of the other field.'),
  }),
  ruleKind('same-as', 'Warns when this field and another are both filled in and differ.', {
    field: words.describe('The id of the other field.'),
  }),
  ruleKind('not-same-as', 'Warns of a value that repeats one in another field.', {
    fields: z.array(words).min(1).describe('The ids of the other fields.'),
  }),
  ruleKind('most-values', 'Warns when a list is longer than the guideline advises.', {
    max: count.describe('The most values.'),
  }),
  ruleKind('suggest', "Offers another field's value under the box. It checks nothing.", {
    from: words.describe('The id of the other field.'),
    take: takeSchema,
  }),
  ruleKind(
    'used-values',
    'Offers values that the catalog already uses and warns of near duplicates. Names, subjects, places and collections do this unasked.',
    {},
  ),
] as const;
