import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkProfile } from '../../src/rules/check-profile.ts';
import { scratchFolder } from '../support/cli.ts';

test.each([
  ['target: contentDM\nfields: [{ id: a, label: A }]', 'Did you mean "contentdm"?'],
  ['fields: [{ id: a, label: A, map: { qdc: "dcterms:spacial" } }]', 'Did you mean "dcterms:spatial"?'],
  ['fields: [{ id: constructor, label: A }]', 'reserved'],
])('a name that would fail later is found by the check: %s', (lines, words) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'p.yaml'), `id: ours\nname: Ours\n${lines}\n`);
  const { problems } = checkProfile(join(folder, 'p.yaml'), folder);
  expect(problems.map(({ line, message, remedy }) => `${line} ${message} ${remedy}`)).toEqual([
    expect.stringMatching(new RegExp(`^3 .*${words.replace('?', '\\?')}`)),
  ]);
});
