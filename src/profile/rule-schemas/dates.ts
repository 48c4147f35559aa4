import { z } from 'zod';
import { commonRuleOptions, isPattern } from './common.ts';

function template(...slots: string[]): z.ZodString {
  const wanted = slots.map((slot) => `{${slot}}`);
  return z.string().refine((text) => wanted.every((slot) => text.includes(slot)), `must hold ${wanted.join(' and ')}`);
}

/** With no options, a field takes only 1917, 1917-09 and 1917-09-15. Each template adds a form. */
export const dateRuleSchema = z.strictObject({
  kind: z.literal('date'),
  ...commonRuleOptions,
  range: template('from', 'to').optional().describe('How a span of years is written, such as "{from}-{to}".'),
  dayRange: template('from', 'to')
    .optional()
    .describe(
      'How a span with months or days is written, such as "{from} to {to}". Without it, its years are offered.',
    ),
  eachYear: z.boolean().default(false).describe('Whether a span is written as one value for each year, for searching.'),
  approximate: template('date')
    .optional()
    .describe('How "about 1920" is written, such as "{date}?" or "circa {date}".'),
  approximateRange: template('from', 'to')
    .optional()
    .describe('How "about 1920 to 1925" is written, such as "{from}?-{to}?" or "circa {from}-{to}".'),
  probable: template('date').optional().describe('How "probably 1907" is written, where it differs from "about".'),
  decade: template('year').optional().describe('How a decade is written, such as "{year}s". Without it, as a span.'),
  century: template('ordinal')
    .optional()
    .describe('How a century is written, such as "{ordinal} century". Without it, as a span.'),
  copyright: template('year').optional().describe('How a copyright date is written, such as "C{year}".'),
  bulk: z
    .boolean()
    .default(false)
    .describe('Whether a span may be followed by its main years: "1785-1960, bulk 1916-1958".'),
  keep: z
    .array(z.string().refine((source) => isPattern(source), 'must be a regular expression'))
    .default([])
    .describe(
      'Regular expressions for other forms that stay as typed, if the whole value matches and the date is possible.',
    ),
  freeText: z
    .boolean()
    .default(false)
    .describe('Whether words with no form here, such as "before 1912" or "Prohibition", are fine as they are.'),
  unknown: z
    .enum(['word', 'blank', 'estimate'])
    .default('blank')
    .describe(
      'When the date is not known. word: write unknownWord. blank: leave the field empty. estimate: ask for a guess.',
    ),
  unknownWord: z.string().min(1).default('unknown').describe('What is written when unknown is "word".'),
  strict: z.boolean().default(false).describe('Whether a date in another form is an error instead of a warning.'),
  future: z.boolean().default(false).describe('Whether a date after today is fine, as for the end of an embargo.'),
  earliest: z.number().int().optional().describe('A year before this one gets a hint, as for a date of scanning.'),
  notBefore: z.array(z.string()).default([]).describe('Ids of date fields that this date cannot come before.'),
  inexactTo: z.string().optional().describe('The id of the field that takes the dates for which this one has no form.'),
  exactTo: z
    .string()
    .optional()
    .describe('The id of the field that takes exact dates, where this one is for estimates.'),
});

export const periodsRuleSchema = z.strictObject({
  kind: z.literal('periods'),
  ...commonRuleOptions,
  list: z.string().describe('A term list whose labels end in their years, such as "Jazz Age (1919-1929)".'),
  from: z.array(z.string()).min(1).describe('Ids of the date fields from which periods are offered.'),
});
