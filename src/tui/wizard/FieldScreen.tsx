import { type ReactElement, useMemo } from 'react';
import type { Line } from '../../dialog/lines.ts';
import { hasChoices } from '../../rules/choices.ts';
import type { Size } from '../../terminal/grid.ts';
import { assess } from '../../wizard/assess.ts';
import { currentField, isPicked, otherValues } from '../../wizard/box.ts';
import type { WizardSetup, WizardState } from '../../wizard/types.ts';
import { trailOf } from '../../wizard/wording.ts';
import { Frame } from '../components/Frame.tsx';
import { bodySize } from '../components/frame-layout.ts';
import { Rows } from '../components/Rows.tsx';
import { editorRows, ValueEditor } from '../components/ValueEditor.tsx';
import { useScreenSize } from '../hooks.ts';
import { feedbackRows } from './feedback-layout.ts';
import { guidanceRows, headingRows, lessonRows, valueRows } from './field-layout.ts';
import { fieldHints } from './keys.ts';
import { usePause } from './use-pause.ts';

export interface WizardScreenProps {
  state: WizardState;
  setup: WizardSetup;
  status: string;
}

/** Kept free for feedback, so that the guidance does not jump about as the person types. */
const STEADY_FEEDBACK_ROWS = 3;
/** A list gives way to this much guidance, where there are rows to share. */
const LEAST_GUIDANCE_ROWS = 4;
const USUAL_FEEDBACK_ROWS = 10;
/** A learner's list gives way to the item that they are describing, within these bounds. */
const LEAST_LIST_ROWS = 5;
const MOST_ITEM_ROWS = 9;

function placeholderFor(state: WizardState, setup: WizardSetup): string {
  const field = currentField(state, setup);
  if (otherValues(state).length > 0) return 'add another, or press Enter to go on';
  const isSearched = isPicked(field) || field.meaning === 'language';
  return isSearched && hasChoices(field) ? 'type to search, or press ↓ to choose' : '';
}

function rowsUnderBox(state: WizardState, setup: WizardSetup, { columns, rows }: Size, isMidWord: boolean): Line[] {
  const gap: Line[] = rows > 8 && !setup.item ? [''] : [];
  const forItem = Math.max(0, rows - LEAST_LIST_ROWS);
  const forGuidance = setup.item
    ? Math.min(forItem, MOST_ITEM_ROWS)
    : Math.min(LEAST_GUIDANCE_ROWS, Math.floor(rows / 3)) + gap.length;
  const forFeedback = Math.min(Math.max(USUAL_FEEDBACK_ROWS, Math.ceil(rows * 0.6)), rows - forGuidance);
  const feedback = feedbackRows(state, setup, { columns, rows: forFeedback }, isMidWord);
  const steady = setup.unaided
    ? 0
    : Math.max(0, Math.min(STEADY_FEEDBACK_ROWS, Math.floor(rows / 3)) - feedback.length);
  const above = [...feedback, ...Array<Line>(steady).fill(''), ...gap];
  const belowRows = setup.item ? lessonRows : guidanceRows;
  return [...above, ...belowRows(currentField(state, setup), setup, { columns, rows: rows - above.length })];
}

export function FieldScreen({ state, setup, status }: WizardScreenProps): ReactElement {
  const { settled, isMidWord } = usePause(state);
  const hints = useMemo(() => fieldHints(settled, setup), [settled, setup]);
  const body = bodySize(useScreenSize(), hints);
  const { columns } = body;
  const { before, after } = valueRows(state, assess(settled, setup).findings, body);
  const above = [...headingRows(state, setup, body), ...before];
  const free = body.rows - above.length - after.length;
  const maxRows = Math.max(1, free - STEADY_FEEDBACK_ROWS);
  const gap = free > 8 ? [''] : [];
  const rows = free - editorRows(state.buffer, columns, maxRows) - gap.length;
  const under = useMemo(
    () => rowsUnderBox(settled, setup, { columns, rows }, isMidWord),
    [settled, setup, columns, rows, isMidWord],
  );
  return (
    <Frame trail={trailOf(state, setup)} status={status} hints={hints}>
      <Rows lines={above} />
      <ValueEditor
        buffer={state.buffer}
        columns={columns}
        maxRows={maxRows}
        placeholder={placeholderFor(state, setup)}
      />
      <Rows lines={[...after, ...gap, ...under]} />
    </Frame>
  );
}
