/** Checking what a Fieldwise export says about a record. The file may have been edited since. */
import { z } from 'zod';
import type { Fields } from '../../../profile/types.ts';
import { UserError } from '../../../support/errors.ts';
import { DETAILS_HEADING } from '../../sheet-cells.ts';
import type { ProfileOutline, Stored } from '../source.ts';

const namedLists = z.array(z.tuple([z.string(), z.array(z.string())]));
// z.record would drop a column that is headed "__proto__".
const fieldsSchema = z.custom<Fields>(
  (value) =>
    z.looseObject({}).safeParse(value).success && namedLists.safeParse(Object.entries(value as object)).success,
);
const stampSchema = z.object({ at: z.iso.datetime({ offset: true }), by: z.string() });
const partSchema = z.object({
  file: z.string(),
  label: z.string(),
  transcript: z.string().optional(),
  extra: fieldsSchema.optional(),
});

const storedSchema = z
  .object({
    id: z.string(),
    kind: z.string(),
    status: z.enum(['saved', 'draft']),
    created: stampSchema,
    updated: stampSchema,
    uris: z.record(z.string(), z.record(z.string(), z.string())),
    kept: z.array(z.string()),
    parts: z.array(partSchema),
    file: z.string(),
    extra: fieldsSchema,
  })
  .partial();

const outlineSchema = z.object({
  id: z.string(),
  name: z.string(),
  companions: z.array(z.string()).optional(),
  fields: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      meaning: z.string().optional(),
      dc: z.string().optional(),
      qdc: z.string().optional(),
    }),
  ),
});

export function storedInJson(record: unknown, where: string): Stored {
  const { data, error } = storedSchema.safeParse(record);
  if (data) return data;
  throw new UserError(
    `${where} has a damaged "${error.issues[0]?.path.join('.')}".`,
    'Export it again, or remove that part of the record.',
  );
}

export function storedInSheet(id: string | undefined, details: string | undefined, where: string): Stored {
  try {
    return { ...(details === undefined ? {} : storedSchema.parse(JSON.parse(details))), id: id?.trim() };
  } catch (cause) {
    const remedy = 'Export it again, or empty that cell.';
    throw new UserError(`${where} has a damaged "${DETAILS_HEADING}" cell.`, remedy, { cause });
  }
}

/** A meaning that this release does not know does no harm: it matches no field. */
export function profileOutline(value: unknown): ProfileOutline | undefined {
  return outlineSchema.safeParse(value).data as ProfileOutline | undefined;
}
