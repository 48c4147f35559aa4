/** The settings with which one profile file changes another. They are gone once inheritance has been applied. */
import { z } from 'zod';
import { words } from './rule-schemas/kind.ts';
import { id } from './schema.ts';

export const profileChanges = {
  extends: z
    .union([z.looseObject({}), words])
    .nullish()
    .describe('The profile that this one changes: a shipped id, or the path of a file.'),
  hide: z.array(id).nullish().describe('Ids of inherited fields to leave out of questions, checks and exports.'),
};

export const fieldChanges = {
  after: id.nullish().describe('The id of the field that this one follows, in the questions and in exports.'),
  before: id.nullish().describe('The id of the field that this one precedes, in the questions and in exports.'),
  addRules: z.array(z.unknown()).nullish().describe('Rules to check besides the inherited ones.'),
  dropRules: z.array(words).nullish().describe('Kinds of inherited rule to stop checking.'),
};
