import { applyChange, previewChange } from '../../mending/bulk.ts';
import { similarGroups } from '../../mending/similar.ts';
import { NO_VALUE, replacing, type UsedValue, writtenForm } from '../../mending/values.ts';
import { consequenceLines, swapLines } from '../../mending/wording.ts';
import { UserError } from '../../support/errors.ts';
import { counted, listed, oneLine, quoted } from '../../support/text.ts';
import { tellProblems } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { printDrawn } from '../drawn.ts';
import { type FieldInUse, type FieldOptions, openField } from '../field-values.ts';
import { printJson, tell } from '../output.ts';
import { withProgress } from '../progress.ts';

const MOST_SWAPS_SHOWN = 20;
const MOST_GUESSES = 3;

/** `values` shows each value on one line, so what is copied from there is found too. */
function requireUsed({ field, values, context }: FieldInUse, old: string): UsedValue {
  const shown = (text: string): string => oneLine(text.normalize());
  const used = values.find(({ value }) => value === old) ?? values.find(({ value }) => shown(value) === shown(old));
  if (used) return used;
  if (shown(old) === NO_VALUE)
    throw new UserError(`${field.label} is not empty in any record.`, 'Nothing was changed.');
  const [group = []] = similarGroups([{ value: old, ids: [] }, ...values], field, context);
  const guesses = group.slice(1, 1 + MOST_GUESSES).map(({ value }) => quoted(value));
  throw new UserError(
    `No record has ${quoted(old)} as a whole value of ${field.label}.`,
    `${guesses.length > 0 ? `Did you mean ${listed(guesses, 'or')}? ` : ''}"fieldwise values ${field.id}" lists the values in use.`,
  );
}

export async function run(
  [name, old, typed]: [string, string, string],
  options: FieldOptions & { dryRun?: boolean },
): Promise<ExitStatus> {
  const { dryRun = false } = options;
  const opened = await openField(name, options);
  const { catalog, context, field } = opened;
  const { values, applied } = writtenForm(field, typed, context);
  const change = replacing(field, requireUsed(opened, old), values);
  const outcome = await withProgress((progress) => (dryRun ? previewChange : applyChange)(catalog, change, progress));
  const records = counted(outcome.records, 'record');
  for (const { message } of applied) tell(message);
  if (options.json) printJson({ dryRun, ...outcome });
  else for (const line of [...swapLines(outcome, MOST_SWAPS_SHOWN), ...consequenceLines(outcome)]) printDrawn(line);
  if (outcome.records === 0) tell('That changes nothing.');
  else
    tell(
      dryRun
        ? `${records} would change. Nothing was written.`
        : `Changed ${records}. To undo it: fieldwise restore --batch ${outcome.batch}`,
    );
  return tellProblems(catalog) > 0 || outcome.gained.some(({ severity }) => severity === 'error') ? 1 : 0;
}
