/** The text in a box and its cursor, changed by pure edits that work by grapheme. */
import { graphemeEnd, graphemeStart, indexAtColumn } from './graphemes.ts';
import { layoutOf } from './layout.ts';

interface Snapshot {
  readonly text: string;
  /** An index into the text, never inside a grapheme. */
  readonly cursor: number;
}

export interface Buffer extends Snapshot {
  /** What undo goes back to, latest last. */
  readonly past: readonly Snapshot[];
  /** The last edit, if more of its kind belong to the same undo step. */
  readonly run?: Edit['kind'];
  /** The column that up and down aim for, kept across short rows. */
  readonly goalColumn?: number;
}

type Move = 'left' | 'right' | 'word-left' | 'word-right' | 'home' | 'end' | 'text-start' | 'text-end';
type Removal = 'backspace' | 'delete' | 'kill-word' | 'kill-word-right' | 'kill-to-start' | 'kill-to-end';

/** Home, end and the kills work on the line that the cursor is in. */
export type Edit =
  | { kind: 'insert' | 'paste' | 'replace'; text: string }
  | { kind: 'up' | 'down'; width: number }
  | { kind: Move | Removal | 'undo' };

const UNDO_STEPS = 100;

export function bufferOf(text: string, cursor: number = text.length): Buffer {
  return { text, cursor: boundaryFrom(text, Math.max(0, Math.min(cursor, text.length))), past: [] };
}

/** An edit that can do nothing, such as up from the first row, returns the very same buffer. */
export function applyEdit(buffer: Buffer, edit: Edit): Buffer {
  const { text, cursor, past } = buffer;
  switch (edit.kind) {
    case 'insert':
    case 'paste':
      return splice(buffer, cursor, cursor, withoutControls(edit.text), edit.kind);
    case 'replace':
      return edit.text === text ? buffer : splice(buffer, 0, text.length, edit.text, edit.kind);
    case 'up':
    case 'down':
      return moveByRow(buffer, edit.kind === 'up' ? -1 : 1, edit.width);
    case 'undo': {
      const previous = past.at(-1);
      return previous ? { ...previous, past: past.slice(0, -1) } : buffer;
    }
    case 'backspace':
    case 'delete':
    case 'kill-word':
    case 'kill-word-right':
    case 'kill-to-start':
    case 'kill-to-end': {
      const target = REACH[edit.kind](text, cursor);
      return splice(buffer, Math.min(cursor, target), Math.max(cursor, target), '', edit.kind);
    }
    default: {
      const target = REACH[edit.kind](text, cursor);
      return target === cursor ? buffer : { text, cursor: target, past };
    }
  }
}

/** Typed or pasted text as a record may hold it: every kind of line break is one \n, and other controls go. */
export function withoutControls(text: string): string {
  return text
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/[^\P{Cc}\n]/gu, '');
}

const REACH: Record<Move | Removal, (text: string, cursor: number) => number> = {
  left: graphemeStart,
  right: graphemeEnd,
  'word-left': wordStart,
  'word-right': wordEnd,
  home: lineStart,
  end: lineEnd,
  'text-start': () => 0,
  'text-end': (text) => text.length,
  backspace: graphemeStart,
  delete: graphemeEnd,
  'kill-word': wordStart,
  'kill-word-right': wordEnd,
  'kill-to-start': lineStart,
  // At the end of a line it takes the line break, as in a shell or Emacs.
  'kill-to-end': (text, cursor) => (text[cursor] === '\n' ? cursor + 1 : lineEnd(text, cursor)),
};

function lineStart(text: string, cursor: number): number {
  return cursor === 0 ? 0 : text.lastIndexOf('\n', cursor - 1) + 1;
}

function lineEnd(text: string, cursor: number): number {
  const end = text.indexOf('\n', cursor);
  return end < 0 ? text.length : end;
}

function wordStart(text: string, cursor: number): number {
  return pastWord(text, cursor, graphemeStart);
}

function wordEnd(text: string, cursor: number): number {
  return pastWord(text, cursor, graphemeEnd);
}

/** Steps over any gap and then over one word. */
function pastWord(text: string, cursor: number, step: (text: string, index: number) => number): number {
  let index = cursor;
  let inWord = false;
  for (let next = step(text, index); next !== index; next = step(text, index)) {
    const isWord = /[\p{L}\p{N}'’]/u.test(text.slice(Math.min(index, next), Math.max(index, next)));
    if (inWord && !isWord) break;
    [inWord, index] = [isWord, next];
  }
  return index;
}

/** The first grapheme boundary at or after an index. */
function boundaryFrom(text: string, index: number): number {
  return index === 0 ? 0 : graphemeEnd(text, graphemeStart(text, index));
}

function splice(buffer: Buffer, start: number, end: number, inserted: string, kind: Edit['kind']): Buffer {
  if (start === end && inserted === '') return buffer;
  const text = buffer.text.slice(0, start) + inserted + buffer.text.slice(end);
  const startsWord = kind === 'insert' && /\s/.test(buffer.text[start - 1] ?? '') && /\S/.test(inserted);
  const sameStep = buffer.run === kind && !startsWord;
  return {
    text,
    cursor: boundaryFrom(text, start + inserted.length),
    past: sameStep ? buffer.past : [...buffer.past.slice(1 - UNDO_STEPS), { text: buffer.text, cursor: buffer.cursor }],
    run: kind === 'insert' || kind === 'backspace' || kind === 'delete' ? kind : undefined,
  };
}

function moveByRow(buffer: Buffer, step: number, width: number): Buffer {
  const { text, past } = buffer;
  const { rows, cursor } = layoutOf(buffer, width);
  const row = rows[cursor.row + step];
  if (!row) return buffer;
  const goalColumn = buffer.goalColumn ?? cursor.column;
  // The end of a wrapped row is the start of the next one.
  const wrapped = rows[cursor.row + step + 1]?.start === row.end;
  const end = wrapped ? graphemeStart(text, row.end) : row.end;
  return { text, cursor: indexAtColumn(text, goalColumn, row.start, end), past, goalColumn };
}
