/** The box and the field's list of values around it: taking a value out to edit, and putting it back. */
import type { RecordContent } from '../catalog/types.ts';
import type { Position } from '../catalog/work-types.ts';
import { bufferOf } from '../editing/buffer.ts';
import { requireField } from '../profile/fields.ts';
import type { Field, Fields } from '../profile/types.ts';
import { deriveFields } from '../rules/derive.ts';
import { readValues } from '../rules/values.ts';
import type { WizardSetup, WizardState } from './types.ts';

export function currentField(state: WizardState, setup: WizardSetup): Field {
  return requireField(setup.context.profile, state.field);
}

/** The open field's values, apart from the one in the box. */
export function otherValues(state: WizardState): string[] {
  return state.content.fields[state.field] ?? [];
}

export function withValues(fields: Fields, fieldId: string, values: string[]): Fields {
  const { [fieldId]: _replaced, ...rest } = fields;
  return values.length > 0 ? { ...fields, [fieldId]: values } : rest;
}

/** The record's fields with these values at the box's place. */
export function withBoxValues(state: WizardState, values: string[]): Fields {
  return withValues(state.content.fields, state.field, otherValues(state).toSpliced(state.slot, 0, ...values));
}

/** The record's fields with the text in the box as it was typed. */
export function typedFields(state: WizardState, setup: WizardSetup): Fields {
  if (state.onReview) return state.content.fields;
  const { text } = state.buffer;
  // A stored value must survive a visit to its field, even one that would now be split or tidied.
  if (!state.touched) return withBoxValues(state, text ? [text] : []);
  return withBoxValues(state, readValues(text, currentField(state, setup), setup.context.profile));
}

/** Replaces the fields, and brings the worked-out ones up to date. */
export function withFields(state: WizardState, fields: Fields, setup: WizardSetup): WizardState {
  const derived = setup.routeOnly ? fields : deriveFields(fields, setup.context, state.content.fields);
  return { ...state, content: { ...state.content, fields: derived } };
}

const EMPTY_BOX = {
  buffer: bufferOf(''),
  slot: 0,
  touched: false,
  selected: false,
  highlight: undefined,
  deciding: false,
  steps: [],
} satisfies Partial<WizardState>;

/** Moves the box to a place in the open field. It must be empty, or its text already put back. */
export function openSlot(state: WizardState, slot: number, setup: WizardSetup): WizardState {
  const values = otherValues(state);
  const rest = values.toSpliced(slot, 1);
  const { content } = withFields(state, withValues(state.content.fields, state.field, rest), setup);
  return {
    ...state,
    ...EMPTY_BOX,
    // A worked-out field must not fill itself again while it is being edited.
    content: { ...content, fields: withValues(content.fields, state.field, rest) },
    buffer: bufferOf(values[slot] ?? ''),
    slot: Math.min(slot, values.length),
  };
}

export function openField(state: WizardState, fieldId: string, setup: WizardSetup): WizardState {
  const moved = { ...state, field: fieldId, onReview: false };
  const field = currentField(moved, setup);
  const opened = openSlot(moved, field.repeatable ? otherValues(moved).length : 0, setup);
  return { ...opened, selected: isReplacedByTyping(opened, field) };
}

/** Whether the field's answer is picked from a list, and not written. */
export function isPicked({ vocabulary, meaning, input }: Field): boolean {
  return input === 'line' && (vocabulary?.control === 'closed' || meaning === 'rights' || meaning === 'media-type');
}

function isReplacedByTyping({ buffer, origins }: WizardState, field: Field): boolean {
  return buffer.text !== '' && (field.id in origins || isPicked(field));
}

export function openReview(state: WizardState): WizardState {
  return { ...state, ...EMPTY_BOX, onReview: true, returnTo: undefined, notice: [] };
}

export function startWizard(content: RecordContent, setup: WizardSetup, at?: Position | string): WizardState {
  const { profile } = setup.context;
  const first = setup.route[0];
  const origins = (typeof at === 'object' ? at.origins : undefined) ?? setup.origins ?? {};
  const blank = {
    ...EMPTY_BOX,
    content,
    origins,
    field: first ?? profile.fields[0]?.id ?? '',
    onReview: true,
    notice: [],
  };
  if (typeof at === 'string') return { ...openField(blank, at, setup), returnTo: 'review' };
  if (at?.onReview) return blank;
  if (!at || !profile.fields.some(({ id }) => id === at.field)) {
    return first ? openField(withFields(blank, content.fields, setup), first, setup) : blank;
  }
  const { field, slot, text, cursor, returnTo, untouched = text === '' || field in origins } = at;
  const resumed = { ...blank, field, onReview: false, slot, returnTo, buffer: bufferOf(text, cursor) };
  const selected = untouched && isReplacedByTyping(resumed, currentField(resumed, setup));
  return { ...resumed, selected, touched: !untouched };
}

export const ON_REVIEW: Position = { field: '', text: '', cursor: 0, slot: 0, onReview: true };

export function positionOf({ field, slot, onReview, buffer, origins, touched, returnTo }: WizardState): Position {
  return { field, slot, onReview, text: buffer.text, cursor: buffer.cursor, origins, untouched: !touched, returnTo };
}

/** The open field is the person's own from now on. */
export function asTouched(state: WizardState): WizardState {
  const { [state.field]: _origin, ...origins } = state.origins;
  return { ...state, origins, touched: true };
}
