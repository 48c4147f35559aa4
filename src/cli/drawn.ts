import { charsetOf } from '../terminal/charset.ts';
import { print } from './output.ts';

/** Prints a line that has bars, marks or arrows, in ASCII outside UTF-8 locales. `inColumns` keeps its width. */
export function printDrawn(line: string, inColumns: boolean = false): void {
  // Cutting a label is the one place where a chart has a sign whose stand-in is longer.
  const charset = charsetOf(process.env, Boolean(process.stdout.isTTY));
  print(charset.text(inColumns ? line.replaceAll('…', charset.cell('…', 1)) : line));
}
