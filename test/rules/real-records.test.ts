import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { openSource } from '../../src/exchange/import/open.ts';
import { fold } from '../../src/support/text.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { enter, shipped } from './setup.ts';

describe.skipIf(lacksShared())('values from real records', () => {
  const cells: [column: string, text: string][] = [];
  const valuesOf = (column: RegExp) => [
    ...new Set(cells.filter(([name]) => column.test(name)).map(([, text]) => text.trim())),
  ];

  beforeAll(async () => {
    for (const name of readdirSync(sharedPath('records')).filter((file) => !file.endsWith('.md'))) {
      const source = await openSource(sharedPath('records', name), {}, (heading) => /title/i.test(heading));
      for await (const row of source.rows()) for (const [column, [text = '']] of row.cells) cells.push([column, text]);
    }
  }, 120_000);

  test('an undamaged title is flagged only for a leading article or enclosing brackets', async () => {
    const context = await shipped('nyheritage');
    const titles = valuesOf(/^(dc\w*:)?title$/i);
    const flagged = titles.filter((title) =>
      enter(context, 'Title', title).left.some(([, rule]) => !/^(text-|html-entity)/.test(rule ?? '')),
    );
    expect(titles.length).toBeGreaterThan(3000);
    expect(flagged).toEqual(titles.filter((title) => /^["“[]?(the|an?) |^\[[^\]]*\]\.?$/i.test(title)));
  });

  test.each([
    ['binghamton', 'Title', /^(dc\w*:)?title$/i],
    ['wabash', 'Description', /^(dc\w*:)?description$/i],
    ['scdl', 'Subject', /^(dc\w*:)?subject$/i],
  ])('settling %s %s loses and adds no word', async (id, name, column) => {
    const context = await shipped(id);
    const words = (text: string) => [...new Set(fold(text).split(' '))].join(' ');
    const values = valuesOf(column);
    expect(values.length).toBeGreaterThan(2000);
    expect(values.filter((value) => words(enter(context, name, value).value) !== words(value))).toEqual([]);
  });

  test.each([
    ['Language', /^(dc\w*:)?language$/i, /./],
    ['Format of Digital', /format/i, /^(image|audio|video|application)\/\w+;?$|^(jpe?g|tiff?)$/i],
    ['Type', /type/i, /^((still ?)?images?|text|sound)(; ?still ?image)?;?$/i],
  ])('every %s that names a real one settles with no error', async (name, column, wanted) => {
    const context = await shipped('nyheritage');
    const values = valuesOf(column).filter((value) => wanted.test(value));
    expect(values.length).toBeGreaterThan(4);
    expect(
      values.filter((value) => enter(context, name, value).left.some(([severity]) => severity === 'error')),
    ).toEqual([]);
  });

  test('every rights address is kept as it is', async () => {
    const context = await shipped('bigsky');
    const addresses = valuesOf(/rights/i).filter((value) =>
      /^https?:\S+(rightsstatements|creativecommons)\S+$/.test(value),
    );
    expect(addresses.length).toBeGreaterThan(3);
    for (const address of addresses) expect(enter(context, 'rights', address).value).toBe(address);
  });
});
