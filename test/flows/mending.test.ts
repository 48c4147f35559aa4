import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleCatalog, sampleRecord } from '../../bench/sample-catalog.ts';
import { textOf } from '../../src/dialog/lines.ts';
import { listRows } from '../../src/flows/browse/rows.ts';
import { addLocalTerm } from '../../src/vocabulary/store/changes.ts';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { ENTER, sitDown, TAB } from '../support/typist.ts';

/** Three good records, and one more for each change. */
async function coordinator(...changes) {
  const box = sandbox();
  const catalog = await sampleCatalog(box.catalog, 3);
  const ids = changes.map((change, at) => {
    const record = sampleRecord(100 + at);
    return catalog.save({
      ...record,
      status: change.file_name ? 'draft' : 'saved',
      fields: { ...record.fields, ...change },
    }).id;
  });
  const plain = (args, ...answers) => {
    const { stdout, stderr } = box.run([...args, '--plain'], { input: `${answers.join('\n')}\n` });
    return stdout + stderr;
  };
  return { ...box, box, catalog, ids, plain, at: (place) => catalog.get(ids[place]) };
}

const JPG = { format_of_digital: ['image/jpg'] };

test('on screen, a record is found, deleted and brought back, and the list is filtered', async () => {
  const { box, at } = await coordinator({ title: ['Zeppelin over Fonda'] }, { title: ['Unnamed scan'], file_name: [] });
  const person = sitDown(box, ['browse']);
  try {
    await person.on('Unnamed scan', `zepp${ENTER}`);
    await person.on('made by', 'd');
    await person.waitFor('Deleted "Zeppelin over Fonda"');
    expect(at(0)).toBeUndefined();
    person.press('ctrl-y');
    await person.on('Brought back', keys('ctrl-u') + TAB);
    await person.on('Which records', '3');
    const screen = await person.waitFor('Records with errors, newest');
    expect(screen).toMatch(/Unnamed scan +draft, 1 error/);
    expect(screen).not.toContain('Zeppelin over Fonda  ');
    expect(at(0).status).toBe('saved');
  } finally {
    await person.close();
  }
});

test('a stored draft is finished from the home menu', async () => {
  const { plain, at } = await coordinator({ file_name: [] });
  plain([], 'Finish a draft', '1', 'File Name', 'scan.jpg', '');
  expect(at(0)).toMatchObject({ status: 'saved', fields: { file_name: ['scan.jpg'] } });
});

test('history says who changed what, and an earlier version is restored', async () => {
  const { catalog, plain, at } = await coordinator({ title: ['Zeppelin over Fonda'] });
  catalog.save({ ...at(0), fields: { ...at(0).fields, title: ['Zeppelin over Bath'] } });
  expect(plain(['browse', 'zeppelin'], '1', '/history', '2', '/restore')).toMatch(/Ann \(changed Title\)/);
  expect(at(0).fields.title).toEqual(['Zeppelin over Fonda']);
});

test('one fix goes to all like it after a preview, and is undone from the menu', async () => {
  const { plain, at } = await coordinator(JPG, JPG);
  const formats = () => [at(0), at(1)].flatMap(({ fields }) => fields.format_of_digital);
  expect(plain(['mend'], 'Fix', 'Next', 'Fix all', '/back')).toContain('Change 2 records?');
  expect(formats()).toEqual(['image/jpg', 'image/jpg']);
  expect(plain(['mend'], 'Fix', 'Next', 'Fix all', '')).toContain('No errors or warnings');
  expect(formats()).toEqual(['image/jpeg', 'image/jpeg']);
  plain(['mend'], 'Undo', '1', '');
  expect(formats()).toEqual(['image/jpg', 'image/jpg']);
});

test('a single fix is undone, and its problem comes up again', async () => {
  const { plain, at } = await coordinator(JPG, JPG);
  plain(['mend'], 'Fix', 'Next', 'Fix it', 'Undo', 'Keep it as');
  expect(at(0)).toMatchObject({ fields: JPG, kept: [expect.stringContaining('image/jpg')] });
  expect(at(1).revision).toBe(1);
});

test('a look-alike value is merged from the menu', async () => {
  const { plain, at } = await coordinator({ subject: ['Building'] });
  plain(['mend'], 'Tidy', 'subject', '1', '/similar', '2', 'Replace with', '');
  expect(at(0).fields.subject).toEqual(['Buildings']);
});

test('values and replace', async () => {
  const { run, json, at } = await coordinator({ subject: ['Building'] });
  expect(json(['values', 'subject', '--similar'])).toEqual([
    { value: 'Buildings', count: 3 },
    { value: 'Building', count: 1, similarTo: 'Buildings' },
  ]);
  expect(run(['replace', 'subject', 'buildings', 'x'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "Buildings"'),
  });
  expect(json(['replace', 'subject', 'Building', 'Barns', '--dry-run'])).toMatchObject({ dryRun: true, records: 1 });
  expect(at(0).revision).toBe(1);
  expect(run(['replace', 'language', '', 'German']).status).toBe(0);
  expect(at(0).fields.language).toEqual(['ger']);
  expect(run(['replace', 'Collection ID', 'SCRLC001', '']).status).toBe(1);
});

test('proposed terms are listed, approved and replaced', async () => {
  const { catalog, run, json, plain } = await coordinator({ subject: ['Canal mules', 'Bildings'] });
  addLocalTerm(catalog.folder, 'local-subject', { label: 'Buildings' });
  const proposed = () => json(['vocab', 'proposed']).map(({ term }) => term);
  expect(proposed()).toEqual(['City and town life', 'Bildings', 'Canal mules']);
  run(['vocab', 'approve', 'subject', 'Canal', 'mules']);
  run(['vocab', 'replace', 'subject', 'Bildings', 'Buildings']);
  expect(proposed()).toEqual(['City and town life']);
  plain(['mend'], 'Review', '1', 'Approve');
  expect(proposed()).toEqual([]);
  expect(run(['vocab', 'approve', 'title', 'x']).status).toBe(2);
});

test('the report is ASCII outside UTF-8, and its page replaces no file unasked', async () => {
  const { run, folder } = await coordinator(JPG);
  const { stdout } = run(['report'], { env: { LANG: 'C' } });
  expect(stdout).toMatch(/^[\n -~]+$/);
  expect(stdout).toMatch(/Title +#+ 4 100%/);
  expect(run(['report', '--html']).status).toBe(0);
  expect(readFileSync(join(folder, 'fieldwise-report.html'), 'utf8')).toContain('Proof sheet');
  expect(run(['report', '--html']).status).toBe(2);
  expect(run(['report', '--html', 'no/such/folder.html']).stderr).not.toContain('    at ');
  expect(existsSync(join(folder, 'no'))).toBe(false);
});

test('work left in the wizard leads the drafts, and paging loses no row', async () => {
  const { catalog } = await coordinator({ file_name: [] }, { file_name: [] });
  const handle = catalog.beginWork();
  handle.write({ id: catalog.newId(), content: { kind: 'item', fields: { title: ['Half done'] } } });
  handle.release();
  const rows = listRows(catalog, { filter: 'drafts' }, '', false);
  const labels = (start, end) => rows.slice(start, end).map(({ label }) => textOf(label));
  expect(rows.total).toBe(3);
  expect(labels(0, 1)).toEqual(['Carry on with "Half done"']);
  expect([...labels(0, 2), ...labels(2, 3)]).toEqual(labels(0, 3));
  expect(listRows(catalog, { filter: 'drafts' }, 'half', false).total).toBe(1);
});
