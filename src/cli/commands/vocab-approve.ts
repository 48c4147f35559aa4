import { approve, requireApproval } from '../../mending/proposed.ts';
import { UserError } from '../../support/errors.ts';
import { counted, oneLine } from '../../support/text.ts';
import type { ExitStatus } from '../define.ts';
import { type FieldOptions, openField } from '../field-values.ts';
import { printJson, tell } from '../output.ts';

export async function run([name, typed]: [string, string[]], options: FieldOptions): Promise<ExitStatus> {
  const { catalog, context, field, values } = await openField(name, options);
  requireApproval(context.profile, field);
  const usedAs = (text: string): (typeof values)[number] | undefined =>
    values.find(({ value }) => value === text.normalize()) ??
    values.find(({ value }) => oneLine(value).toLowerCase() === oneLine(text.normalize()).toLowerCase());
  // A term of several words, given without quotes, is that one term and not each of its words.
  const terms = typed.length > 1 && usedAs(typed.join(' ')) ? [typed.join(' ')] : typed;
  if (terms.some((term) => !term.trim())) throw new UserError('A term cannot be empty.', 'Nothing was approved.');
  const results = [];
  for (const text of terms) {
    const used = usedAs(text) ?? { value: text, ids: [] };
    const { term, added } = await approve(catalog, field, used);
    const count = used.ids.length;
    results.push({ field: field.id, term, added, count });
    const where = count > 0 ? `It is in ${counted(count, 'record')}.` : 'No record has it yet.';
    tell(added ? `Approved "${term}" for ${field.label}. ${where}` : `"${term}" was approved already.`);
  }
  if (options.json) printJson(results);
  return 0;
}
