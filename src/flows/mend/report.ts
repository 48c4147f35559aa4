/** Reading the report, and saving it as a page to print. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { toned } from '../../dialog/lines.ts';
import { makeReport } from '../../mending/report/figures.ts';
import { reportPage, USUAL_REPORT_NAME } from '../../mending/report/page.ts';
import { hasViewer, openInViewer } from '../../scans/viewer.ts';
import { writeAtomic } from '../../support/atomic-write.ts';
import { typedPath } from '../../support/typed-path.ts';
import { type Desk, showingTrouble } from '../desk.ts';
import { reportLines } from './report-lines.ts';
import { pageColumns, trailTo, withProgress } from './steps.ts';

const PLACE = 'Report';

async function savePage(desk: Desk): Promise<void> {
  const { dialog, catalog } = desk;
  const trail = trailTo(desk, PLACE);
  const answer = await dialog.text({
    trail,
    title: 'What should the file be called?',
    intro: [toned('quiet', `It is a web page, with every record on it for proofreading. You are in ${process.cwd()}`)],
    initial: USUAL_REPORT_NAME,
    refuse: (text) => (text.trim() ? undefined : 'Type a name for the file.'),
  });
  if (!answer) return;
  const path = resolve(typedPath(answer.text));
  const items = [
    { value: false, label: 'No' },
    { value: true, label: 'Yes, replace it' },
  ];
  const overwrite = existsSync(path);
  if (overwrite && !(await dialog.menu({ trail, title: 'That file exists. Replace it?', intro: [path], items })))
    return savePage(desk);
  const { page } = await withProgress(desk, PLACE, 'Making the page', (progress) => reportPage(catalog, progress));
  writeAtomic(path, page, { overwrite });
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
