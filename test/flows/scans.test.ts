import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labelFor, sidesOf } from '../../src/scans/sides.ts';
import { sandbox } from '../support/cli.ts';
import { keys } from '../support/terminal.ts';
import { sitDown } from '../support/typist.ts';

// One white pixel.
const GIF = Buffer.from('47494638396101000100800000ffffff0000002c00000000010001000002024401003b', 'hex');

function withScans(
  files: Record<string, Buffer | string>,
  profile = ['nyheritage', '--set', 'Collection ID=VTP001', '--set', 'Rights=CNE'],
) {
  const box = sandbox();
  box.run(['init', '--profile', ...profile]);
  mkdirSync(join(box.folder, 'scans'));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(box.folder, 'scans', name), bytes);
  const say = (args: string[], ...lines: string[]) =>
    box.run(['new', 'scans', ...args], { input: `${lines.join('\n')}\n` });
  return { ...box, say };
}

test('a folder is walked in natural order, with what its files say, and described scans are skipped', () => {
  const box = withScans({
    'card10.gif': GIF,
    'card2.jpg': GIF,
    'card2.txt': 'Wish you were here.',
    'card3.tif': 'damaged',
  });
  expect(box.say([], 'First', '/save', 'finish').stdout).toContain('card2.jpg, 1 of 3');
  const { stdout } = box.say([], 'Second', '/save', '', 'Third', '/save');
  expect(stdout).toMatch(/card3.tif, 2 of 3[\s\S]*card10.gif, 3 of 3[\s\S]*last scan/);
  const records = box.json(['list']).map(({ fields }) => fields);
  expect(records.map((fields) => fields.file_name[0])).toEqual(['card2.jpg', 'card3.tif', 'card10.gif']);
  expect(records[0]).toMatchObject({ format_of_digital: ['image/gif'], transcript: ['Wish you were here.'] });
  expect(box.say([], '').stdout).toContain('All 3 files have been described already');
});

test("a copy does not hand one file's facts on to the next", () => {
  const box = withScans({ 'a1.gif': GIF, 'a1.txt': 'Hello.', 'a2.tif': 'damaged' });
  box.say([], 'First', '/goto subject', 'Canals', '/save', '2', 'Second', '/save');
  const { fields } = box.json(['list'])[1];
  expect([fields.subject, fields.transcript, fields.format_of_digital]).toEqual([['Canals'], undefined, undefined]);
});

test('scans are skipped under a guideline that has no field for file names', () => {
  const box = withScans({ 'a1.gif': GIF, 'a2.gif': GIF }, ['scdl']);
  box.say([], 'First', '/save', 'finish');
  expect(box.say([], '/quit').stdout).toContain('a2.gif, 2 of 2');
});

test("a postcard's two sides become one record, each with its label and transcript", () => {
  const box = withScans({ 'pc1_back.gif': GIF, 'pc1_back.txt': 'Dear Ma', 'pc1_front.gif': GIF });
  box.say([], 'yes', 'Lock 9', '/save');
  expect(box.json(['show', 'Lock 9']).parts).toEqual([
    { file: 'pc1_front.gif', label: 'Front' },
    { file: 'pc1_back.gif', label: 'Back', transcript: 'Dear Ma' },
  ]);
});

test('pages can be relabeled, transcribed and reordered from the review', () => {
  const box = withScans({ 'd1.gif': GIF, 'd2.gif': GIF, 'd3.gif': GIF });
  const review = box.say(['--compound'], 'Diary', '/review').stdout;
  const line = /(\d+)\. Sides and pages \(3 files\)/.exec(review)[1];
  box.say(
    ['--compound'],
    line,
    '3',
    'change its label',
    'Cover',
    '3',
    'move it up',
    '1',
    'add a tr',
    'Rain.',
    '',
    'done',
    '',
  );
  expect(box.json(['show', 'Diary']).parts).toEqual([
    { file: 'd1.gif', label: 'Page 1', transcript: 'Rain.' },
    { file: 'd3.gif', label: 'Cover' },
    { file: 'd2.gif', label: 'Page 2' },
  ]);
});

test('only names that tell sides or pages apart are grouped', () => {
  const names = [
    'erie001.jpg',
    'erie002.jpg',
    'pc7a.jpg',
    'pc7b.jpg',
    'pc8a.jpg',
    'diary_p1.tif',
    'diary_p2.tif',
    'club.jpg',
  ];
  expect(names.map((name) => sidesOf(name, names).length)).toEqual([1, 1, 2, 2, 1, 2, 2, 1]);
  expect([labelFor('pc7b.jpg', 1, 2), labelFor('diary_p02.tif', 0, 9)]).toEqual(['Back', 'Page 2']);
});

test('a plain name is the front of its "back", but a copy in another format is no side', () => {
  const names = ['pc1_back.tif', 'pc1.tif', 'pc1.jpg'];
  expect(sidesOf('pc1.tif', names)).toEqual(['pc1.tif', 'pc1_back.tif']);
  expect(sidesOf('pc1.jpg', names)).toEqual(['pc1.jpg']);
});

test('a two-sided item is named for both sides, and its draft leads on through the folder', () => {
  const box = withScans({ 'pc1_back.gif': GIF, 'pc1_front.gif': GIF, 'pc2_back.gif': GIF, 'pc2_front.gif': GIF });
  box.say([], 'yes', 'Lock 9');
  const { stdout } = box.run([], { input: '\n/save\n' });
  expect(stdout).not.toContain('Are these files one item?');
  expect(stdout).toContain('Describe the next scan, pc2_front.gif');
  expect(box.json(['list'])[0].fields.identifier).toEqual(['pc1']);
});

test('pages that are not one item are asked about once', () => {
  const box = withScans({ 'd_p1.gif': GIF, 'd_p2.gif': GIF, 'd_p3.gif': GIF });
  const { stdout } = box.say([], 'no', 'First', '/save', '');
  expect(stdout).toContain('d_p2.gif, 2 of 3');
  expect(stdout.match(/Are these files one item/g)).toHaveLength(1);
});

test("a page's transcript is kept when the input ends in the middle of it", () => {
  const box = withScans({ 'd1.gif': GIF, 'd2.gif': GIF });
  const line = /(\d+)\. Sides and pages/.exec(box.say(['--compound'], 'Diary', '/review').stdout)[1];
  box.say(['--compound'], line, '1', 'add a tr', 'Rain all day.');
  box.say(['--compound'], '/save');
  expect(box.json(['show', 'Diary']).parts[0].transcript).toBe('Rain all day.');
});

test('files of one name in two folders are pointed out, not silently skipped', () => {
  const box = withScans({ 'a1.gif': GIF });
  mkdirSync(join(box.folder, 'scans', 'box2'));
  writeFileSync(join(box.folder, 'scans', 'box2', 'a1.gif'), GIF);
  expect(box.say([]).stdout).toMatch(/same name[\s\S]*box2.a1.gif/);
});

test('a file whose name ends like a page that is already listed can be added, by a dragged-in path too', () => {
  const box = withScans({ '1.gif': GIF, '11.gif': GIF, '11.txt': 'Hello.' });
  const line = /(\d+)\. Add sides or pages/.exec(box.say([], 'Card', '/review').stdout)[1];
  box.say([], line, 'add a file', `'${join(box.folder, 'scans', '11.gif')}'`, 'done', '/save');
  expect(box.json(['show', 'Card']).parts).toEqual([
    { file: '1.gif', label: 'Front' },
    { file: '11.gif', label: 'Back', transcript: 'Hello.' },
  ]);
});

test('the last scan is not offered once a colleague has described it', async () => {
  const box = withScans({ 'a1.gif': GIF, 'a2.gif': GIF });
  const person = sitDown(box, ['new', 'scans']);
  await person.answer('Title', 'First');
  box.run(['add', '--set', 'Title=Second', '--set', 'File Name=a2.gif']);
  person.type(keys('ctrl-s', 'ctrl-s'));
  await person.on('That was the last scan.', keys('ctrl-c'));
  await person.exited;
  expect(box.json(['list'])).toHaveLength(2);
});
