import { Text } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactElement, useState } from 'react';
import { applyEdit, type Buffer } from '../../editing/buffer.ts';
import { graphemeEnd } from '../../editing/graphemes.ts';
import { editForKey } from '../edit-keys.ts';
import { useKeys } from '../hooks.ts';

interface SearchBoxProps {
  buffer: Buffer;
  onChange(buffer: Buffer): void;
}

/** Typing is TextInput's, and these two keys move through the list. */
const OTHERS_KEYS = ['text', 'paste', 'home', 'end'];

/**
 * TextInput holds the text before the caret and takes what is typed. It has no Delete or word moves, and its Backspace
 * halves a character such as 𠮷, so every other edit is made here, and it then starts afresh.
 */
export function SearchBox({ buffer, onChange }: SearchBoxProps): ReactElement {
  const [edits, setEdits] = useState(0);
  const { text, cursor } = buffer;
  const afterCaret = graphemeEnd(text, cursor);

  useKeys((key) => {
    const edit = OTHERS_KEYS.includes(key.name) ? undefined : editForKey(key);
    if (!edit) return;
    onChange(applyEdit(buffer, edit));
    setEdits(edits + 1);
  });

  function onTyped(before: string): void {
    if (before.length > cursor) onChange(applyEdit(buffer, { kind: 'insert', text: before.slice(cursor) }));
  }

  return (
    <Text wrap="truncate-start">
      <Text color="blue">Search: </Text>
      <TextInput key={edits} value={text.slice(0, cursor)} showCursor={false} onChange={onTyped} />
      <Text inverse>{text.slice(cursor, afterCaret) || ' '}</Text>
      {text === '' ? <Text dimColor>type to narrow the list</Text> : text.slice(afterCaret)}
    </Text>
  );
}
