import { expect, test } from 'vitest';
import { textOf } from '../../src/dialog/lines.ts';
import { spread, truncateLine, wrapLines } from '../../src/dialog/wrap.ts';

test('a bullet hangs, and an empty line stays', () => {
  expect(wrapLines(['  • one two three four', '', 'a\nb'], 12).map(textOf)).toEqual([
    '  • one two',
    '    three',
    '    four',
    '',
    'a',
    'b',
  ]);
});

test('a tone carries across a break, and a long word is cut', () => {
  expect(wrapLines([[{ text: 'a ' }, { text: 'abcdefg', tone: 'good' }]], 5)).toEqual([
    [{ text: 'a' }],
    [{ text: 'abcde', tone: 'good' }],
    [{ text: 'fg', tone: 'good' }],
  ]);
});

test('cutting counts columns, not characters', () => {
  expect(textOf(truncateLine('漢字漢字', 6))).toBe('漢字…');
  expect(textOf(truncateLine('漢字漢', 6))).toBe('漢字漢');
  expect(textOf(spread('a long title', 'saved', 14))).toBe('a long…  saved');
});
