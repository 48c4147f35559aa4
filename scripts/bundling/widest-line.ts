/** Stands in for the package of this name, so that Ink measures text as our painter does, and much sooner. */
import { stripOf } from '../../src/terminal/grid.ts';

export default function widestLine(text: string): number {
  return Math.max(...text.split('\n').map((line) => stripOf(line).cells.length));
}
