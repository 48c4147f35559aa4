/** Shares a field screen's rows between the question, the values, the box, the feedback and the guidance. */
import { type Line, spansOf, textOf, toned } from '../../dialog/lines.ts';
import { spread, truncateLine } from '../../dialog/wrap.ts';
import type { Field } from '../../profile/types.ts';
import type { Finding } from '../../rules/types.ts';
import { oneLine } from '../../support/text.ts';
import type { Size } from '../../terminal/grid.ts';
import { currentField, otherValues } from '../../wizard/box.ts';
import type { WizardSetup, WizardState } from '../../wizard/types.ts';
import { guidanceLines, markOf, obligationOf, stepOf } from '../../wizard/wording.ts';
import { firstRows, wrapProse } from '../prompts/prompt-layout.ts';

const BAR_CELLS = 14;
const MOST_NOTICE_ROWS = 3;
/** With fewer body rows than this, blank rows are given up. */
const ROOMY_ROWS = 16;
/** Sentences and right-hand labels drift too far apart on a wider screen. */
export const WIDEST = 100;

function progressLine(state: WizardState, setup: WizardSetup): Line {
  const step = state.onReview ? 'review' : stepOf(state, setup);
  if (!step) return toned('quiet', 'extra field');
  const done = state.onReview ? 1 : setup.route.indexOf(state.field) / setup.route.length;
  const filled = Math.round(done * BAR_CELLS);
  return [...toned('accent', '█'.repeat(filled)), ...toned('quiet', `${'░'.repeat(BAR_CELLS - filled)}  ${step}`)];
}

/** Progress, then what the last step did: good news beside the bar, and trouble on rows of its own. */
export function progressRows(state: WizardState, setup: WizardSetup, { columns, rows }: Size): Line[] {
  const [first = ''] = state.notice;
  const progress = spansOf(progressLine(state, setup));
  const gap = rows >= ROOMY_ROWS ? [''] : [];
  if (state.notice.length <= 1 && !/^[✗!]/.test(textOf(first))) {
    return [truncateLine([...progress, { text: '   ' }, ...spansOf(first)], columns), ...gap];
  }
  return [progress, ...firstRows(wrapProse(state.notice, columns), MOST_NOTICE_ROWS, columns), ...gap];
}

export function headingRows(state: WizardState, setup: WizardSetup, size: Size): Line[] {
  const field = currentField(state, setup);
  const obligation = toned(
    field.obligation === 'required' ? 'accent' : 'quiet',
    obligationOf(field, setup.context.profile),
  );
  return [
    ...progressRows(state, setup, size),
    spread(toned('strong', field.label), obligation, Math.min(size.columns, WIDEST)),
    ...wrapProse([field.question], size.columns),
    ...(size.rows >= ROOMY_ROWS ? [''] : []),
  ];
}

/** The field's other values, as many as fit before and after the box. */
export function valueRows(
  state: WizardState,
  findings: Finding[],
  { columns, rows }: Size,
): { before: Line[]; after: Line[] } {
  const values = otherValues(state);
  const room = Math.max(2, Math.floor(rows / 5));
  const row = (value: string): Line => {
    const trouble = findings.find((finding) => finding.value === value && finding.severity !== 'hint');
    return truncateLine(
      [trouble ? markOf(trouble.severity) : { text: '✓ ', tone: 'good' }, { text: oneLine(value) }],
      columns,
    );
  };
  const more = (count: number, arrow: string): Line => toned('quiet', `${arrow} ${count} more`);
  const [before, after] = [values.slice(0, state.slot), values.slice(state.slot)];
  const afterRoom = Math.min(after.length, Math.max(Math.floor(room / 2), room - before.length));
  const beforeRoom = room - afterRoom;
  return {
    before:
      before.length <= beforeRoom
        ? before.map(row)
        : [more(before.length - beforeRoom + 1, '↑'), ...before.slice(before.length - beforeRoom + 1).map(row)],
    after:
      after.length <= afterRoom
        ? after.map(row)
        : [...after.slice(0, afterRoom - 1).map(row), more(after.length - afterRoom + 1, '↓')],
  };
}

function exampleRows({ examples }: Field, columns: number): Line[] {
  const lead = 'For example: ';
  const values = examples.map(({ value }) => oneLine(value));
  const fitting = values.filter(
    (_, index) => index === 0 || `${lead}${values.slice(0, index + 1).join('  ·  ')}`.length <= columns,
  );
  const spans = fitting.flatMap((text, index) => [...toned('quiet', index === 0 ? lead : '  ·  '), { text }]);
  return values.length > 0 ? wrapProse([spans], columns) : [];
}

/** For a learner: the coach's words and as much of the item as fits. With rows to spare, examples too. */
export function lessonRows(field: Field, setup: WizardSetup, { columns, rows }: Size): Line[] {
  const coaching = wrapProse(setup.coach?.(field) ?? [], columns);
  const item = wrapProse(setup.item ?? [], columns);
  const heading = toned('strong', 'In your hands');
  const example = firstRows(exampleRows(field, columns), 1, columns);
  const versions = [
    [...coaching, ...example, '', heading, ...item],
    [...coaching, '', heading, ...item],
    [...coaching, heading, ...item],
    [...coaching, ...item],
  ];
  const whole = versions.find(({ length }) => length <= rows);
  if (whole) return whole;
  if (rows <= coaching.length + 1) return firstRows(coaching.length > 0 ? coaching : item, rows, columns);
  return [...[...coaching, ...item].slice(0, rows - 1), toned('accent', '… Ctrl-F shows the rest')];
}

/** As much of the guidance as fits, in whole points. With rows to spare, every example and the full rules too. */
export function guidanceRows(field: Field, setup: WizardSetup, { columns, rows }: Size): Line[] {
  const points = guidanceLines(field, setup).map((point) => wrapProse([point], columns));
  const heading = points.length > 0 ? [toned('strong', 'How to fill this in')] : [];
  const examples = field.examples.map(
    ({ value, note }): Line => [{ text: `  • ${value}` }, ...toned('quiet', note ? `  (${note})` : '')],
  );
  const withExamples = [
    ...heading,
    ...points.flat(),
    ...(examples.length > 0 ? wrapProse(['', toned('strong', 'Examples'), ...examples], columns) : []),
  ];
  const details = wrapProse(
    (field.details?.split(/\n+/) ?? []).flatMap((text) => ['', toned('quiet', text)]),
    columns,
  );
  const whole = exampleRows(field, columns);
  const example = firstRows(whole, 1, columns);
  const briefer = points.map((_, dropped) => [...points.slice(0, points.length - dropped).flat(), ...example]);
  const versions = [
    [...withExamples, ...details],
    withExamples,
    [...heading, ...points.flat(), ...whole],
    [...points.flat(), ...whole],
    [...heading, ...points.flat(), ...example],
    ...briefer,
    example,
  ];
  // Where one example is all that is known, the first point is the better use of a last row.
  if (rows === 1 && points[0]?.length === 1) return points[0];
  return versions.find(({ length }) => length <= rows) ?? [];
}
