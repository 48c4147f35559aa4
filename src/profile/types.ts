// Type-only imports, so that using a profile never loads the schema library.
import type { z } from 'zod';
import type { exercisesSchema } from './exercise-schema.ts';
import type { meaningSchema } from './mapping-schema.ts';
import type { severitySchema } from './rule-schemas/common.ts';
import type { fieldSchema, profileSchema } from './schema.ts';
import type { termListSchema, termSchema } from './term-schema.ts';

export type Term = z.output<typeof termSchema>;
export type TermList = z.output<typeof termListSchema>;
export type Meaning = z.output<typeof meaningSchema>;
export type Severity = z.output<typeof severitySchema>;
export type Field = z.output<typeof fieldSchema>;
export type Obligation = Field['obligation'];
export type Rule = Field['rules'][number];
export type RuleOfKind<Kind extends Rule['kind']> = Extract<Rule, { kind: Kind }>;

export type Exercises = z.output<typeof exercisesSchema>;
export type PracticeItem = Exercises['items'][number];
export type ModelAnswer = PracticeItem['answers'][string];
export type OwnQuestion = Exercises['questions'][number];

export interface Profile extends Omit<z.output<typeof profileSchema>, 'companions'> {
  /** Other kinds of record, by kind. */
  companions: Record<string, Profile>;
}

export type ProfileSummary = Pick<Profile, 'id' | 'name' | 'summary' | 'guideline'>;

/** A record's content: for each field id, its values. An empty field has no key. */
export type Fields = Record<string, string[]>;
