/** The form of a profile's exercises. */
import { z } from 'zod';
import { words } from './rule-schemas/kind.ts';
import { TOPICS } from './topics.ts';

const name = z.string().regex(/^[a-z0-9][a-z0-9_-]*$/, 'use small letters, digits, - and _');
const given = z.record(z.string(), words).default({});

const answerSchema = z.strictObject({
  model: z.string().describe('The model answer, as it would be exported. "" where the field should stay empty.'),
  also: z.array(z.string()).optional().describe('Other whole answers that are just as right.'),
  extra: z.array(words).optional().describe('Values that may be added to a right answer, or left out.'),
  marking: z
    .enum(['meaning', 'rules'])
    .optional()
    .describe('meaning: it must match an answer here. rules: any wording that passes. Left out, the field decides.'),
  hint: words.optional().describe('The first hint: where to look, without the answer.'),
  rule: words.optional().describe('What the guideline says about this case, shown after a miss.'),
  traps: z.record(words, words).optional().describe('For a tempting wrong value, why it is wrong.'),
});

const anyAnswer = z.union([answerSchema, z.string().transform((model): z.output<typeof answerSchema> => ({ model }))]);

const itemSchema = z.strictObject({
  id: name,
  name: words.describe('What the menu calls it.'),
  invented: z.boolean().default(true).describe('False for a real item from your own shelves.'),
  description: z.array(words).min(1).describe('The thing in your hands, in a few short paragraphs.'),
  given: given.describe('Values that are already filled in, by field id.'),
  answers: z.record(z.string(), anyAnswer).describe('The fields that the learner fills in, by id.'),
});

const questionSchema = z.strictObject({
  id: name,
  field: words.describe('The id of the field that it is about, which decides its lesson.'),
  ask: words,
  answer: words,
  also: z.array(words).optional().describe('Other answers that may be written.'),
  wrong: z.array(words).min(1).optional().describe('Wrong choices. Without them, the learner writes the value.'),
  hint: words.optional(),
  rule: words.describe('What the guideline says, shown with the answer.'),
});

export const exercisesSchema = z.strictObject({
  include: words.optional().describe('A shipped profile whose exercises are offered too, where they still fit.'),
  given: given.describe("Values that every item starts with, such as your institution's name."),
  lessons: z.partialRecord(z.enum(TOPICS), words).default({}).describe("By topic, what this guideline's lesson says."),
  questions: z.array(questionSchema).default([]),
  items: z.array(itemSchema).default([]).describe('Practice items. The first is also the guided first record.'),
});
