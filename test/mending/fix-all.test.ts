import { expect, test } from 'vitest';
import { fixAll, previewFixes } from '../../src/mending/fix-all.ts';
import { newCatalog } from '../exchange/helpers.ts';

async function faulty() {
  const catalog = await newCatalog();
  const fields = {
    title: ['Mill'],
    format_of_digital: ['image/jpg'],
    language: ['German'],
    date_of_original: ['3/4/22'],
  };
  const { id } = catalog.save({ kind: 'item', status: 'draft', fields });
  return { catalog, fields, now: () => catalog.get(id)?.fields };
}

test('applies only certain fixes, as one batch that can be undone', async () => {
  const { catalog, fields, now } = await faulty();
  const { records, batch } = await fixAll(catalog);
  expect(records).toBe(1);
  expect(now()).toMatchObject({ format_of_digital: ['image/jpeg'], language: ['ger'], date_of_original: ['3/4/22'] });
  expect((await fixAll(catalog)).records).toBe(0);
  await catalog.undoBatch(batch);
  expect(now()).toEqual(fields);
});

test('a preview, narrowed to one field, writes nothing', async () => {
  const { catalog, fields, now } = await faulty();
  const changes = [];
  for await (const fix of previewFixes(catalog, { field: 'language' })) changes.push(...fix.changes);
  expect(changes).toEqual([{ field: 'language', before: ['German'], after: ['ger'] }]);
  expect(now()).toEqual(fields);
  expect((await fixAll(catalog, { rule: 'no-such-rule' })).records).toBe(0);
});
