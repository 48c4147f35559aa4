import { expect, test } from 'vitest';
import { sampleRecord } from '../../bench/sample-catalog.ts';
import { completeRecord } from '../../src/catalog/complete.ts';
import { ruleContext } from '../../src/catalog/rule-context.ts';
import { applyChange, previewChange } from '../../src/mending/bulk.ts';
import { ProblemList } from '../../src/mending/problems.ts';
import { approve, proposals } from '../../src/mending/proposed.ts';
import { finishing, fixing, keeping } from '../../src/mending/remedies.ts';
import { completenessCharts } from '../../src/mending/report/charts.ts';
import { makeReport } from '../../src/mending/report/figures.ts';
import { reportPage } from '../../src/mending/report/page.ts';
import { similarGroups } from '../../src/mending/similar.ts';
import { fieldValues, replacing, writtenForm } from '../../src/mending/values.ts';
import { sidesText } from '../../src/mending/wording.ts';
import { fieldById } from '../../src/profile/fields.ts';
import { addLocalTerm } from '../../src/vocabulary/store/changes.ts';
import { newCatalog } from '../exchange/helpers.ts';

/** A catalog of good records, each with these fields changed. */
async function holding(...changes) {
  const catalog = await newCatalog();
  const ids = changes.map((change, number) => {
    const fields = { ...sampleRecord(number).fields, hidden_date: [], ...change };
    const { content, status } = completeRecord({ kind: 'item', fields }, ruleContext(catalog));
    return catalog.save({ ...content, status }).id;
  });
  const field = (id) => fieldById(catalog.profile, id);
  async function change(id, old, values) {
    const used = (await fieldValues(catalog, 'item', field(id))).find(({ value }) => value === old);
    return replacing(field(id), used, values);
  }
  const replace = async (id, old, values) => applyChange(catalog, await change(id, old, values));
  const list = new ProblemList(catalog);
  const at = (place) => catalog.get(ids[place]);
  return { catalog, ids, field, change, replace, list, at };
}

test('replaces whole values, without doubling one, and can be previewed and undone', async () => {
  const subjects = [['Mill', 'Mills'], ['Mill', 'Dams'], ['Mill ponds']];
  const { catalog, change, replace } = await holding(...subjects.map((subject) => ({ subject })));
  const now = () => [...catalog.records()].map(({ fields }) => fields.subject).sort();
  expect((await previewChange(catalog, await change('subject', 'Mill', ['Mills']))).records).toBe(2);
  expect(now()).toEqual(subjects.toSorted());
  const { batch } = await replace('subject', 'Mill', ['Mills']);
  expect(now()).toEqual([['Mill ponds'], ['Mills'], ['Mills', 'Dams']]);
  await catalog.undoBatch(batch);
  expect(now()).toEqual(subjects.toSorted());
});

test("derived fields follow a replacement, unless they are a person's own", async () => {
  const { replace, at } = await holding(
    { date_of_original: ['1900'] },
    { date_of_original: ['1900'], hidden_date: ['1899'] },
  );
  await replace('date_of_original', '1900', ['1910']);
  expect([at(0).fields.hidden_date, at(1).fields.hidden_date]).toEqual([['1910'], ['1899']]);
});

test('term addresses follow a replacement', async () => {
  const { catalog, replace, at } = await holding({ subject: ['Mill'] });
  addLocalTerm(catalog.folder, 'local-subject', { label: 'Mills', uri: 'urn:example:mills' });
  await replace('subject', 'Mill', ['Mills']);
  expect(at(0).uris.subject).toEqual({ Mills: 'urn:example:mills' });
  await replace('subject', 'Mills', ['Dams']);
  expect(at(0).uris?.subject).toBeUndefined();
});

test('draft status follows in both directions', async () => {
  const { replace, at } = await holding({ collection_id: [] });
  expect(await replace('collection_id', '', ['SCRLC001'])).toMatchObject({ finished: 1, gained: [] });
  expect(at(0).status).toBe('saved');
  expect(await replace('collection_id', 'SCRLC001', [])).toMatchObject({
    unfinished: 1,
    gained: [{ severity: 'error' }],
  });
  expect(at(0).status).toBe('draft');
});

test('one unique value given to several records does not finish them all', async () => {
  const { replace, at } = await holding({ file_name: [] }, { file_name: [] });
  const { gained } = await replace('file_name', '', ['same.jpg']);
  expect(gained).toMatchObject([{ field: 'file_name', severity: 'error' }]);
  expect([at(0).status, at(1).status].sort()).toEqual(['draft', 'saved']);
});

test('a typed replacement is never lost to a fix that moves it to another field', async () => {
  const context = ruleContext(await newCatalog('scdl'));
  const date = context.profile.fields.find(({ meaning }) => meaning === 'date');
  expect(writtenForm(date, 'circa 1920', context).values).toEqual(['circa 1920']);
});

test.each([
  ['subject', 'Main streets', 'main street', true],
  ['subject', 'Storefronts', 'Store fronts', true],
  ['subject', 'Bridges', 'Brigdes', true],
  ['subject', 'Cafés & bars', 'Cafes and bars', true],
  ['creator', 'Long, Fred', 'Fred Long', true],
  ['format_of_digital', 'image/jpeg', 'image/jpg', true],
  ['subject', 'Houses', 'Horses', false],
  ['subject', 'Eastern Idaho', 'Western Idaho', false],
  ['subject', 'World War I', 'World War II', false],
  ['creator', 'Long, Fred A.', 'Long, Fred', false],
  ['date_of_original', '1920', '1920?', false],
  ['date_of_original', '1920-03-04', '1920-04-03', false],
  ['identifier', 'card0001', 'card0002', false],
])('in %s, "%s" and "%s" are put together: %s', async (id, one, other, together) => {
  const { catalog, field } = await holding();
  const values = [one, other].map((value) => ({ value, ids: [] }));
  expect(similarGroups(values, field(id), ruleContext(catalog)).length).toBe(together ? 1 : 2);
});

test('problems come errors first, and skipped ones do not return', async () => {
  const { list, ids } = await holding({ format_of_digital: ['image/jpg'] }, { collection_id: [] });
  await list.check();
  const first = list.next(list.kinds());
  expect([first.record.id, first.finding.severity]).toEqual([ids[1], 'error']);
  list.skip(first, [ids[1]]);
  expect(list.next(list.kinds()).finding.value).toBe('image/jpg');
});

test('a problem that a colleague has mended or deleted is passed over', async () => {
  const { catalog, list, ids, at } = await holding({ collection_id: [] }, { collection_id: [] });
  await list.check();
  catalog.delete(ids[0]);
  catalog.save({ ...at(1), fields: { ...at(1).fields, collection_id: ['SCRLC001'] } });
  expect(list.next(list.kinds())).toBeUndefined();
  await applyChange(catalog, finishing([...list.readyDrafts]));
  expect(at(1).status).toBe('saved');
});

test('a fix that takes judgment goes only to records with the same value', async () => {
  const dates = ['3/4/1922', '3/4/1922', '5/6/1922'];
  const { catalog, list, at } = await holding(...dates.map((date) => ({ date_of_original: [date] })));
  await list.check();
  const problem = list.next(list.kinds(), at(0).id);
  await applyChange(catalog, fixing(problem, problem.finding.fixes[0], list.alike(problem)));
  expect([0, 1, 2].map((place) => at(place).fields.date_of_original[0])).toEqual([
    '1922-03-04',
    '1922-03-04',
    '5/6/1922',
  ]);
});

test('a kept warning stays quiet', async () => {
  const { catalog, list, at } = await holding(...Array(2).fill({ format_of_digital: ['image/jpg'] }));
  await list.check();
  const problem = list.next(list.kinds());
  await applyChange(catalog, keeping(problem, list.alike(problem)));
  await list.check();
  expect(list.kinds()).toEqual([]);
  expect(at(1).fields.format_of_digital).toEqual(['image/jpg']);
});

test('an approved term is no longer proposed', async () => {
  const { catalog, field } = await holding({ subject: ['Mills', 'Canal mules'] }, { subject: ['Canal mules'] });
  addLocalTerm(catalog.folder, 'local-subject', { label: 'Mills' });
  const [proposal, ...others] = await proposals(catalog);
  expect([proposal.value, proposal.ids.length, others]).toEqual(['Canal mules', 2, []]);
  await approve(catalog, field('subject'), proposal);
  expect(await proposals(catalog)).toEqual([]);
});

test('the report counts each item once, and shows gaps between decades', async () => {
  const dates = [['1899-1912'], ['1915?'], []];
  const { catalog } = await holding(...dates.map((date_of_original) => ({ date_of_original })), { collection_id: [] });
  const report = await makeReport(catalog);
  expect(report).toMatchObject({ records: 4, drafts: 1, withErrors: 1, undated: 1 });
  expect(report.decades).toEqual([
    { decade: 1890, count: 2 },
    { decade: 1900, count: 0 },
    { decade: 1910, count: 1 },
  ]);
  expect(report.findings[0]).toMatchObject({ field: 'collection_id', records: 1 });
});

test('one record short is never shown as 100%', () => {
  const completeness = [999, 1].map((filled) => ({ label: 'Title', obligation: 'required', filled }));
  expect(completenessCharts({ items: 1000, completeness })[0].bars.map(({ percent }) => percent)).toEqual([
    '99%',
    '<1%',
  ]);
});

test("the page keeps people's text as text, and prints what all items share once", async () => {
  const { catalog } = await holding({ title: ['<script>alert(1)</script>'] }, { physical_format: ['"><img src=x>'] });
  const { page } = await reportPage(catalog);
  expect(page).not.toMatch(/<script|<img/);
  expect(page).toContain('&lt;script&gt;alert(1)');
  expect(page.match(/SCRLC001/g)).toHaveLength(1);
});

test('a change late in a long text is in view', () => {
  const opening = 'word '.repeat(100);
  const [before, after] = sidesText({ before: [`${opening}mill`], after: [`${opening}dam`] });
  expect([before.slice(-4), after.slice(-3)]).toEqual(['mill', 'dam']);
});
