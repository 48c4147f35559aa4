/** The wizard's keys: what each does, when it is offered, and how the help explains it. */
import type { Key } from '../../terminal/keys.ts';
import { assess, optionsOf } from '../../wizard/assess.ts';
import { currentField, otherValues } from '../../wizard/box.ts';
import { highlighted, offerOf, steppable } from '../../wizard/field-actions.ts';
import { needsAttention, type Review } from '../../wizard/review.ts';
import type { WizardAction, WizardSetup, WizardState } from '../../wizard/types.ts';
import type { Hint } from '../components/frame-layout.ts';
import { editForKey } from '../edit-keys.ts';
import { EDITING_KEYS, KEYS_EVERYWHERE } from '../prompts/key-help.ts';

const TELLING_START = 8;

const ACTIONS: Partial<Record<Key['name'], WizardAction>> = {
  enter: { type: 'accept' },
  tab: { type: 'fix' },
  escape: { type: 'back' },
  'shift-tab': { type: 'back' },
  'ctrl-g': { type: 'request', request: 'go-to' },
  'ctrl-s': { type: 'review' },
  'ctrl-r': { type: 'repeat-last' },
  'ctrl-t': { type: 'keep' },
  'ctrl-d': { type: 'remove-value' },
  'ctrl-p': { type: 'raise-value' },
  right: { type: 'step-in' },
  f1: { type: 'request', request: 'help' },
  'ctrl-o': { type: 'request', request: 'help' },
};

export const WIZARD_HELP: (readonly [string, string])[] = [
  ['Enter', 'accept the answer; with an empty box, go on to the next field'],
  ['Esc', 'go back a field'],
  ['↑ ↓', "move through a list, long text, or the field's values"],
  ['Tab', 'take the fix or the suggestion on offer'],
  ['→ ←', 'step to broader, narrower and related terms, and back'],
  ['Ctrl-G', 'go to any field'],
  ['Ctrl-S', 'go to the review; on the review, save'],
  ['Ctrl-R', "repeat the last record's value"],
  ['Ctrl-T', 'keep the text exactly as typed; in practice, get a hint'],
  ['Ctrl-D', 'remove a value'],
  ['Ctrl-P', 'move a value up its list'],
  ['Ctrl-F', 'look at the item, where there is something to show'],
  ['Ctrl-N', 'start a new line in long text'],
  ['Ctrl-X', 'open the text in your own editor'],
  ...[...EDITING_KEYS, ...KEYS_EVERYWHERE].map(({ key, label }) => [key, label] as const),
];

export function actionForKey(
  key: Key,
  width: number,
  state: WizardState,
  setup: WizardSetup,
): WizardAction | undefined {
  if (key.name === 'up' || key.name === 'down') return { type: key.name, width };
  if (key.name === 'ctrl-f') return setup.lookLabel ? { type: 'request', request: 'look' } : undefined;
  if (key.name === 'ctrl-t' && setup.offersHints && !state.onReview) return { type: 'request', request: 'hint' };
  if (ACTIONS[key.name] || state.onReview) return ACTIONS[key.name];
  const field = currentField(state, setup);
  if (field.input === 'long' && (key.name === 'ctrl-n' || key.name === 'alt-enter')) {
    return { type: 'edit', edit: { kind: 'insert', text: '\n' } };
  }
  if (key.name === 'paste' && field.input === 'line') {
    // A column pasted from a spreadsheet is a list of values.
    const joint = field.repeatable && field.split ? setup.context.profile.separator : ' ';
    const text = key.text.replace(/[\r\n]+$/, '').replace(/\s*[\r\n]\s*/g, joint);
    return { type: 'edit', edit: { kind: 'paste', text } };
  }
  const edit = editForKey(key);
  return edit && { type: 'edit', edit };
}

function offered(hints: (false | Hint)[]): Hint[] {
  return hints.filter((hint) => hint !== false);
}

function enterLabel(state: WizardState, setup: WizardSetup): string {
  if (highlighted(state, setup)) return 'choose';
  if (state.buffer.text.trim() === '') return otherValues(state).length > 0 ? 'next field' : 'skip';
  if (!state.touched) return 'keep';
  return currentField(state, setup).repeatable ? 'add' : 'accept';
}

export function fieldHints(state: WizardState, setup: WizardSetup): Hint[] {
  const field = currentField(state, setup);
  const { options } = optionsOf(state, setup);
  const offer = state.deciding ? undefined : offerOf(state, setup);
  const isFix = offer !== undefined && (offer === 'several' || 'changes' in offer);
  const values = otherValues(state).length;
  const isInList = highlighted(state, setup) !== undefined;
  const { text, past } = state.buffer;
  // What the box held has been removed, or typed over.
  const isLost = text === '' ? past.length > 0 : !text.includes(past[0]?.text.slice(0, TELLING_START) ?? '');
  return offered([
    { key: 'Enter', label: enterLabel(state, setup), priority: 9 },
    isFix && { key: 'Tab', label: 'fix', priority: 8 },
    options.length > (isInList ? 1 : 0) && { key: isInList ? '↑↓' : '↓', label: 'list', priority: 7 },
    offer !== undefined && !isFix && { key: 'Tab', label: 'fill in', priority: 2 },
    state.steps.length > 0 && { key: '←', label: 'step back', priority: 5 },
    steppable(state, setup) !== undefined && { key: '→', label: 'related', priority: 5 },
    assess(state, setup).rewrites.length > 0 && !isInList && { key: 'Ctrl-T', label: 'keep as typed', priority: 4 },
    state.slot > 0 && !isInList && { key: '↑', label: 'edit', priority: 4 },
    values > 0 && !state.deciding && { key: 'Ctrl-D', label: 'remove', priority: 4 },
    state.slot > (state.buffer.text === '' ? 1 : 0) &&
      !state.deciding && { key: 'Ctrl-P', label: 'move up', priority: 3 },
    isLost && { key: 'Ctrl-Y', label: 'undo', priority: 5 },
    { key: 'Esc', label: state.deciding ? 'change it' : 'back', priority: 9 },
    setup.lookLabel !== undefined && { key: 'Ctrl-F', label: setup.lookLabel, priority: setup.item ? 9 : 6 },
    setup.offersHints === true && { key: 'Ctrl-T', label: 'hint', priority: 9 },
    { key: 'Ctrl-G', label: 'go to field', priority: 3 },
    { key: 'Ctrl-S', label: 'review', priority: 3 },
    { key: 'F1', label: 'full rules', priority: 8 },
    field.input === 'long' && { key: 'Ctrl-N', label: 'new line', priority: 1 },
    field.input === 'long' && { key: 'Ctrl-X', label: 'editor', priority: 1 },
    { key: 'Ctrl-C', label: 'quit', priority: 6 },
  ]);
}

export function reviewHints({ entries, highlight }: Review, setup: WizardSetup): Hint[] {
  const entry = entries[highlight];
  const finding = entry && needsAttention(entry) ? entry.findings[0] : undefined;
  return offered([
    { key: 'Enter', label: entry?.kind === 'save' ? 'save' : 'open', priority: 9 },
    { key: '↑↓', label: 'move', priority: 8 },
    finding !== undefined && finding.fixes.length > 0 && { key: 'Tab', label: 'fix', priority: 7 },
    finding?.severity === 'warning' && { key: 'Ctrl-T', label: 'keep as it is', priority: 5 },
    entry?.kind !== 'save' && { key: 'Ctrl-S', label: 'save', priority: 7 },
    { key: 'Esc', label: 'back', priority: 9 },
    setup.lookLabel !== undefined && { key: 'Ctrl-F', label: setup.lookLabel, priority: 4 },
    { key: 'Ctrl-G', label: 'go to field', priority: 3 },
    { key: 'F1', label: 'help', priority: 6 },
    { key: 'Ctrl-C', label: 'quit', priority: 6 },
  ]);
}
