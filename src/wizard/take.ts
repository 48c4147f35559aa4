/** Taking an answer into the record, and moving on from it. */
import { fieldById } from '../profile/fields.ts';
import type { Fields } from '../profile/types.ts';
import { findingKey } from '../rules/engine.ts';
import { assess, assessFields } from './assess.ts';
import { currentField, openField, openReview, openSlot, otherValues, typedFields, withFields } from './box.ts';
import { findingsOn } from './review.ts';
import type { WizardSetup, WizardState } from './types.ts';
import { findingLine, takenLine } from './wording.ts';

/** Makes `fields` the record, and notes what that did, here and to other fields. The box is then spent. */
export function take(state: WizardState, fields: Fields, setup: WizardSetup): WizardState {
  const taken = withFields(state, fields, setup);
  const field = currentField(state, setup);
  const after = taken.content.fields;
  const known = new Set(findingsOn(state.content.fields, state, setup).map(findingKey));
  const trouble = findingsOn(after, taken, setup).find((finding) => {
    if (finding.severity === 'hint') return false;
    return finding.field === field.id || (after[finding.field] !== undefined && !known.has(findingKey(finding)));
  });
  const troubled = trouble && fieldById(setup.context.profile, trouble.field);
  if (troubled) return { ...taken, notice: [findingLine(trouble, after[troubled.id] && troubled.label)] };
  const filled = after[field.id]
    ? field
    : setup.context.profile.fields.find(({ id }) => after[id] && !state.content.fields[id]);
  return { ...taken, notice: filled ? [takenLine(filled, after[filled.id] ?? [])] : [] };
}

/** Takes the text in the box without asking anything, as when the person leaves the field another way. */
export function putBack(state: WizardState, setup: WizardSetup): WizardState {
  if (state.onReview) return state;
  if (state.touched) return take(state, assess(state, setup).fields, setup);
  return { ...withFields(state, typedFields(state, setup), setup), notice: [] };
}

/** Takes fields that hold a new answer, in the profile's form. A list stays open for its next value. */
export function takeAnswer(state: WizardState, fields: Fields, setup: WizardSetup): WizardState {
  const taken = take(state, assessFields(fields, state, setup).fields, setup);
  const count = otherValues(taken).length;
  if (!currentField(state, setup).repeatable || count === 0) return moveOn(taken, setup);
  // The new value is in plain view above the box, with its findings below.
  return { ...openSlot(taken, count, setup), notice: [] };
}

export function moveOn(state: WizardState, setup: WizardSetup): WizardState {
  if (state.returnTo) return endDetour(state, setup);
  const place = setup.route.indexOf(state.field);
  const next = place < 0 ? undefined : setup.route[place + 1];
  return next ? openField(state, next, setup) : openReview(state);
}

export function moveBack(state: WizardState, setup: WizardSetup): WizardState {
  const place = state.onReview ? setup.route.length : setup.route.indexOf(state.field);
  if (state.returnTo || place < 0) return endDetour(putBack(state, setup), setup);
  const previous = setup.route[place - 1];
  return previous ? openField(putBack(state, setup), previous, setup) : { ...state, request: 'leave' };
}

function endDetour(state: WizardState, setup: WizardSetup): WizardState {
  const { returnTo = 'review' } = state;
  return returnTo === 'review'
    ? openReview(state)
    : openField({ ...state, returnTo: undefined }, returnTo.field, setup);
}

/** A field on the route carries on from there. Any other, and any opened from the review, is a detour. */
export function goTo(state: WizardState, fieldId: string, setup: WizardSetup): WizardState {
  const detour = state.onReview ? 'review' : (state.returnTo ?? { field: state.field });
  const returnTo = detour !== 'review' && setup.route.includes(fieldId) ? undefined : detour;
  return { ...openField(putBack(state, setup), fieldId, setup), returnTo };
}
