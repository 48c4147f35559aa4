/** Stands in for the package of this name, so that Ink measures text as our painter does, and much sooner. */
import { widthOf } from '../../src/editing/graphemes.ts';
import { STYLE_CODE } from '../../src/terminal/grid.ts';

const STYLE_CODES = new RegExp(STYLE_CODE, 'g');

export default function widestLine(text: string): number {
  return Math.max(...text.replace(STYLE_CODES, '').split('\n').map(widthOf));
}
