import { Box, Text, type TextProps } from 'ink';
import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { type Line, spansOf, type Tone } from '../../dialog/lines.ts';
import { printable } from '../../support/text.ts';

/** Inverse video is kept for the caret. The painter picks the shade of each color. */
const LOOKS: Record<Tone, TextProps> = {
  strong: { bold: true },
  quiet: { dimColor: true },
  accent: { color: 'blue' },
  match: { bold: true, underline: true },
  good: { color: 'green' },
  warning: { color: 'yellow' },
  error: { color: 'red' },
};

function sameLine(one: Line, other: Line): boolean {
  const [spans, others] = [spansOf(one), spansOf(other)];
  return (
    spans.length === others.length &&
    spans.every(({ text, tone }, index) => text === others[index]?.text && tone === others[index]?.tone)
  );
}

/** One row. Most rows are the same after a key as before it, and are not rendered again. */
export const Row: NamedExoticComponent<{ line: Line }> = memo(
  function Row({ line }: { line: Line }): ReactElement {
    const pieces = spansOf(line).map(({ text, tone }, index) => {
      const safe = printable(text).replaceAll('\n', ' ');
      if (!tone) return safe;
      return (
        // biome-ignore lint/suspicious/noArrayIndexKey: a span is known only by its place
        <Text key={index} {...LOOKS[tone]}>
          {safe}
        </Text>
      );
    });
    return (
      <Box height={1} flexShrink={0}>
        <Text wrap="truncate-end">{pieces}</Text>
      </Box>
    );
  },
  (before, after) => sameLine(before.line, after.line),
);

/** Draws lines that are already wrapped (see wrapLines), one to a row. With `height`, pads or cuts to that many. */
export function Rows({ lines, height }: { lines: readonly Line[]; height?: number }): ReactElement {
  const count = height === undefined ? undefined : Math.max(0, height);
  return (
    <Box flexDirection="column" flexShrink={0} height={count}>
      {lines.slice(0, count).map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is known only by its place
        <Row key={index} line={line} />
      ))}
    </Box>
  );
}
