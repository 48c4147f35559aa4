import { similarGroups } from '../../mending/similar.ts';
import { NO_VALUE } from '../../mending/values.ts';
import { counted, numberText, oneLine } from '../../support/text.ts';
import { tellProblems } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { type FieldOptions, openField } from '../field-values.ts';
import { print, printJsonList, tell } from '../output.ts';

export async function run([name]: [string], options: FieldOptions & { similar?: boolean }): Promise<ExitStatus> {
  const { catalog, context, field, values } = await openField(name, options);
  const filled = values.filter(({ value }) => value !== NO_VALUE);
  const groups = similarGroups(filled, field, context);
  const mixed = groups.filter(({ length }) => length > 1);
  const rows = (options.similar ? mixed : groups).flatMap((group) =>
    group.map(({ value, ids }, at) => ({ value, count: ids.length, similarTo: at > 0 ? group[0]?.value : undefined })),
  );
  if (options.json) printJsonList(rows);
  else {
    const digits = numberText(rows[0]?.count ?? 0).length;
    for (const { value, count, similarTo } of rows)
      print(`${numberText(count).padStart(digits)}  ${similarTo ? '  ~ ' : ''}${oneLine(value)}`);
    const empty = values.find(({ value }) => value === NO_VALUE)?.ids.length;
    tell(
      `${field.label} has ${counted(filled.length, 'value')}${empty ? `, and is empty in ${counted(empty, 'record')}` : ''}.`,
    );
    if (mixed.length > 0)
      tell(`~ marks a value much like the one above it. To make them one: fieldwise replace ${field.id} OLD NEW`);
  }
  tellProblems(catalog);
  return 0;
}
