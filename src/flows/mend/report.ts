/** Reading the report, and saving it as a page to print. */

import { pageColumns } from '../../dialog/wrap.ts';
import { makeReport } from '../../mending/report/figures.ts';
import { reportPage, USUAL_REPORT_NAME } from '../../mending/report/page.ts';
import { hasViewer, openInViewer } from '../../scans/viewer.ts';
import { writeAtomic } from '../../support/atomic-write.ts';
import { type Desk, showingTrouble, trailTo } from '../desk.ts';
import { withProgress } from '../progress.ts';
import { saveFile } from '../save-file.ts';
import { reportLines } from './report-lines.ts';

const PLACE = 'Report';

async function savePage(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  const { page } = await withProgress(desk, PLACE, 'Making the page', (progress) => reportPage(catalog, progress));
  const saved = await saveFile(dialog, trail, {
    name: USUAL_REPORT_NAME,
    about: 'It is a web page, with every record on it for proofreading.',
    write: (path, overwrite) => writeAtomic(path, page, { overwrite }),
  });
  if (!saved) return;
  const { path } = saved;
  const actions = hasViewer() ? [{ id: 'open', key: 'o', label: 'open it' }] : [];
  const lines = [path, '', 'Open it in a web browser to read or print it.'];
  if ((await dialog.page({ trail, title: '✓ The page is saved', lines, actions })) === 'open') openInViewer(path);
}

export async function showReport(desk: Desk): Promise<void> {
  const trail = trailTo(desk, PLACE);
  const report = await withProgress(desk, PLACE, 'Checking the records', (progress) =>
    makeReport(desk.catalog, progress),
  );
  const read = (): Promise<string | undefined> =>
    desk.dialog.page({
      trail,
      title: 'How the catalog stands',
      lines: reportLines(report, pageColumns()),
      enterLabel: 'finish',
      actions: [{ id: 'save', key: 's', label: 'save a page to print' }],
    });
  while ((await read()) === 'save') await showingTrouble(desk.dialog, trail, () => savePage(desk));
}
