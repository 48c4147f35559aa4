import { Box } from 'ink';
import type { ReactElement, ReactNode } from 'react';
import type { Line } from '../../dialog/lines.ts';
import { useScreenSize } from '../hooks.ts';
import { bodySize, type Hint, hintRows, MARGIN, topLine } from './frame-layout.ts';
import { Row, Rows } from './Rows.tsx';

interface FrameProps {
  /** Follows the program's name on the top line. */
  trail: readonly string[];
  status?: Line;
  hints: readonly Hint[];
  /** They start right under the top line and get `bodySize(size, hints)`; what does not fit is cut off. */
  children?: ReactNode;
}

export function Frame({ trail, status, hints, children }: FrameProps): ReactElement {
  const size = useScreenSize();
  return (
    <Box flexDirection="column" width={size.columns} height={size.rows} paddingLeft={MARGIN}>
      <Row line={topLine(size, trail, status)} />
      <Box flexDirection="column" height={bodySize(size, hints).rows} flexShrink={0} overflowY="hidden">
        <Box flexDirection="column" flexShrink={0}>
          {children}
        </Box>
      </Box>
      <Box flexGrow={1} />
      <Rows lines={hintRows(size, hints)} />
    </Box>
  );
}
