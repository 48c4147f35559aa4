import { toned } from '../../dialog/lines.ts';
import { pageColumns } from '../../dialog/wrap.ts';
import { readEveryone } from '../../training/progress-file.ts';
import { learnerRows, reportLines } from '../../training/report.ts';
import { placeOf } from '../desk.ts';
import { type Classroom, trailIn } from './classroom.ts';
import { saveAs } from './save-as.ts';

export async function trainersTable(room: Classroom): Promise<void> {
  const { dialog, course, logbook } = room;
  const trail = trailIn(room, 'Progress');
  for (;;) {
    const { everyone, problems } = readEveryone(logbook.folder);
    const rows = learnerRows(everyone, course.context.profile.id);
    const action = await dialog.page({
      trail,
      title: 'Learners by topic',
      lines: [
        ...reportLines(rows, pageColumns()),
        '',
        ...problems.map(({ message }) => toned('warning', `! ${message} It was skipped and not changed.`)),
        toned('quiet', `Progress is kept in ${placeOf(logbook)}`),
      ],
      enterLabel: 'go back',
      actions: [{ id: 'csv', key: 'c', label: 'save as CSV' }],
    });
    if (action !== 'csv') return;
    const { reportCsv } = await import('../../training/report-csv.ts');
    await saveAs(dialog, trail, 'learners.csv', reportCsv(rows), 'Any spreadsheet will open it.');
  }
}
