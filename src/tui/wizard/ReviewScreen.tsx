import type { ReactElement } from 'react';
import { type Line, spansOf, toned } from '../../dialog/lines.ts';
import { lineWidth, spread, truncateLine, wrapLines } from '../../dialog/wrap.ts';
import { OBLIGATION_WORDS } from '../../profile/fields.ts';
import { oneLine } from '../../support/text.ts';
import { type ReviewEntry, reviewOf } from '../../wizard/review.ts';
import { findingLine, trailOf } from '../../wizard/wording.ts';
import { Frame } from '../components/Frame.tsx';
import { bodySize } from '../components/frame-layout.ts';
import { Rows } from '../components/Rows.tsx';
import { useScreenSize } from '../hooks.ts';
import { firstRows, moreLine, pointer } from '../prompts/prompt-layout.ts';
import type { WizardScreenProps } from './FieldScreen.tsx';
import { progressRows } from './field-layout.ts';
import { reviewHints } from './keys.ts';

const MOST_VALUE_ROWS = 3;
const WIDEST_LABEL = 24;

function entryRows(
  entry: ReviewEntry,
  isHighlighted: boolean,
  labelWidth: number,
  columns: number,
  mayAllBeBlank: boolean,
): Line[] {
  const tone = isHighlighted ? 'strong' : undefined;
  if (entry.kind !== 'field') return [[...pointer(isHighlighted), { text: entry.label, tone: tone ?? 'accent' }]];
  const width = columns - labelWidth - 4;
  // Only the start of a long text can be shown, so the rest is not wrapped.
  const text = oneLine(entry.values.join('; ').slice(0, 2 * width * MOST_VALUE_ROWS));
  const findings = entry.findings.filter(({ severity }) => severity !== 'hint' || text !== '');
  const { obligation } = entry.field;
  const blank =
    mayAllBeBlank || obligation === 'optional' || obligation === 'one-of'
      ? 'blank'
      : `blank (${OBLIGATION_WORDS[obligation]})`;
  const fixes = findings[0]?.fixes ?? [];
  const offer = [
    ...toned('accent', '  Tab'),
    { text: fixes.length > 1 ? ' to choose a fix' : ` → ${fixes[0]?.label}` },
  ];
  const rows = [
    ...(text === '' && findings.length > 0
      ? []
      : firstRows(wrapLines([text || toned('quiet', blank)], width), MOST_VALUE_ROWS, width)),
    ...wrapLines(
      findings.map((finding) => findingLine(finding)),
      width,
    ),
    ...(fixes.length > 0 && findings[0]?.severity !== 'hint' ? [truncateLine(offer, width)] : []),
  ];
  const label = truncateLine([{ text: entry.field.label, tone: tone ?? 'quiet' }], labelWidth);
  const lead = [...pointer(isHighlighted), ...label, { text: ' '.repeat(labelWidth + 2 - lineWidth(label)) }];
  return rows.map((row, index) => [...(index === 0 ? lead : [{ text: ' '.repeat(labelWidth + 4) }]), ...spansOf(row)]);
}

/** The run of whole entries that holds the highlight. Turning a page costs fewer bytes than scrolling. */
function pageWith(heights: number[], highlight: number, rows: number): { start: number; end: number } {
  let start = 0;
  let used = 0;
  for (const [index, height] of heights.entries()) {
    if (used + height > rows && index > start) {
      if (index > highlight) return { start, end: index };
      [start, used] = [index, 0];
    }
    used += height;
  }
  return { start, end: heights.length };
}

export function ReviewScreen({ state, setup, status }: WizardScreenProps): ReactElement {
  const review = reviewOf(state, setup);
  const { entries, highlight, summary, hasErrors } = review;
  const hints = reviewHints(review, setup);
  const body = bodySize(useScreenSize(), hints);
  const labels = entries.map((entry) => (entry.kind === 'field' ? entry.field.label.length : 0));
  const labelWidth = Math.min(Math.max(...labels), WIDEST_LABEL, Math.floor(body.columns / 3));
  const heading = [
    ...progressRows(state, setup, body),
    spread(
      [...toned('strong', 'Review  '), { text: summary, tone: hasErrors ? 'error' : undefined }],
      '',
      body.columns,
    ),
    '',
  ];
  const blocks = entries.map((entry, index) =>
    entryRows(entry, index === highlight, labelWidth, body.columns, setup.givesDefaults === true),
  );
  const room = body.rows - heading.length - 1;
  const { start, end } = pageWith(
    blocks.map(({ length }) => length),
    highlight,
    room,
  );
  return (
    <Frame trail={trailOf(state, setup)} status={status} hints={hints}>
      <Rows
        lines={[...heading, ...blocks.slice(start, end).flat().slice(0, room), moreLine(start, entries.length - end)]}
      />
    </Frame>
  );
}
