import { z } from 'zod';
import { attempt } from '../../support/attempt.ts';

export const severitySchema = z.enum(['error', 'warning', 'hint']);

/** The options that every kind of rule takes. */
export const commonRuleOptions = {
  severity: severitySchema.optional().describe('Replaces the usual severity of this rule.'),
  why: z.string().optional().describe('One plain sentence on why the rule exists, shown with its findings.'),
  section: z.string().optional().describe("Where the guideline says so, if not in the field's own section."),
};

export function isPattern(source: string, flags?: string): boolean {
  return attempt(() => new RegExp(source, flags)) !== undefined;
}
