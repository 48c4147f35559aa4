import { missingListNotes, proposals, requireApproval } from '../../mending/proposed.ts';
import { profileOfKind, requireField } from '../../profile/fields.ts';
import { counted, listed, oneLine } from '../../support/text.ts';
import { requireCatalog, tellProblems } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import type { FieldOptions } from '../field-values.ts';
import { print, printJsonList, tell } from '../output.ts';
import { withProgress } from '../progress.ts';

export async function run([name]: [string | undefined], options: FieldOptions): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const profile = profileOfKind(catalog.profile, options.kind);
  const wanted = name === undefined ? undefined : requireField(profile, name);
  if (wanted) requireApproval(profile, wanted);
  const all = await withProgress((progress) => proposals(catalog, progress));
  const waiting = all.filter(({ field, kind }) => field === (wanted ?? field) && kind === (options.kind ?? kind));
  if (options.json) {
    printJsonList(
      waiting.map(({ kind, field, value, ids, people }) => ({
        kind,
        field: field.id,
        term: value,
        count: ids.length,
        records: ids,
        by: [...people],
      })),
    );
  } else {
    for (const { field, value, ids, people } of waiting)
      print(`${field.label}: ${oneLine(value)}  (${counted(ids.length, 'record')}, by ${listed([...people])})`);
    tell(`${counted(waiting.length, 'term waits', 'terms wait')} for approval.`);
    if (waiting.length > 0)
      tell('Use "fieldwise vocab approve FIELD TERM" or "fieldwise vocab replace FIELD OLD NEW".');
  }
  for (const note of missingListNotes(catalog)) tell(note);
  tellProblems(catalog);
  return 0;
}
