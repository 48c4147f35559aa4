/** The form of a whole profile, once inheritance has been applied. */

import { z } from 'zod';
import { exercisesSchema } from './exercise-schema.ts';
import { mappingSchema, meaningSchema } from './mapping-schema.ts';
import { deriveSchema, ruleSchema } from './rule-schemas/index.ts';
import { words } from './rule-schemas/kind.ts';
import { TARGETS } from './targets.ts';
import { termListSchema } from './term-schema.ts';

export const id = z
  .string()
  .regex(/^[a-z][a-z0-9_-]*$/, 'use small letters, digits, - and _, starting with a letter')
  // Records are plain objects, and every object already has a "constructor".
  .refine((name) => !(name in Object.prototype), 'that name is reserved');

const exampleSchema = z.strictObject({ value: words, note: words.optional() });

const vocabularyUseSchema = z.strictObject({
  lists: z.array(words).min(1).describe('Shipped lists, lists of this profile, or thesauri that users add.'),
  control: z
    .enum(['closed', 'approval', 'suggested'])
    .default('suggested')
    .describe('closed: listed terms only. approval: other terms are kept as proposed. suggested: anything goes.'),
  narrowedBy: id.optional().describe("A field whose value picks among the terms, by each term's `under`."),
});

export const fieldSchema = z.strictObject({
  id,
  label: words,
  aliases: z.array(words).default([]).describe('Other names that the guideline uses for this field.'),
  obligation: z
    .enum(['required', 'required-if-applicable', 'one-of', 'recommended', 'optional', 'leave-blank'])
    .default('optional'),
  repeatable: z
    .boolean()
    .default(false)
    .describe('Whether it holds a list. Other fields are never split at semicolons.'),
  split: z.boolean().default(true).describe('False for a list of prose, where a semicolon is only punctuation.'),
  meaning: meaningSchema.optional(),
  section: words.optional().describe('Where the guideline describes this field.'),
  question: words.describe('One line of at most 76 characters.'),
  guidance: z.array(words).default([]).describe('Up to four short points, always in view.'),
  details: words.optional().describe('The full rules, one key away.'),
  examples: z
    .array(z.union([exampleSchema, words.transform((value): z.output<typeof exampleSchema> => ({ value }))]))
    .default([]),
  input: z.enum(['line', 'long']).default('line'),
  ask: z
    .enum(['item', 'once', 'more', 'never'])
    .default('item')
    .describe('item: for every record. once: at set-up. more: only when the person goes to it. never: not asked.'),
  default: z.array(words).optional().describe("The guideline's own value, which a catalog's default replaces."),
  unique: z.enum(['error', 'warning']).optional().describe('How serious it is to share a value with another record.'),
  sequence: z.boolean().default(false).describe('Whether the next record continues its numbering.'),
  hostMaySupply: z.boolean().default(false).describe('Whether a catalog can declare that its host system makes it.'),
  fromFile: z
    .array(words)
    .optional()
    .describe(
      'What to offer from a scan. Each entry may use {name}, {stem}, {mediaType}, {bytes}, {size}, {width}, {height}, ' +
        '{resolution}, {duration}, {minutes}, {scanner}, {software}, {date} and {text}, and is left out if one is unknown.',
    ),
  vocabulary: vocabularyUseSchema.optional(),
  derive: deriveSchema.optional().describe('How the program works the value out.'),
  rules: z.array(ruleSchema).default([]),
  map: mappingSchema.default({}),
});

export const profileSchema = z.strictObject({
  format: z.literal(1).default(1),
  id,
  name: words,
  summary: words.optional().describe('One line on who uses this guideline.'),
  guideline: z
    .strictObject({ title: words, publisher: words, version: words.optional(), license: words.optional() })
    .optional(),
  separator: z.string().min(1).default('; ').describe('What stands between values in an export.'),
  target: z.enum(TARGETS).default('csv').describe('The export format used when none is named.'),
  order: z.array(id).default([]).describe('Fields in the order they are asked. The rest follow in export order.'),
  groups: z
    .array(z.strictObject({ label: words, fields: z.array(id).min(2), section: words.optional() }))
    .default([])
    .describe('Sets of fields of which one must be filled.'),
  lists: z.record(z.string(), termListSchema).default({}).describe("This profile's own term lists, by name."),
  fields: z.array(fieldSchema).min(1).describe('In export order.'),
  exercises: exercisesSchema.optional().describe('Lessons and practice items for training, or the path of their file.'),
  companions: z
    .record(id, z.union([z.looseObject({}), words]))
    .default({})
    .describe('Other kinds of record, such as a collection, each with its own profile or the path of that file.'),
});
