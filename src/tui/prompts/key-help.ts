import type { Line } from '../../dialog/lines.ts';
import type { Hint } from '../components/frame-layout.ts';

export const EDITING_KEYS: Hint[] = [
  { key: 'Home, Ctrl-A', label: 'go to the start of the line' },
  { key: 'End, Ctrl-E', label: 'go to the end of the line' },
  { key: 'Ctrl-←, Alt-B', label: 'go back a word' },
  { key: 'Ctrl-→, Alt-F', label: 'go forward a word' },
  { key: 'Ctrl-W', label: 'delete the word before the cursor' },
  { key: 'Ctrl-U, Ctrl-K', label: 'delete to the start, or to the end, of the line' },
  { key: 'Ctrl-Y', label: 'undo' },
];

export const KEYS_EVERYWHERE: Hint[] = [
  { key: 'F1, Ctrl-O', label: 'help' },
  { key: 'Ctrl-L', label: 'draw the screen again' },
  { key: 'Ctrl-Z', label: 'step out to the shell; type fg to come back' },
  { key: 'Ctrl-C', label: 'quit; a record in progress is kept as a draft' },
];

/** Keys and what they do, in two columns. */
export function keyTable(hints: readonly Hint[]): Line[] {
  const width = Math.max(...hints.map(({ key }) => key.length)) + 2;
  return hints.map(({ key, label }) => [{ text: `  ${key.padEnd(width)}`, tone: 'accent' }, { text: label }]);
}
