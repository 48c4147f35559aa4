import { expect, test } from 'vitest';
import { fixAll } from '../../src/mending/fix-all.ts';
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

test('fixes only the kind of record that is named', async () => {
  const { catalog, fields, now } = await faulty();
  expect((await fixAll(catalog, { kind: 'collection' })).records).toBe(0);
  expect(now()).toEqual(fields);
  expect((await fixAll(catalog, { kind: 'item' })).records).toBe(1);
});
