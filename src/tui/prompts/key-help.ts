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
