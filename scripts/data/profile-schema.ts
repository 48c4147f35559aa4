/** Writes a JSON Schema for profile files as people write them, in which anything may be inherited. */
import { z } from 'zod';
import { exercisesSchema } from '../../src/profile/exercise-schema.ts';
import { fieldChanges, profileChanges } from '../../src/profile/inheritance-schema.ts';
import { ruleSchema } from '../../src/profile/rule-schemas/index.ts';
import { words } from '../../src/profile/rule-schemas/kind.ts';
import { fieldSchema, id, profileSchema } from '../../src/profile/schema.ts';
import { writeData } from '../write-data.ts';

/** Each setting may be left out, or be emptied to remove the inherited one. */
function inheritable(shape: Record<string, z.ZodType>): z.ZodRawShape {
  return Object.fromEntries(
    Object.entries(shape).map(([key, setting]) => [key, setting.nullish().meta({ description: setting.description })]),
  );
}

const vocabulary = fieldSchema.shape.vocabulary.unwrap().partial();
const field = z.strictObject({
  ...inheritable({ ...fieldSchema.shape, vocabulary }),
  ...fieldChanges,
  id,
  addRules: z.array(ruleSchema).optional().meta({ description: fieldChanges.addRules.description }),
});
const exercises = z.union([exercisesSchema, words]).meta({ description: profileSchema.shape.exercises.description });
const file = z
  .strictObject({
    ...inheritable({ ...profileSchema.shape, fields: z.array(field), exercises }),
    ...profileChanges,
    id,
    name: words,
  })
  .meta({ title: 'Fieldwise profile' });

writeData('profile.schema.json', z.toJSONSchema(file, { io: 'input', target: 'draft-7' }));
