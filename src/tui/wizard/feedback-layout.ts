/** What stands under the box: the verdict on the text, and the list of terms or fixes. */

import { type Line, spansOf, toned } from '../../dialog/lines.ts';
import { spread, truncateLine } from '../../dialog/wrap.ts';
import { isProblem } from '../../rules/severity.ts';
import { oneLine } from '../../support/text.ts';
import type { Size } from '../../terminal/grid.ts';
import { assess, optionsOf } from '../../wizard/assess.ts';
import { currentField, otherValues } from '../../wizard/box.ts';
import { highlighted } from '../../wizard/field-actions.ts';
import type { WizardSetup, WizardState } from '../../wizard/types.ts';
import { findingLine, optionText, partsLines, previewLines } from '../../wizard/wording.ts';
import { listWindow } from '../components/list-window.ts';
import { asideColumn, firstRows, itemLine, pointer, wrapProse } from '../prompts/prompt-layout.ts';
import { WIDEST } from './field-layout.ts';

/** Columns that a definition loses to its indent and to wrapping at spaces. */
const NOTE_SLACK = 12;
const MOST_FIXES_NAMED = 3;

const indented = (line: Line): Line => [{ text: '  ' }, ...spansOf(line)];

function keyLine(key: string, text: string): Line {
  return [...toned('accent', key), { text: ` ${text}` }];
}

/** `isMidWord` holds back complaints about text that is probably unfinished. */
function verdictLines(state: WizardState, setup: WizardSetup, columns: number, isMidWord: boolean): Line[] {
  if (!state.deciding && state.touched && highlighted(state, setup)) return [];
  const now = assess(state, setup);
  const findings = now.findings.filter(({ fixes }) => !isMidWord || fixes.length > 0);
  const fixable = state.deciding ? undefined : findings.find(({ fixes }) => fixes.length > 0);
  const isListed = optionsOf(state, setup).options.length > 1;
  const said = findings.flatMap((finding, index) => {
    const labels = finding.fixes.slice(0, MOST_FIXES_NAMED).map(({ label }) => label);
    const offer = labels.length > 1 ? `to choose: ${labels.join(' or ')}` : `→ ${labels[0]}`;
    return [
      findingLine(finding),
      ...(finding === fixable && !(labels.length > 1 && isListed)
        ? [truncateLine(indented(keyLine('Tab', offer)), columns - 2)]
        : []),
      ...(index === 0 && finding.why ? [indented(toned('quiet', finding.why))] : []),
    ];
  });
  const isTroubled = findings.some(isProblem);
  const preview = state.touched ? previewLines(now) : [];
  return isTroubled ? [...said, ...(now.rewrites.length > 0 ? preview.slice(0, 1) : [])] : [...preview, ...said];
}

function invitationLines(state: WizardState, setup: WizardSetup, columns: number): Line[] {
  const origin = state.origins[state.field];
  if (state.selected)
    return [toned('quiet', `${origin ? `${origin}. ` : ''}Enter keeps it; typing replaces it; ← edits it.`)];
  if (state.buffer.text !== '') return [];
  if (otherValues(state).length > 0) return origin ? [toned('quiet', `${origin}.`)] : [];
  const last = setup.previous?.(state.field);
  return last ? [truncateLine(keyLine('Ctrl-R', `same as last time: ${oneLine(last.join('; '))}`), columns - 2)] : [];
}

function listRows(state: WizardState, setup: WizardSetup, { columns, rows }: Size): Line[] {
  const { options, highlight } = optionsOf(state, setup);
  const texts = options.map((option) => optionText(option, () => assess(state, setup)));
  const longestNote = highlight === undefined ? 0 : Math.max(...texts.map(({ note = '' }) => note.length));
  const noteRows = Math.min(Math.ceil(longestNote / (Math.min(columns, WIDEST) - NOTE_SLACK)), Math.floor(rows / 3));
  const { start, end } = listWindow(options.length, highlight ?? 0, rows - noteRows);
  const items = texts.slice(start, end).map(({ label, aside }, offset) => ({ value: start + offset, label, aside }));
  const asideAt = asideColumn(items, columns - 4);
  const lines = items.map((item): Line => {
    const isHighlighted = item.value === highlight;
    const line = indented([...pointer(isHighlighted), ...itemLine(item, isHighlighted, asideAt, columns - 4)]);
    const isLast = item.value === end - 1 && end < options.length;
    return isLast ? spread(line, toned('quiet', `↓ ${options.length - end} more`), Math.min(columns, WIDEST)) : line;
  });
  const note = wrapProse([toned('quiet', `      ${texts[highlight ?? 0]?.note ?? ''}`)], columns);
  const shown = firstRows(note, noteRows, columns);
  // The definition sits under its term, and the list keeps its height as the highlight moves.
  const padding = Array<Line>(noteRows - shown.length).fill('');
  return [...lines.toSpliced((highlight ?? 0) - start + 1, 0, ...shown), ...padding];
}

export function feedbackRows(state: WizardState, setup: WizardSetup, size: Size, isMidWord: boolean): Line[] {
  const { columns, rows } = size;
  const { options, notice } = optionsOf(state, setup);
  const lines = [
    ...verdictLines(state, setup, columns, isMidWord),
    ...invitationLines(state, setup, columns),
    ...partsLines(state, currentField(state, setup)),
    ...(notice ? [toned('quiet', notice)] : []),
  ];
  const leastList = Math.min(options.length, Math.ceil(rows / 2));
  const said = firstRows(wrapProse(lines.map(indented), columns), rows - leastList, columns);
  return options.length > 0 ? [...said, ...listRows(state, setup, { columns, rows: rows - said.length })] : said;
}
