/** What plain mode says about a field, a list and the review. Severities are words, for screen readers. */
import { type Line, textOf } from '../../dialog/lines.ts';
import type { Finding } from '../../rules/types.ts';
import { counted, oneLine } from '../../support/text.ts';
import { assess, optionsOf } from '../../wizard/assess.ts';
import { currentField, otherValues } from '../../wizard/box.ts';
import { reviewOf } from '../../wizard/review.ts';
import type { Option, WizardSetup, WizardState } from '../../wizard/types.ts';
import { guidanceLines, obligationOf, optionText, partsLines, stepOf } from '../../wizard/wording.ts';

const MOST_EXAMPLES = 3;
/** A screen reader would read out a whole transcript at every visit. */
const LONGEST_READ_OUT = 400;
const SEVERITY_WORDS = { error: 'Error', warning: 'Warning', hint: 'Hint' };

function shortened(text: string): string {
  if (text.length <= LONGEST_READ_OUT) return text;
  const [start = ''] = new RegExp(`^.{0,${LONGEST_READ_OUT}}`, 'su').exec(text) ?? [];
  return `${start}… (${counted(text.split(/\s+/).length, 'word')} in all)`;
}

export function findingLines({ severity, message, why }: Finding): Line[] {
  return [`${SEVERITY_WORDS[severity]}: ${message}`, ...(why ? [`  ${why}`] : [])];
}

export function noticeLines({ notice }: WizardState): Line[] {
  return notice.map((line) => textOf(line).replace(/^✗/, 'Error:').replace(/^!/, 'Warning:').replace(/^✓ /, ''));
}

export function questionLines(state: WizardState, setup: WizardSetup): Line[] {
  const field = currentField(state, setup);
  const about = [obligationOf(field, setup.context.profile), stepOf(state, setup)].filter(Boolean).join(', ');
  const examples = field.examples.slice(0, MOST_EXAMPLES).map(({ value }) => `  Example: ${value}`);
  return [
    '',
    `${field.label} (${about})`,
    field.question,
    ...guidanceLines(field, setup),
    ...examples,
    ...partsLines(state, field),
    ...(field.input === 'long' ? ['To type or paste several lines, type /lines first.'] : []),
  ];
}

/** What the field holds, what is wrong with it, and what Enter alone does. */
export function heldLines(state: WizardState, setup: WizardSetup): Line[] {
  const values = otherValues(state);
  const origin = state.origins[state.field];
  const last = setup.previous?.(state.field);
  const { findings } = assess(state, setup);
  const fix = findings.find(({ fixes }) => fixes.length > 0)?.fixes[0];
  const said = [...findings.flatMap(findingLines), ...(fix ? [`Type /fix for: ${fix.label}`] : [])];
  if (state.buffer.text !== '') {
    const from = origin ? ` (${origin})` : '';
    return [`Now: ${shortened(state.buffer.text)}${from}`, ...said, 'Press Enter to keep it, or type a new answer.'];
  }
  if (values.length === 0)
    return [...said, ...(last ? [`Type /same for: ${shortened(oneLine(last.join('; ')))}`] : [])];
  const numbered = values.map((value, index) => `  Value ${index + 1}: ${value}`);
  return [...numbered, ...said, 'Add another, or press Enter to go on.'];
}

/** `needsSlash` marks a list at which a bare number is an answer in itself. */
export function optionLines(
  shown: Option[],
  state: WizardState,
  setup: WizardSetup,
  { withNotes, needsSlash }: { withNotes: boolean; needsSlash: boolean },
): Line[] {
  const { options, notice } = optionsOf(state, setup);
  const lines = shown.map((option, index) => {
    const { label, aside, note } = optionText(option, () => assess(state, setup));
    const number = needsSlash ? `Type /${index + 1} for:` : `${index + 1}.`;
    return `  ${number} ${textOf(label)}${aside ? ` (${aside})` : ''}${withNotes && note ? `: ${note}` : ''}`;
  });
  const unshown = options.length - shown.length;
  return [
    ...(notice ? [notice] : []),
    ...lines,
    ...(unshown > 0 ? [`  and ${counted(unshown, 'other')}: type a word to search them`] : []),
  ];
}

export function reviewLines(state: WizardState, setup: WizardSetup): Line[] {
  const { entries, summary } = reviewOf(state, setup);
  const lines = entries.slice(1).flatMap((entry, index) => {
    const number = `  ${index + 1}. `;
    if (entry.kind !== 'field') return [`${number}${entry.label}`];
    const findings = entry.findings.filter(({ severity }) => severity !== 'hint' || entry.values.length > 0);
    const fix = findings[0]?.severity === 'hint' ? undefined : findings[0]?.fixes[0];
    return [
      `${number}${entry.field.label}: ${shortened(entry.values.join('; ')) || '(blank)'}`,
      ...findings.map(({ severity, message }) => `       ${SEVERITY_WORDS[severity]}: ${message}`),
      ...(fix ? [`       Type /fix ${index + 1} for: ${fix.label}`] : []),
    ];
  });
  const [save] = entries;
  const onEnter = save?.kind === 'save' ? save.label : '';
  return ['', `Review. ${summary}`, ...lines, `Enter: ${onEnter}. A number opens that line.`];
}
