/** Fitting styled lines to a width. */
import { indexAtColumn, widthOf } from '../editing/graphemes.ts';
import { rowStarts } from '../editing/layout.ts';
import { printable } from '../support/text.ts';
import { type Line, type Span, spansOf, textOf } from './lines.ts';

const HANGING = /^ *(?:[•✓✗!›] |\d{1,2}\. )?/;

/** One Line for each row, safe to show. Leading spaces and a leading bullet or mark become a hanging indent. */
export function wrapLines(lines: readonly Line[], width: number): Line[] {
  return lines.flatMap((line) => wrapLine(printableSpans(line), Math.max(1, width)));
}

function wrapLine(spans: Span[], width: number): Line[] {
  const text = textOf(spans);
  const indent = Math.min(HANGING.exec(text)?.[0].length ?? 0, Math.floor(width / 2));
  const rows: Line[] = [];
  let offset = 0;
  for (const paragraph of text.split('\n')) {
    const starts = rowStarts(paragraph, offset === 0 ? width : width - indent, width - indent);
    for (const [index, start] of starts.entries()) {
      const { length } = paragraph.slice(start, starts[index + 1]).trimEnd();
      if (length === 0 && index > 0) continue;
      const row = sliceSpans(spans, offset + start, offset + start + length);
      rows.push(rows.length > 0 && indent > 0 ? [{ text: ' '.repeat(indent) }, ...row] : row);
    }
    offset += paragraph.length + 1;
  }
  return rows;
}

/** The line on one row, safe to show, ending in an ellipsis if it had to be cut. */
export function truncateLine(line: Line, width: number): Span[] {
  const spans = printableSpans(line).map((span) => ({ ...span, text: span.text.replaceAll('\n', ' ') }));
  const text = textOf(spans);
  if (indexAtColumn(text, width) === text.length) return spans;
  if (width < 1) return [];
  const kept = sliceSpans(spans, 0, indexAtColumn(text, width - 1));
  return [...kept, { text: '…', tone: kept.at(-1)?.tone }];
}

/** One row with `right` at its right edge. It is `left` that is cut if they do not both fit. */
export function spread(left: Line, right: Line, width: number): Span[] {
  const end = truncateLine(right, width);
  const room = width - lineWidth(end);
  const start = truncateLine(left, room === width ? room : room - 2);
  return room === width ? start : [...start, { text: ' '.repeat(room - lineWidth(start)) }, ...end];
}

export function lineWidth(line: Line): number {
  return widthOf(textOf(line));
}

function printableSpans(line: Line): Span[] {
  return spansOf(line).map((span) => ({ ...span, text: printable(span.text) }));
}

function sliceSpans(spans: Span[], start: number, end: number): Span[] {
  let offset = 0;
  return spans.flatMap((span) => {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += span.text.length;
    return text === '' ? [] : [{ ...span, text }];
  });
}

/** The room on a page, for text that is set in columns. */
export function pageColumns(): number {
  return (process.stdout.columns || 80) - 2;
}
