import { expect, test } from 'vitest';
import { loadProfile } from '../../src/profile/load.ts';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { ENTER, sitDown } from '../support/typist.ts';

const FIRST_POSTCARD = {
  Title: 'Lock 9',
  Description: 'A boat enters the lock.',
  Creator: 'unknown',
  Subject: 'Canals',
  'Date of Original': '1910',
  Type: 'Still Image',
  'Physical Format': 'Postcards',
  'Physical Description': 'postcard; color; 3 x 5 in. (7.7 x 12.7 cm.)',
  'File Name': 'erie009.jpg',
  Identifier: 'erie009',
  'Format of Digital': 'image/jpeg',
  'Date of Digital': '2024-05',
  'Collection ID': 'VTP001',
  'Holding Institution': 'Canal Museum',
  'Contact Information': '1 Lock Street, Fonda, NY 12068',
  'Publisher of Digital': 'Canal Museum',
  'Digital Collection': 'Canal Views',
  'Library Council': 'CDLC',
  Rights: 'No Copyright - United States',
  'Technical Data': '600 dpi',
};

// docs/benchmarks.md states this count.
test('a later postcard, with its own date and an added subject, takes 30 keys beyond its title and description', async () => {
  const box = sandbox();
  const { fields } = await loadProfile('nyheritage');
  const sets = (ask) =>
    fields
      .filter((field) => field.ask === ask && FIRST_POSTCARD[field.label])
      .flatMap(({ label }) => ['--set', `${label}=${FIRST_POSTCARD[label]}`]);
  box.run(['init', '--profile', 'nyheritage', ...sets('once')]);
  box.run(['add', ...sets('item')]);

  const again = sitDown(box, ['new', '--from', 'Lock 9']);
  const [title, description] = ['Lock 10', 'Mules rest on the towpath.'];
  // The last Enter is "Describe another like this", which is offered first once it has been chosen.
  const typed = `${title}${ENTER}${description}${ENTER.repeat(4)}1912?${ENTER.repeat(4)}Mules${ENTER.repeat(9)}${ENTER}${ENTER}`;
  await again.answer('Title', `${typed}Lock 11${keys('ctrl-c')}`);
  await again.exited;

  expect(typed.length - title.length - description.length).toBe(30);
  expect(box.json(['list', '--drafts'])[0].fields).toMatchObject({ title: ['Lock 11'], file_name: ['erie011.jpg'] });
  const record = box.json(['list'])[1].fields;
  const unfilled = fields.filter(
    ({ id, obligation }) => ['required', 'recommended'].includes(obligation) && !record[id],
  );
  expect(unfilled).toEqual([]);
  expect(record).toMatchObject({
    title: [title],
    description: [description],
    hidden_date: ['1912'],
    subject: ['Canals', 'Mules'],
    file_name: ['erie010.jpg'],
    identifier: ['erie010'],
  });
});
