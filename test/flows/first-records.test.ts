import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { ENTER, list, one, sitDown, TAB } from '../support/typist.ts';

const SHARED_CELLS = {
  'Collection ID': 'VZS001',
  'Holding Institution': 'Saranac Free Library',
  'Contact Information': '109 Main Street, Saranac Lake, NY 12983',
  'Publisher of Digital': 'Saranac Free Library',
  'Digital Collection': 'Cure Colleges of Saranac Lake',
  'Library Council': 'Northern New York Library Network',
  Rights: 'Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/',
  'Citation Information': 'https://nyheritage.org/citation-information',
};

const COLUMNS =
  `Title|Description|Creator|Subject|Location|Contributors|Publisher of Original|Date of Original|Hidden Date
Physical Format|Physical Description|Local Location|Relation|Type|Language|Format of Digital|Identifier|Collection ID
Holding Institution|Contact Information|Publisher of Digital|Date of Digital|Digital Collection|Library Council|Notes
Rights|Citation Information|Technical Data|Transcript|Latitude|Longitude|File Name`.split(/[|\n]/);

test('from the first question to a CONTENTdm file, by keystrokes alone', async () => {
  const box = sandbox();
  let person = sitDown(box, []);
  const menu = await person.waitFor('Which guideline');
  person.type(/(\d) {2}New York Heritage/.exec(menu)[1]);
  await person.on('What is your name?', one('AB'));
  await person.answerAll([
    ['Holding Institution', one('Saranac Free Library')],
    ['Contact Information', one(SHARED_CELLS['Contact Information'])],
    ['Publisher of Digital', TAB + ENTER + ENTER],
    ['Library Council', one('NNYLN')],
    ['Digital Collection', one('Cure Colleges of Saranac Lake')],
    ['Collection ID', one('VZS001')],
    ['Rights', one('not evaluated')],
    ['Technical Data', ENTER],
  ]);
  await person.on('Use these for every item', ENTER);
  await person.on('What would you like to do?', ENTER);

  await person.answerAll([
    ['Title', one('Park Ave. #167 Westhoff House')],
    ['Description', one('A house with sleeping porches.')],
    ['Creator', list('unknown')],
    ['Contributors', ENTER],
    ['Publisher of Original', ENTER],
    ['Date of Original', one('abt 1920')],
    ['Type', list('still')],
    ['Physical Format', 'black and wite fotographs'],
  ]);
  await person.on('› Black-and-white photographs', ENTER);
  await person.answerAll([
    ['Physical Description', ENTER],
    ['Subject', list('Saranac Lake (N.Y.) - Building, structures, etc.', 'Sanatoriums')],
    ['Location', list('Saranac Lake - Franklin County - New York')],
    ['Language', ENTER],
    ['Transcript', ENTER],
    ['File Name', one('sfl85113.jpg')],
    ['Identifier', one('85.113')],
    ['Format of Digital', one('jpeg')],
    ['Date of Digital', one('July 1, 2004')],
  ]);
  await person.on('Save this record', ENTER);
  await person.on('Saved "Park Ave. #167 Westhoff House"', ENTER);

  await person.answerAll([
    ['Title', one('Margaret Carter oral history interview')],
    ['Description', `She recalls the cure cot${keys('ctrl-c')}`],
  ]);
  expect((await person.exited).exitCode).toBe(0);
  expect(person.screen()).toContain('Your draft is saved');

  person = sitDown(box, []);
  await person.on('Carry on with "Margaret Carter', ENTER);
  await person.answerAll([
    ['Description', one('tages.')],
    ['Creator', list('Carter, Margaret, 1921- (Narrator)')],
    ['Contributors', `John Smith (Interviewer)${TAB}${ENTER}`],
    ['Publisher of Original', ENTER],
    ['Date of Original', one('the 15th of September 1987')],
    ['Type', list('sound')],
    ['Physical Format', one('oral histries')],
    ['Physical Description', one('sound cassette; 40 min.')],
    ['Subject', list('Tuberculosis')],
    ['Location', ENTER],
    ['Language', list('English')],
    ['Transcript', one('We slept outside all winter.')],
    ['File Name', one('carter001.mp3')],
    ['Identifier', one('carter001')],
    ['Format of Digital', one('audio/mpeg')],
    ['Date of Digital', one('2020')],
  ]);
  await person.on('Save this record', ENTER);
  await person.on('Saved "Margaret Carter', keys('ctrl-c'));
  await person.exited;

  expect(box.run(['export', '--out', 'upload.txt']).status).toBe(0);
  const rows = readFileSync(join(box.folder, 'upload.txt'), 'utf8').split('\r\n');
  const row = (cells) => COLUMNS.map((column) => ({ ...SHARED_CELLS, ...cells })[column] ?? '');
  expect(rows.map((line) => line.split('\t'))).toEqual([
    COLUMNS,
    row({
      Title: 'Park Ave. #167 Westhoff House',
      Description: 'A house with sleeping porches.',
      Creator: 'unknown',
      Subject: 'Saranac Lake (N.Y.) - Building, structures, etc.; Sanatoriums',
      Location: 'Saranac Lake - Franklin County - New York',
      'Date of Original': '1920?',
      'Hidden Date': '1920',
      'Physical Format': 'Black-and-white photographs',
      Type: 'Still Image',
      'Format of Digital': 'image/jpeg',
      Identifier: '85.113',
      'Date of Digital': '2004-07-01',
      'File Name': 'sfl85113.jpg',
    }),
    row({
      Title: 'Margaret Carter oral history interview',
      Description: 'She recalls the cure cottages.',
      Creator: 'Carter, Margaret, 1921- (Narrator)',
      Subject: 'Tuberculosis',
      Contributors: 'Smith, John (Interviewer)',
      'Date of Original': '1987-09-15',
      'Hidden Date': '1987-09-15',
      'Physical Format': 'Oral histories',
      'Physical Description': 'sound cassette; 40 min.',
      Type: 'Sound',
      Language: 'eng',
      'Format of Digital': 'audio/mpeg',
      Identifier: 'carter001',
      'Date of Digital': '2020',
      Transcript: 'We slept outside all winter.',
      'File Name': 'carter001.mp3',
    }),
  ]);
  expect(box.json(['list', '--drafts'])).toEqual([]);
});
