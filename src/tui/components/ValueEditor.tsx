import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import { textOf } from '../../dialog/lines.ts';
import { truncateLine } from '../../dialog/wrap.ts';
import type { Buffer } from '../../editing/buffer.ts';
import { graphemeEnd } from '../../editing/graphemes.ts';
import { layoutOf, rowsOf } from '../../editing/layout.ts';
import { printable } from '../../support/text.ts';
import { useListWindow } from './use-list-window.ts';

interface ValueEditorProps {
  buffer: Buffer;
  /** The body's columns, of which the "› " takes two. */
  columns: number;
  maxRows: number;
  /** Shown quietly while the box is empty. */
  placeholder?: string;
  /** False hides the caret. */
  focused?: boolean;
}

const GUTTER = 2;

/** The width that the text wraps at, for the up and down edits. */
export function editorWidth(columns: number): number {
  return Math.max(2, columns - GUTTER);
}

/** How many rows a ValueEditor will take. */
export function editorRows(buffer: Buffer, columns: number, maxRows: number): number {
  return Math.min(rowsOf(buffer.text, editorWidth(columns)).length, Math.max(1, maxRows));
}

const shown = (text: string): string => printable(text).replaceAll('\n', ' ');

/** Draws a buffer in as many rows as it needs, up to `maxRows`, and scrolls to keep the caret in sight. */
export function ValueEditor({
  buffer,
  columns,
  maxRows,
  placeholder = '',
  focused = true,
}: ValueEditorProps): ReactElement {
  const width = editorWidth(columns);
  const { rows, cursor } = layoutOf(buffer, width);
  const { start, end } = useListWindow(rows.length, cursor.row, maxRows);
  const isEmpty = buffer.text === '';

  function gutter(index: number): string {
    if (index === 0) return '› ';
    if (index === start) return '↑ ';
    return index === end - 1 && end < rows.length ? '↓ ' : '  ';
  }

  return (
    <Box flexDirection="column" flexShrink={0}>
      {rows.slice(start, end).map((row, offset) => {
        const text = isEmpty ? textOf(truncateLine(placeholder, width)) : buffer.text.slice(row.start, row.end);
        const hasCaret = focused && start + offset === cursor.row;
        const caret = hasCaret ? buffer.cursor - row.start : text.length;
        const afterCaret = graphemeEnd(text, caret);
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a row is known only by its place
          <Text key={offset} wrap="truncate-end">
            <Text color="blue">{gutter(start + offset)}</Text>
            <Text dimColor={isEmpty}>
              {shown(text.slice(0, caret))}
              {hasCaret && <Text inverse>{shown(text.slice(caret, afterCaret)) || ' '}</Text>}
              {shown(text.slice(afterCaret))}
            </Text>
          </Text>
        );
      })}
    </Box>
  );
}
