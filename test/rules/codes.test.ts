import { describe, expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { enter, madeUp, under } from './setup.ts';

function offered(rule: object, typed: string, fields = {}) {
  const context = madeUp({ x: { rules: [rule] }, file: {} });
  return choicesFor(requireField(context.profile, 'x'), typed, fields, context).items.map(({ values }) => values[0]);
}

describe('languages', () => {
  const FORMS = { 'iso639-1': 'de', 'iso639-2': 'ger', 'iso639-3': 'deu', name: 'German' };
  test.each(Object.entries(FORMS))('every name and code becomes %s', (write, written) => {
    for (const typed of ['German', 'german', 'de', 'DE', 'de-AT', 'ger', 'Ger', 'deu', 'Deutsch']) {
      expect(under({ kind: 'language', write }, typed)).toEqual([written]);
    }
  });

  test.each([
    ['iso639-3', 'Hutterite German', ['geh']],
    ['iso639-3', 'Kootenai', ['kut']],
    ['iso639-3', 'Salish', ['Salish', expect.arrayContaining(['error', 'fla'])]],
    ['iso639-2', 'Old English', ['ang']],
    ['name', 'flemish', ['Flemish']],
    ['name', 'Kurmanji Kurdish (roman script)', ['Kurmanji Kurdish (roman script)']],
    ['iso639-1', 'Cherokee', ['chr', ['hint', 'language-no-code']]],
    ['name', 'abc', ['abc', ['warning', 'language-form', 'Ambala Ayta']]],
    ['iso639-2', 'Ga', ['Ga', ['error', 'language-form', 'gaa', 'gle']]],
    ['iso639-2', 'Mandarin', ['Mandarin', ['error', 'language-unknown', 'chi']]],
    ['iso639-2', 'English and German', ['English and German', ['error', 'terms-joined', 'eng; ger']]],
  ])('%s: %s', (write, typed, result) => {
    expect(under({ kind: 'language', write }, typed, { repeatable: true })).toEqual(result);
  });

  test('choices are in the written form, and a right code is never outranked', () => {
    expect(offered({ kind: 'language', write: 'iso639-2' }, 'itlian')[0]).toBe('ita');
    expect(offered({ kind: 'language', write: 'iso639-3' }, 'hutter')[0]).toBe('geh');
    expect(offered({ kind: 'language', write: 'iso639-3' }, 'cro').slice(0, 2)).toEqual(['cro', 'hrv']);
    expect(offered({ kind: 'language', write: 'iso639-1' }, '')[0]).toBe('en');
  });
});

describe('media types', () => {
  test.each([
    [{}, 'Image/JPG', ['image/jpeg']],
    [{}, '.TIF', ['image/tiff']],
    [{}, 'video/x-ms-wmv', ['video/x-ms-wmv']],
    [{}, 'audio/mp3', ['audio/mpeg']],
    [{ accept: ['audio/mp3'] }, 'audio/mp3', ['audio/mp3', ['hint', 'media-type-unregistered', 'audio/mpeg']]],
    [{}, 'TIFF; 400 dpi', ['TIFF; 400 dpi', ['error', 'media-type-unknown', 'image/tiff']]],
    [{}, 'image/gif; pdf', ['image/gif; pdf', ['error', 'only-one', 'image/gif', 'application/pdf']]],
    [{}, 'image/zzz', ['image/zzz', ['error', 'media-type-unknown']]],
    [{ allowUnlisted: true }, 'image/zzz', ['image/zzz', ['hint', 'media-type-unknown']]],
    [{ allowUnlisted: true }, 'text/tif', ['text/tif', ['warning', 'media-type-unknown', 'image/tiff']]],
    [{ position: 'first' }, 'pdf 4MB', ['application/pdf 4MB']],
    [{ position: 'anywhere' }, 'Needs a PDF reader', ['Needs a PDF reader']],
    [{ position: 'first' }, 'image/gif 4kB', ['image/gif 4kB']],
    [{ position: 'first' }, 'tiff; Epson; 600 ppi', ['image/tiff; Epson; 600 ppi']],
    [{ position: 'first' }, 'Epson; tiff', ['Epson; tiff', ['warning', 'media-type-missing', 'image/tiff; Epson']]],
  ])('%j %s', (options, typed, result) => {
    expect(under({ kind: 'media-type', ...options }, typed)).toEqual(result);
  });

  test("the file's own type is listed first, then the common ones", () => {
    const rule = { kind: 'media-type', fileField: 'file' };
    expect(offered(rule, '', { file: ['a.PDF'] }).slice(0, 3)).toEqual(['application/pdf', 'image/jpeg', 'image/tiff']);
    expect(offered(rule, 'video')[0]).toBe('video/mp4');
  });
});

describe('standard numbers', () => {
  test.each([
    ['isbn', '978-0-306-40615-7'],
    ['isbn', '080442957X'],
    ['issn', '2434-561X'],
    ['ismn', '979-0-2600-0043-8'],
    ['ismn', 'M-2306-7118-7'],
  ])('%s %s passes, and fails with any one digit changed', (scheme, number) => {
    const rule = { kind: 'standard-number', scheme };
    expect(under(rule, number)).toEqual([number]);
    for (const { 0: digit, index } of number.matchAll(/\d/g)) {
      expect(under(rule, number.slice(0, index) + ((Number(digit) + 1) % 10) + number.slice(index + 1))).toHaveLength(
        2,
      );
    }
  });

  test('a prefix is dropped, a note is kept, and a wrong length is an error', () => {
    expect(under({ kind: 'standard-number', scheme: 'isbn' }, 'ISBN-10: 080442957x (pbk.)')).toEqual([
      '080442957X (pbk.)',
    ]);
    expect(under({ kind: 'standard-number', scheme: 'issn' }, '03785955')).toEqual(['0378-5955']);
    expect(under({ kind: 'standard-number', scheme: 'isbn' }, '12345')[1]).toEqual(['error', 'number-shape']);
  });
});

describe('file names are never changed unasked', () => {
  const rule = { kind: 'file-name', maxLength: 12, digits: 3 };
  test.each([
    ['erie-1_001.jp2', []],
    ['café 1 (b).jpg', [['warning', 'file-characters', 'cafe_1_b.jpg']]],
    ['C:\\scans\\a.tif', [['warning', 'file-folder', 'a.tif']]],
    ['erie001', [['warning', 'file-extension']]],
    ['erie1.jpg', [['hint', 'leading-zeros', 'erie001.jpg']]],
    ['averyverylongname.jpg', [['warning', 'too-long']]],
  ])('%s', (typed, left) => {
    expect(under(rule, typed)).toEqual([typed, ...left]);
  });

  test('a local identifier gets only a hint', () => {
    expect(under({ kind: 'identifier' }, 'erie 12')).toEqual(['erie 12', ['hint', 'identifier-characters', 'erie12']]);
  });

  test('the marks between numbers are never taken out', () => {
    expect(under({ kind: 'identifier' }, '85.113')).toEqual(['85.113']);
    expect(under({ kind: 'identifier' }, '12-3')).toEqual(['12-3', ['hint', 'identifier-characters']]);
  });

  const context = madeUp(
    { x: { rules: [{ kind: 'coded-name', codes: 'owners' }] } },
    { lists: { owners: { title: 'Owners', terms: [{ label: 'Town Museum', codes: ['tm'] }] } } },
  );
  test.each([
    ['tm-00012.tif', []],
    ['tm-1913-00012_page-2.tif', []],
    ['tm-cards-00012.tif - tm-cards-00015.tif', []],
    [
      'tm-cards-00012.tif - tm-cards-15.tif',
      [['warning', 'coded-name-number', 'tm-cards-00012.tif - tm-cards-00015.tif']],
    ],
    ['TM-cards-00012.tif', [['warning', 'coded-name-code', 'tm-cards-00012.tif']]],
    ['TM cards 12.tif', [['warning', 'coded-name', 'tm-cards-00012.tif']]],
    ['erie001.jpg', [['warning', 'coded-name']]],
    ['tm_cards_00012.tif', [['warning', 'coded-name', 'tm-cards-00012.tif']]],
    ['tm-00012', [['hint', 'file-extension']]],
  ])('%s', (typed, left) => {
    expect(enter(context, 'x', typed)).toMatchObject({ value: typed, left });
  });
});

test.each([
  ['JMS 2008-01-28', 'JMS 2008-01-28', []],
  ['J.M.S., January 28, 2008', 'J.M.S. 2008-01-28', []],
  ['JMS', 'JMS', [['warning', 'stamp', 'JMS 2026-06-15']]],
  ['2008-01-28', '2008-01-28', [['warning', 'stamp', 'AB 2008-01-28']]],
  ['JMS 2008-02-30', 'JMS 2008-02-30', [['error', 'date-impossible']]],
])('the stamp %s', (typed, value, left) => {
  const context = madeUp({ x: { rules: [{ kind: 'stamp' }] } }, {}, { initials: 'AB' });
  expect(enter(context, 'x', typed)).toMatchObject({ value, left });
});

test('a date of scanning that is too early gets a hint', () => {
  expect(under({ kind: 'date', earliest: 1970 }, '1921')).toEqual(['1921', ['hint', 'date-too-early']]);
  expect(under({ kind: 'date', earliest: 1970 }, '1970')).toEqual(['1970']);
});

test('Gullah is known by the names that its speakers use', () => {
  expect(under({ kind: 'language', write: 'name' }, 'Geechee')).toEqual(['Geechee']);
  expect(under({ kind: 'language', write: 'iso639-3' }, 'Gullah')).toEqual(['gul']);
});
