/** The form of a term list, in vocab/ or inside a profile. */
import { z } from 'zod';

const labels = z.array(z.string().min(1));

export const termSchema = z.strictObject({
  label: z.string().min(1).describe('The term as it is written in a record.'),
  uri: z.string().optional(),
  codes: labels.optional().describe('Short forms that name this term exactly, such as an acronym.'),
  definition: z.string().optional().describe('Shown while the term is highlighted.'),
  variants: labels.optional().describe('Other names for the same thing. Typed in full, they become the term.'),
  everyday: labels.optional().describe('Words that people search with. They lead to the term but do not replace it.'),
  broader: labels.optional(),
  narrower: labels.optional(),
  related: labels.optional(),
  under: labels.optional().describe('Where another field narrows this list: its terms that this one fits.'),
});

export const termListSchema = z.strictObject({
  title: z.string().min(1),
  source: z.string().optional().describe('Whose terms these are.'),
  terms: z.array(
    z.union([
      termSchema,
      z
        .string()
        .min(1)
        .transform((label): z.output<typeof termSchema> => ({ label })),
    ]),
  ),
});
