import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOf } from '../../src/editing/layout.ts';

test('after any edit, the rows are those of wrapping the text afresh', () => {
  const piece = fc.constantFrom('a', 'mill', 'Canajoharie', ' ', ' ', '\n', '𠮷', '\u0301', '\u200d', '👩');
  const text = (maxLength: number) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text(30), text(3), text(3), text(30), fc.integer({ min: 2, max: 14 }), (start, was, is, end, width) => {
      rowsOf(start + was + end, width);
      const mended = rowsOf(start + is + end, width);
      // Another width makes it forget.
      rowsOf('', width + 1);
      expect(mended).toEqual(rowsOf(start + is + end, width));
    }),
    { seed: 7, numRuns: 5000 },
  );
});
