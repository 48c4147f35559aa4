import { findRecordOrWork } from '../../catalog/find.ts';
import { savedLine } from '../../flows/after-saving.ts';
import { editRecord, resume } from '../../flows/drafts.ts';
import { profileOfKind, requireField } from '../../profile/fields.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { withDialog } from '../interactive.ts';

export async function run([name, fieldName]: [string?, string?], options: GlobalOptions): Promise<ExitStatus> {
  if (name === undefined) return (await import('./browse.ts')).run([[]], { ...options, toEdit: true });
  const catalog = await requireCatalog(options);
  const { record, work } = findRecordOrWork(catalog, name);
  const profile = profileOfKind(catalog.profile, (record ?? work?.content)?.kind);
  const field = fieldName === undefined ? undefined : requireField(profile, fieldName).id;
  await withDialog(options, async (dialog) => {
    const desk = { dialog, catalog };
    const saved = await (record ? editRecord(desk, record, field) : work && resume(desk, work, { field }));
    if (!saved) return;
    const clashes = catalog.clashes(saved).map(({ value, other }) => `\nRecord ${other.id} also has "${value}".`);
    dialog.sayOnExit(`${savedLine(catalog, saved)}.${clashes.join('')}`);
  });
  return 0;
}
