import { z } from 'zod';
import { commonRuleOptions } from './common.ts';

type KindShape<Kind extends string, Options> = { kind: z.ZodLiteral<Kind> } & typeof commonRuleOptions & Options;

/** The schema of one kind of rule: its name, what it checks, and its own options. */
export function ruleKind<Kind extends string, Options extends z.ZodRawShape>(
  kind: Kind,
  summary: string,
  options: Options,
): z.ZodObject<KindShape<Kind, Options>, z.core.$strict> {
  const shape: KindShape<Kind, Options> = { kind: z.literal(kind).describe(summary), ...commonRuleOptions, ...options };
  return z.strictObject(shape).describe(summary) as z.ZodObject<KindShape<Kind, Options>, z.core.$strict>;
}

export const words = z.string().min(1);
export const count = z.number().int().positive();
