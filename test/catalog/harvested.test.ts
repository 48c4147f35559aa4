import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';

const sets = (fields) => Object.entries(fields).flatMap(([name, value]) => ['--set', `${name}=${value}`]);

test("a collection added without questions takes its extent, years and decades from the catalog's items", () => {
  const { run, json } = sandbox();
  run(['init', '--profile', 'nyheritage', ...sets({ 'Collection ID': 'VTP001', Rights: 'CNE' })]);
  run(['add', ...sets({ Title: 'Mill', 'File Name': 'a001.jpg', 'Date of Original': 'abt 1920' })]);
  run(['add', ...sets({ Title: 'Dam', 'File Name': 'a002.jpg', 'Date of Original': '1895' })]);
  const given = sets({ 'Collection Title': 'Fonda views', Abstract: 'Views.', 'Scope and Content': 'Two views.' });
  expect(json(['add', '--kind', 'collection', ...given])).toMatchObject({
    status: 'saved',
    fields: { extent: ['2 items'], dates_of_original: ['1895-1920'], time_periods: ['1890s', '1920s'] },
  });
});
