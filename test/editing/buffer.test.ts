import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { applyEdit, bufferOf, type Edit } from '../../src/editing/buffer.ts';
import { graphemeStart, graphemesOf, graphemeWidth, widthOf } from '../../src/editing/graphemes.ts';
import { layoutOf, rowsOf } from '../../src/editing/layout.ts';

const typed = (text: string): Edit[] => [...text].map((letter) => ({ kind: 'insert', text: letter }));

/** "|" marks the cursor. */
function after(before: string, ...edits: (Edit | string)[]) {
  const { text, cursor } = edits
    .map((edit) => (typeof edit === 'string' ? ({ kind: edit } as Edit) : edit))
    .reduce(applyEdit, bufferOf(before.replace('|', ''), before.indexOf('|')));
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

test.each([
  ['a𠮷|', 'backspace', 'a|'],
  ['cafe\u0301|', 'backspace', 'caf|'],
  ['|👨‍👩‍👧x', 'delete', '|x'],
  ['🇺🇸🇩🇪|', 'left', '🇺🇸|🇩🇪'],
  ['|a', 'backspace', '|a'],
  ["Miller's mill, |Fonda", 'word-left', "Miller's |mill, Fonda"],
  ["|Miller's mill", 'word-right', "Miller's| mill"],
  ['old mill |x', 'kill-word', 'old |x'],
  ['old| mill x', 'kill-word-right', 'old| x'],
  ['a\nb|c\nd', 'home', 'a\n|bc\nd'],
  ['a\nb|c\nd', 'end', 'a\nbc|\nd'],
  ['|\na', 'home', '|\na'],
  ['a\nb|c\nd', 'kill-to-start', 'a\n|c\nd'],
  ['a\nb|c\nd', 'kill-to-end', 'a\nb|\nd'],
  ['a|\nb', 'kill-to-end', 'a|b'],
])('%j after %s is %j', (before, edit, expected) => {
  expect(after(before, edit)).toBe(expected);
});

test('undo takes back a word, a paste or a replacement at a time', () => {
  expect(after('|', ...typed('old mill'), 'undo')).toBe('old |');
  expect(after('|', ...typed('a'), { kind: 'paste', text: 'b c\r\nd' }, 'undo')).toBe('a|');
  expect(after('ab|t', { kind: 'replace', text: '1920?' }, 'undo')).toBe('ab|t');
  expect(after('abc|', 'backspace', 'backspace', 'undo', 'undo')).toBe('abc|');
});

test('a paste keeps its line breaks and loses its control characters', () => {
  expect(after('|', { kind: 'paste', text: 'a\r\nb\rc\td\u001b\u0007' })).toBe('a\nb\nc d|');
});

test('up and down keep their column across a short row, and stop at the ends', () => {
  const [up, down] = [{ kind: 'up', width: 10 } as const, { kind: 'down', width: 10 } as const];
  expect(after('abcde|f\nx\nabcdefg', down, down)).toBe('abcdef\nx\nabcde|fg');
  expect(after('one two threefold|', up)).toBe('one two| threefold');
  const buffer = bufferOf('one row');
  expect(applyEdit(buffer, up)).toBe(buffer);
});

const PIECES = [...'ab  \n漢𠮷é\u0301\u200d👨👩🏽🇺🇸क्षि한\u1112\u1161\u11abกำ\ufe0f'];
const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' });

test('graphemes are those of Intl.Segmenter, forward and backward', () => {
  const agrees = (text: string) => {
    const segments = [...new Intl.Segmenter().segment(text)];
    expect(graphemesOf(text)).toEqual(segments.map(({ segment }) => segment));
    for (const { index, segment } of segments) expect(graphemeStart(text, index + segment.length)).toBe(index);
  };
  fc.assert(fc.property(texts, agrees), { seed: 4, numRuns: 500 });
});

test('the quick widths are those of string-width', () => {
  const visible = Array.from({ length: 0x2800 }, (_, code) => String.fromCharCode(code)).filter(
    (character) => !/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u.test(character),
  );
  expect(visible.filter((character) => graphemeWidth(character) !== stringWidth(character))).toEqual([]);
});

test('rows hold all the text, fit the width, and leave the caret in sight', () => {
  const fits = (text: string, width: number) => {
    const rows = rowsOf(text, width).map(({ start, end }) => text.slice(start, end));
    expect(rows.join('')).toBe(text.replaceAll('\n', ''));
    for (const row of rows) expect(widthOf(row.replace(/ $/, ''))).toBeLessThanOrEqual(width);
    expect(layoutOf(bufferOf(text), width).cursor.column).toBeLessThanOrEqual(width);
  };
  fc.assert(fc.property(texts, fc.integer({ min: 6, max: 12 }), fits), { seed: 4, numRuns: 500 });
});
