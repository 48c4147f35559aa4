import type { Edit } from '../editing/buffer.ts';
import type { Key } from '../terminal/keys.ts';

type PlainEdit = Exclude<Edit, { text: string } | { width: number }>;

const EDITS: Partial<Record<Key['name'], PlainEdit['kind']>> = {
  left: 'left',
  right: 'right',
  home: 'home',
  'ctrl-a': 'home',
  end: 'end',
  'ctrl-e': 'end',
  'ctrl-home': 'text-start',
  'ctrl-end': 'text-end',
  'ctrl-left': 'word-left',
  'alt-left': 'word-left',
  'alt-b': 'word-left',
  'ctrl-right': 'word-right',
  'alt-right': 'word-right',
  'alt-f': 'word-right',
  backspace: 'backspace',
  delete: 'delete',
  'ctrl-w': 'kill-word',
  'alt-backspace': 'kill-word',
  'alt-d': 'kill-word-right',
  'ctrl-delete': 'kill-word-right',
  'ctrl-u': 'kill-to-start',
  'ctrl-k': 'kill-to-end',
  // Ctrl-Z suspends.
  'ctrl-_': 'undo',
  'ctrl-y': 'undo',
};

/** The edit that a key makes in any text box. Up, Down and Enter mean different things on different screens. */
export function editForKey(key: Key): Edit | undefined {
  if ('text' in key) return { kind: key.name === 'text' ? 'insert' : 'paste', text: key.text };
  const kind = EDITS[key.name];
  return kind && { kind };
}

export function isHelpKey({ name }: Key): boolean {
  return name === 'f1' || name === 'ctrl-o';
}
