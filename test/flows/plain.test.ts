import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';

function newYork() {
  const box = sandbox();
  box.run([
    'init',
    '--profile',
    'nyheritage',
    '--set',
    'Collection ID=VTP001',
    '--set',
    'Rights=Copyright Not Evaluated',
  ]);
  const say = (args: string[], ...lines: string[]) =>
    box.run(args, { input: lines.map((line) => `${line}\n`).join('') });
  return { ...box, say };
}

describe('plain mode', () => {
  test('a pipe gets it unasked, with no escape codes, and quick mode asks only what is required', () => {
    const box = newYork();
    const { status, stdout } = box.say(['new', '--quick'], 'Old mill', 'mill001.jpg', '');
    expect(status).toBe(0);
    expect(stdout).not.toContain('\x1b');
    expect(stdout.match(/^.* \(required, \d of 2\)$/gm)).toEqual([
      'Title (required, 1 of 2)',
      'File Name (required, 2 of 2)',
    ]);
    expect(box.json(['list'])[0].fields).toMatchObject({ title: ['Old mill'], file_name: ['mill001.jpg'] });
  });

  test('has fixes, search, help, back and the review', () => {
    const box = newYork();
    const { stdout } = box.say(
      ['new'],
      ...['The old mill', '1', '?', '/back', 'Old mill at Fonda'],
      ...['/goto date of original', 'Sept 15 1917', 'photo', '', '', '/search tintipe', '1'],
      ...['/goto subject', 'Mills; Rivers; Barns', '/up 3', '/remove 1', '/review', 'file name', 'mill001.jpg', ''],
    );
    expect(stdout).toContain('What Fieldwise checks');
    expect(stdout).toContain('Will be written as  1917-09-15');
    expect(box.json(['list'])[0].fields).toMatchObject({
      title: ['Old mill at Fonda'],
      date_of_original: ['1917-09-15'],
      type: ['Still Image'],
      physical_format: ['Tintypes'],
      subject: ['Barns', 'Rivers'],
      file_name: ['mill001.jpg'],
    });
  });

  test('input that ends midway leaves a draft, which the next start offers', () => {
    const box = newYork();
    expect(box.say(['new'], 'Old mill', '/lines', 'First line', 'Second').stderr).toContain('Your draft is saved');
    expect(box.json(['list', '--drafts'])[0].fields.description).toEqual(['First line\nSecond']);
    expect(box.say(['new'], '', '/goto file name', 'mill001.jpg', '/save').stdout).toContain(
      'Carry on with "Old mill"',
    );
    expect(box.json(['list'])).toHaveLength(1);
    expect(box.json(['list', '--drafts'])).toEqual([]);
  });

  test('looking through the questions leaves no draft', () => {
    const box = newYork();
    box.say(['new'], '', '', '', '/quit');
    expect(box.json(['list', '--drafts'])).toEqual([]);
  });

  test('a record with errors is saved as a draft, and edit finishes it', () => {
    const box = newYork();
    expect(box.say(['new'], 'Old mill', '/save').stdout).toContain('as a draft');
    box.say(['edit', 'Old mill', 'file name'], 'mill001.jpg', '');
    expect(box.json(['list'])[0].fields.file_name).toEqual(['mill001.jpg']);
  });

  test('a title that another record has is an error', () => {
    const box = newYork();
    box.run(['add', '--set', 'Title=Old mill', '--set', 'File Name=mill001.jpg']);
    expect(box.say(['new', '--quick'], 'old MILL').stdout).toMatch(/Error: .*(already|another)/i);
  });

  test('the rights helper leads to a statement', () => {
    const box = newYork();
    const { stdout } = box.say(['new'], 'Old mill', '/goto rights', '/search', '1', '1', '1910', '', '/save');
    expect(stdout).toContain('not legal advice');
    expect(box.json(['list', '--drafts'])[0].fields.rights[0]).toContain('/NoC-US/');
  });

  test('a copy takes all but the unique fields, and continues their numbers', () => {
    const box = newYork();
    const sets = [
      'Title=Lock 9',
      'Subject=Canals',
      'File Name=erie009.jpg',
      'Identifier=erie009',
      'Date of Original=1910',
    ];
    box.run(['add', ...sets.flatMap((each) => ['--set', each])]);
    box.say(['new', '--from', 'erie009'], 'Lock 10', '/save');
    const [first, second] = box.json(['list']);
    expect(second.fields).toEqual({
      ...first.fields,
      title: ['Lock 10'],
      file_name: ['erie010.jpg'],
      identifier: ['erie010'],
    });
  });

  test('a template fills in its values, which are then not asked', () => {
    const box = newYork();
    box.run(['defaults', '--template', 'postcards', '--set', 'Type=Still Image', '--set', 'Physical Format=Postcards']);
    const { stdout } = box.say(['new', '--template', 'Postcards'], 'Old mill', '', '', '', '', '', '/save');
    expect(stdout).toMatch(/Date of Original \(.*\n[\s\S]*Physical Description \(/);
    expect(stdout).not.toContain('Physical Format (');
    expect(box.json(['list', '--drafts'])[0].fields.physical_format).toEqual(['Postcards']);
  });

  test("a collection's record is worked out from its items, and can be exported", () => {
    const box = newYork();
    box.run(['defaults', '--set', 'Digital Collection=Canal Views']);
    for (const [number, date] of ['1905', '1921', '1928'].entries()) {
      const sets = [
        `Title=Lock ${number}`,
        `File Name=erie00${number}.jpg`,
        `Date of Original=${date}`,
        'Subject=Canals',
      ];
      box.run(['add', ...sets.flatMap((each) => ['--set', each])]);
    }
    box.say(
      ['new', '--kind', 'collection', '--quick'],
      '',
      'Views of the canal.',
      'Three postcards of locks.',
      '/save',
    );
    const [{ fields }] = box.json(['list', '--kind', 'collection']);
    expect(fields).toMatchObject({ collection_title: ['Canal Views'], extent: ['3 items'], subjects: ['Canals'] });
    expect(fields.time_periods.join(', ')).toBe('1900s, 1920s');
    box.run(['add', '--set', 'Title=Lock 4', '--set', 'File Name=erie004.jpg']);
    expect(box.run(['export', '--kind', 'collection', '--format', 'csv']).stdout).toContain('4 items');
  });

  test('a mistyped command, and words only searched for, do not become the answer', () => {
    const box = newYork();
    const lines = ['Old mill', '/bakc', '/back', '/search mill', '/goto rights', '/search public', '/goto file name'];
    expect(box.say(['new'], ...lines, 'a.jpg', '/save').stdout).toContain('There is no command /bakc');
    const [{ fields }] = box.json(['list']);
    expect([fields.title, fields.description]).toEqual([['Old mill'], undefined]);
    expect(fields.rights[0]).toContain('Not Evaluated');
  });

  test('a number is the answer where it could be one, and a list keeps its numbers for a second value', () => {
    const box = newYork();
    const identified = (title: string, answer: string) =>
      box.say(['new'], title, '/goto type', '2', '1', '/goto file name', `${title}.jpg`, answer, '/save');
    identified('mill', '/1');
    box.run(['delete', 'mill']);
    expect(identified('lock', '1').stdout).toContain('Type /1 for: lock');
    expect(box.json(['list'])[0].fields).toMatchObject({ identifier: ['1'], type: ['Text', 'Still Image'] });
    box.run(['restore', 'mill']);
    expect(box.json(['show', 'mill']).fields.identifier).toEqual(['mill']);
  });

  test("a script's answers are not thrown out by a warning or by an old draft", () => {
    const box = newYork();
    box.say(['new'], 'Left over');
    box.say(['new'], 'The old mill', 'A view of it.', '/goto file name', 'a.jpg', '/save');
    expect(box.json(['list'])[0].fields).toMatchObject({ title: ['The old mill'], description: ['A view of it.'] });
    expect(box.json(['list', '--drafts'])[0].fields.title).toEqual(['Left over']);
  });

  test('a long text is not read out whole', () => {
    const box = newYork();
    const { stdout } = box.say(['new'], 'Old mill', 'word '.repeat(1000), '/back', '/review');
    expect(stdout.match(/… \(1,000 words in all\)/g)).toHaveLength(2);
  });

  test('a draft goes on in quick mode, or with its template', () => {
    const box = newYork();
    box.say(['new', '--quick'], 'Old mill');
    expect(box.say([], '', 'a.jpg', '').stdout).toContain('File Name (required, 2 of 2)');
    box.run(['defaults', '--template', 'cards', '--set', 'Description=A card.']);
    box.say(['new', '--template', 'cards'], 'Lock 9');
    expect(box.say(['new'], '', '/back').stdout).toMatch(/Creator \(.*[\s\S]*Title \(/);
  });

  test('a template can be removed in the settings', () => {
    const box = newYork();
    box.run(['defaults', '--template', 'cards', '--set', 'Description=A card.']);
    box.say([], 'settings', 'remove a template', '2');
    expect(box.say(['new', '--template', 'cards']).status).toBe(2);
  });

  test('a mistyped command is named, and does not open the home menu', () => {
    const { status, stderr } = sandbox().run(['exprot']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean export?')]);
  });
});
