/** What each action does while a field is open. */

import { toned } from '../dialog/lines.ts';
import { applyEdit, type Buffer, bufferOf, type Edit } from '../editing/buffer.ts';
import { neighborsOf } from '../rules/choices.ts';
import { applyFix, findingKey, hasErrors } from '../rules/engine.ts';
import type { Choice, Fix } from '../rules/types.ts';
import { joinValues } from '../rules/values.ts';
import { assess, assessFields, doubts, optionsOf } from './assess.ts';
import {
  asTouched,
  currentField,
  openField,
  openSlot,
  otherValues,
  typedFields,
  withBoxValues,
  withFields,
  withValues,
} from './box.ts';
import { moveBack, moveOn, putBack, take, takeAnswer } from './take.ts';
import type { Option, WizardSetup, WizardState } from './types.ts';

/** One undo brings back what was typed over. */
function typedOver(buffer: Buffer, change: Edit): Buffer {
  const { past } = applyEdit(buffer, { kind: 'replace', text: '' });
  return { ...applyEdit(bufferOf(''), change), past };
}

function edit(state: WizardState, change: Edit): WizardState {
  if (change.kind === 'left' && state.steps.length > 0) {
    return { ...state, steps: state.steps.slice(0, -1), highlight: undefined };
  }
  const replaces = state.selected && ['insert', 'paste', 'backspace', 'delete'].includes(change.kind);
  const buffer = replaces ? typedOver(state.buffer, change) : applyEdit(state.buffer, change);
  if (buffer.text === state.buffer.text && !replaces) return { ...state, buffer, selected: false };
  return { ...asTouched(state), buffer, selected: false, highlight: undefined, deciding: false, steps: [] };
}

/**
 * Someone who types on without seeing a warning is answering the next question. Their text stays as it is, with its
 * warning for the review, rather than have the next answer run into it. No answer starts with a space or a comma, so
 * those go on with this one.
 */
export function typeOrEdit(state: WizardState, change: Edit, setup: WizardSetup): WizardState {
  const startsAnswer = (change.kind === 'insert' || change.kind === 'paste') && !/^[\s,;:.?)]/.test(change.text);
  if (!startsAnswer || !canTypeOn(state, setup)) return edit(state, change);
  const next = goOnUndecided(state, setup);
  return next.onReview ? next : edit(next, change);
}

export function canTypeOn(state: WizardState, setup: WizardSetup): boolean {
  return state.deciding && state.touched && !hasErrors(assess(state, setup).findings);
}

export function goOnUndecided(state: WizardState, setup: WizardSetup): WizardState {
  return takeAnswer(state, assess(state, setup).fields, setup);
}

function putInBox(state: WizardState, text: string): WizardState {
  return edit(state, { kind: 'replace', text });
}

export function highlighted(state: WizardState, setup: WizardSetup): Option | undefined {
  const { options, highlight } = optionsOf(state, setup);
  return highlight === undefined ? undefined : options[highlight];
}

export function accept(state: WizardState, setup: WizardSetup): WizardState {
  const option = highlighted(state, setup);
  if (option?.kind === 'choice') return choose(state, option.choice, setup);
  if (option?.kind === 'fix') return takeAnswer(state, applyFix(assess(state, setup).fields, option.fix), setup);
  if (option?.kind === 'keep') return keep(state, assess(state, setup).fields, setup);
  if (option?.kind === 'rights-helper') return { ...state, request: 'rights-helper' };
  const now = assess(state, setup);
  if (state.touched && doubts(now).length > 0) return { ...state, deciding: true, highlight: undefined };
  // In a list, only an empty box at its end moves on.
  const isInList = state.buffer.text.trim() !== '' || state.slot < otherValues(state).length;
  return isInList ? takeAnswer(state, now.fields, setup) : moveOn(take(state, now.fields, setup), setup);
}

export function choose(state: WizardState, choice: Choice, setup: WizardSetup): WizardState {
  if (choice.opening) return putInBox(state, choice.values.join(''));
  const fields = withBoxValues(state, choice.values);
  return takeAnswer(asTouched(state), fields, setup);
}

/** Takes the fields as they stand, and quiets the warnings that the person has seen on them. */
function keep(state: WizardState, fields: WizardState['content']['fields'], setup: WizardSetup): WizardState {
  const asTheyStand = { ...state, touched: false };
  const seen = assessFields(fields, asTheyStand, setup).findings.filter(
    ({ severity, certain }) => severity === 'warning' || (severity === 'hint' && certain),
  );
  if (seen.length === 0) return takeAnswer(asTheyStand, fields, setup);
  const kept = [...(state.content.kept ?? []), ...seen.map(findingKey)];
  return takeAnswer({ ...asTheyStand, content: { ...state.content, kept } }, fields, setup);
}

export function keepAsTyped(state: WizardState, setup: WizardSetup): WizardState {
  return keep(state, typedFields(state, setup), setup);
}

/** What Tab would do: take the one fix, list several, or put a term in the box to go on typing. */
export function offerOf(state: WizardState, setup: WizardSetup): Fix | Choice | 'several' | undefined {
  const option = highlighted(state, setup);
  if (option?.kind === 'choice') return option.choice;
  if (option?.kind === 'fix') return option.fix;
  const fixes = assess(state, setup).findings.find((finding) => finding.fixes.length > 0)?.fixes ?? [];
  if (fixes.length > 0) return fixes.length > 1 ? 'several' : fixes[0];
  const first = optionsOf(state, setup).options[0];
  return first?.kind === 'choice' ? first.choice : undefined;
}

export function takeOffer(state: WizardState, setup: WizardSetup): WizardState {
  const offer = offerOf(state, setup);
  if (!offer) return state;
  if (offer === 'several') return { ...state, deciding: true, highlight: undefined };
  if ('values' in offer)
    return putInBox(state, offer.opening ? offer.values.join('') : joinValues(offer.values, setup.context.profile));
  const fixed = applyFix(assess(state, setup).fields, offer);
  if (currentField(state, setup).repeatable)
    return openField(take(state, fixed, setup, state.field in fixed), state.field, setup);
  const mended = withFields(state, withValues(fixed, state.field, []), setup);
  const { notice } = fixed[state.field] ? state : take(state, fixed, setup);
  return { ...putInBox(mended, joinValues(fixed[state.field] ?? [], setup.context.profile)), deciding: false, notice };
}

/** The arrows move through the list, then the text's rows, then the field's values, and then the fields. */
export function moveVertically(state: WizardState, step: 1 | -1, width: number, setup: WizardSetup): WizardState {
  const { options, highlight } = optionsOf(state, setup);
  if (highlight !== undefined) {
    const next = Math.min(highlight + step, options.length - 1);
    if (next >= 0) return { ...state, highlight: next };
    if (state.steps.length > 0) return state;
    if (state.deciding || state.highlight !== undefined) return { ...state, deciding: false, highlight: undefined };
    return state;
  }
  const buffer = applyEdit(state.buffer, { kind: step > 0 ? 'down' : 'up', width });
  if (buffer !== state.buffer && !state.selected) return { ...state, buffer };
  const { repeatable } = currentField(state, setup);
  if (step < 0) return repeatable && state.slot > 0 ? editValue(state, state.slot - 1, setup) : moveBack(state, setup);
  const isEditingValue =
    repeatable && (state.slot < otherValues(state).length || (!state.touched && buffer.text !== ''));
  if (isEditingValue) return editValue(state, state.slot + (buffer.text.trim() === '' ? 0 : 1), setup);
  return options.length > 0 ? { ...state, highlight: 0 } : moveOn(putBack(state, setup), setup);
}

export function editValue(state: WizardState, slot: number, setup: WizardSetup): WizardState {
  return { ...openSlot(putBack(state, setup), slot, setup), notice: [] };
}

/** Empties the box or, if it is empty, removes the value before it. Undo brings either back. */
export function removeValue(state: WizardState, setup: WizardSetup): WizardState {
  const target = state.buffer.text === '' && state.slot > 0 ? editValue(state, state.slot - 1, setup) : state;
  if (target.buffer.text === '') return state;
  return { ...putInBox(target, ''), notice: [toned('quiet', `Removed: ${target.buffer.text}`)] };
}

/** Moves the value in the box, or else the one before it, one place up. */
export function raiseValue(state: WizardState, setup: WizardSetup): WizardState {
  if (state.slot === 0) return state;
  const target = state.buffer.text === '' ? editValue(state, state.slot - 1, setup) : state;
  return { ...target, slot: Math.max(0, target.slot - 1) };
}

export function clearField(state: WizardState, setup: WizardSetup): WizardState {
  return openSlot(withFields(state, withValues(state.content.fields, state.field, []), setup), 0, setup);
}

export function repeatLast(state: WizardState, setup: WizardSetup): WizardState {
  const values = (setup.previous?.(state.field) ?? []).filter((value) => !otherValues(state).includes(value));
  return values.length > 0 ? putInBox(state, joinValues(values, setup.context.profile)) : state;
}

/** The highlighted term, if it has broader, narrower or related ones to step to. */
export function steppable(state: WizardState, setup: WizardSetup): Choice | undefined {
  const option = state.buffer.cursor === state.buffer.text.length ? highlighted(state, setup) : undefined;
  if (option?.kind !== 'choice' || option.choice === state.steps.at(-1)) return undefined;
  return neighborsOf(currentField(state, setup), option.choice, setup.context).length > 0 ? option.choice : undefined;
}

export function stepIn(state: WizardState, setup: WizardSetup): WizardState {
  const choice = steppable(state, setup);
  return choice ? { ...state, steps: [...state.steps, choice], highlight: undefined } : edit(state, { kind: 'right' });
}
