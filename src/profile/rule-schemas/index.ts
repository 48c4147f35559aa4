import { z } from 'zod';
import { betweenRules } from './between.ts';
import { codeRules } from './codes.ts';
import { dateRuleSchema, periodsRuleSchema } from './dates.ts';
import { nameRuleSchema } from './names.ts';
import { coordinateRuleSchema, countyRuleSchema, placeRuleSchema } from './places.ts';
import { rightsRules } from './rights.ts';
import { textRules } from './text.ts';

export { deriveSchema } from './derive.ts';

export const ruleSchema = z.discriminatedUnion('kind', [
  ...textRules,
  ...codeRules,
  ...rightsRules,
  ...betweenRules,
  dateRuleSchema,
  periodsRuleSchema,
  nameRuleSchema,
  placeRuleSchema,
  countyRuleSchema,
  coordinateRuleSchema,
]);
