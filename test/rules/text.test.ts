import { describe, expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { enter, madeUp, under } from './setup.ts';

const PHRASES = { kind: 'openings', phrases: ['Box:', 'Is Part Of:', 'Local note:'] };

describe('good values are left alone', () => {
  test.each([
    [{ kind: 'no-article' }, ['A. J. Smith', 'Theater row', 'A & P store', 'A B C primer', 'A to Z', 'The', 'Anchor']],
    [{ kind: 'no-brackets' }, ['Greetings from [Troy]', '[Troy] and [Utica]']],
    [
      { kind: 'capitals' },
      ['iPod', '3 blind mice', 'img001.jpg', 'https://example.org', '«Été»', 'Old Mill Road Bridge'],
    ],
    [{ kind: 'final-period' }, ['Who?', 'He said "go."', 'See https://example.org/a', 'Mill (burned.)']],
    [{ kind: 'spaced-colon' }, ['Joy : a guide', 'Lunch at 10:30', 'See http://example.org', 'lcdl:41971']],
    [{ kind: 'dashes' }, ['Ireland--History', 'War, 1939-1945', 'Smith, John, 1916---Diaries', 'Right-of-way']],
    [{ kind: 'placeholder' }, ['Unknown man on horseback', 'Nancy']],
    [{ kind: 'no-html', allow: ['br'] }, ['a<br>b', '<illegible>', '<a word is missing>', 'x < y > z']],
    [{ kind: 'url-semicolon' }, ['Aid; http://example.org', 'http://example.org/a;jsessionid=1']],
    [{ kind: 'url' }, ['http://example.org/a:1?b=c']],
    [{ kind: 'url', anyScheme: true }, ['urn:isbn:0451450523']],
    [{ kind: 'email' }, ["o'neil@mail.example.org"]],
    [{ kind: 'dimensions' }, ['3 x 5 in. (7.7 x 12.7 cm.)', '2 in color', '33 1/3 rpm', 'marked "Class of 1912"']],
    [{ kind: 'length', sentences: 2 }, ['Papers of Mrs. J. B. Long of St. Paul. Mostly letters.']],
    [{ ...PHRASES, ordered: true }, ['Is Part of: Papers', 'Box: 2. Local note: torn', 'Note: none']],
  ])('%j', (rule, values) => {
    for (const value of values) expect(under(rule, value)).toEqual([value]);
  });
});

test.each([
  [{ kind: 'capitals' }, '"old" mill', '"Old" mill'],
  [{ kind: 'capitals' }, 'écluse', 'Écluse'],
  [{ kind: 'final-period' }, 'Miners at the pit,', 'Miners at the pit.'],
  [{ kind: 'spaced-colon' }, 'Joy: a guide :its use', 'Joy : a guide : its use'],
  [{ kind: 'dashes' }, 'Roads -- Ohio—Maps', 'Roads--Ohio--Maps'],
  [{ kind: 'dashes' }, 'War, 1939–1945—Veterans', 'War, 1939-1945--Veterans'],
  [{ kind: 'dashes', spaced: true }, 'One--Two', 'One -- Two'],
  [{ kind: 'placeholder', instead: 'unknown' }, '[Unknown]', 'unknown'],
  [{ kind: 'one-line' }, 'Dear Ma,\r\n\r\n\tAll well', 'Dear Ma, All well'],
  [{ kind: 'one-line', lineBreak: '<br>' }, 'Library\nTroy', 'Library<br>Troy'],
  [
    { kind: 'url-semicolon' },
    'www.example.org; 555-1212; http://example.org;',
    'www.example.org ; 555-1212; http://example.org',
  ],
  [PHRASES, 'ispartof:Papers. local note: torn', 'Is Part Of: Papers. Local note: torn'],
])('a change of form is made on Enter: %j %j', (rule, typed, written) => {
  expect(under(rule, typed)).toEqual([written]);
});

test.each([
  [{ kind: 'no-article' }, 'The old mill', ['warning', 'leading-article', 'Old mill']],
  [{ kind: 'no-article' }, '"An iPod"', ['warning', 'leading-article', '"iPod"']],
  [{ kind: 'no-article', articles: ['le'] }, 'Le moulin', ['warning', 'leading-article', 'Moulin']],
  [{ kind: 'no-brackets' }, '[Main Street].', ['warning', 'brackets', 'Main Street.']],
  [
    { kind: 'capitals', style: 'sentence' },
    'Joy of Metadata : A Guide',
    ['hint', 'sentence-case', 'Joy of metadata : a guide'],
  ],
  [{ kind: 'dashes', severity: 'error' }, 'Troy - History', ['hint', 'other-dash', 'Troy--History']],
  [{ kind: 'placeholder' }, 'N/A', ['warning', 'placeholder', '']],
  [{ kind: 'placeholder', instead: 'unknown' }, '???', ['warning', 'placeholder', 'unknown']],
  [{ kind: 'no-html' }, '<p>The <i>Titanic</i></p><p>sank</p>', ['warning', 'html-tags', 'The Titanic sank']],
  [{ kind: 'url' }, 'www.example.org', ['warning', 'not-url', 'https://www.example.org']],
  [{ kind: 'url' }, 'javascript:alert(1)', ['warning', 'not-url']],
  [{ kind: 'email' }, 'Jo <jo@example.org>', ['warning', 'not-email', 'jo@example.org']],
  [{ kind: 'dimensions' }, '4 x 2 1/2 in.; torn', ['hint', 'dimensions', '4 x 2 1/2 in. (10.2 x 6.4 cm.); torn']],
  [{ kind: 'dimensions' }, '5½" x 3"', ['hint', 'dimensions', '5½" x 3" (14 x 7.6 cm.)']],
  [{ kind: 'dimensions' }, '10 x 15 cm', ['hint', 'dimensions', '10 x 15 cm (3.9 x 5.9 in.)']],
  [{ kind: 'pattern', matches: 'a|b', message: 'No.' }, 'ab', ['error', 'pattern']],
  [{ kind: 'pattern', matches: 'a', message: 'No.', severity: 'hint' }, 'b', ['hint', 'pattern']],
  [
    { kind: 'avoid', matches: 'b&(w)', message: 'No.', replaceWith: 'b and $1' },
    '2 b&w',
    ['warning', 'avoid', '2 b and w'],
  ],
  [{ kind: 'length', characters: 2 }, '𠮷𠮷𠮷', ['warning', 'too-long']],
  [{ kind: 'length', sentences: 2 }, 'Letters home. Diaries too! Some maps.', ['warning', 'too-long']],
  [{ ...PHRASES, required: true }, 'is part of the Papers', ['warning', 'no-opening', 'Is Part Of: the Papers']],
  [{ ...PHRASES, ordered: true }, 'Local note: torn. Box: 2', ['warning', 'opening-order']],
])('anything more is only offered: %j %j', (rule, typed, finding) => {
  expect(under(rule, typed)).toEqual([typed, finding]);
});

test('small letters are not offered for words that the record shows to be names', () => {
  const context = madeUp({ x: { rules: [{ kind: 'capitals', style: 'sentence' }] }, place: { meaning: 'place' } });
  const { left } = enter(context, 'x', 'Flood Damage at Mecca, March 1913', { place: ['Mecca, Indiana'] });
  expect(left).toEqual([['hint', 'sentence-case', 'Flood damage at Mecca, March 1913']]);
});

test.each([
  ['CafÃ© dâ€™Or', [['warning', 'text-garbled', 'Café d’Or']]],
  ['Caf\ufffd', [['warning', 'text-unreadable']]],
  ['b&amp;amp;w, Jo&#39;s', [['warning', 'html-entity', "b&w, Jo's"]]],
  ['SÃO PAULO, Åland, château; B&O; AT&T', []],
])('damage is noticed in any field: %s', (typed, left) => {
  expect(enter(madeUp({ x: {} }), 'x', typed)).toMatchObject({ value: typed, left });
});

test.each([
  ['Children Playing In Terre Haute', 'Children playing in Terre Haute'],
  ['MINERS AT THE WPA CAMP', 'Miners at the WPA Camp'],
  ['Letter Supporting the Board of Trade', 'Letter supporting the Board of Trade'],
  ['Scene from "The Passing Parade"', undefined],
  ['Portrait of Mary Jones', undefined],
  ['Eugene V. Debs at the Terre Haute House', undefined],
  ['Main Street, Brazil, Indiana', undefined],
  ['Roane College, Wheat, TN', undefined],
  ['Rose Polytechnic Institute, Part 2', undefined],
])('names keep their capitals in %s', (typed, offered) => {
  const left = offered ? [['hint', 'sentence-case', offered]] : [];
  expect(under({ kind: 'capitals', style: 'sentence' }, typed)).toEqual([typed, ...left]);
});

test('one fix can both drop an article and lower the capitals', () => {
  const context = madeUp({ x: { rules: [{ kind: 'no-article' }, { kind: 'capitals', style: 'sentence' }] } });
  expect(enter(context, 'x', 'The Old Grist Mill').left[1]).toEqual([
    'hint',
    'sentence-case',
    'Old grist mill',
    'The old grist mill',
  ]);
});

test('a link in a list is moved to where no semicolon follows it', () => {
  expect(under({ kind: 'url-semicolon' }, 'http://example.org; Aid', { repeatable: true })[1]).toEqual([
    'warning',
    'url-not-last',
    'Aid; http://example.org',
  ]);
});

test('subheadings are offered at the start of each sentence, and keep what was typed', () => {
  const context = madeUp({ x: { rules: [PHRASES] } });
  const offered = (typed: string) => choicesFor(requireField(context.profile, 'x'), typed, {}, context).items;
  expect(offered('')).toHaveLength(3);
  expect(offered('Box: 2. loc')).toMatchObject([{ values: ['Box: 2. Local note: '], opening: true }]);
  expect(offered('Box: 2')).toEqual([]);
});
