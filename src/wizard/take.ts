/** Taking an answer into the record, and moving on from it. */
import type { Fields } from '../profile/types.ts';
import { findingKey } from '../rules/engine.ts';
import { labelOf } from '../rules/options.ts';
import { assess, assessFields } from './assess.ts';
import { currentField, openField, openReview, openSlot, typedFields, withFields } from './box.ts';
import { findingsOn } from './review.ts';
import { isMoot } from './route.ts';
import type { WizardSetup, WizardState } from './types.ts';
import { findingLine, takenLine } from './wording.ts';

/**
 * Makes `fields` the record, and notes what that did, here and to other fields. The box is then spent.
 * While the field `staysOpen`, its own values and findings are in view and need no notice.
 */
export function take(state: WizardState, fields: Fields, setup: WizardSetup, staysOpen: boolean = false): WizardState {
  const taken = withFields(state, fields, setup);
  const after = taken.content.fields;
  const { profile } = setup.context;
  const known = new Set(findingsOn(state.content.fields, state, setup).map(findingKey));
  const trouble = findingsOn(after, taken, setup).find((finding) => {
    if (finding.severity === 'hint') return false;
    return finding.field === state.field ? !staysOpen : finding.field in after && !known.has(findingKey(finding));
  });
  if (trouble)
    return { ...taken, notice: [findingLine(trouble, after[trouble.field] && labelOf(profile, trouble.field))] };
  // An answer may have been moved to another field.
  const filled = profile.fields.find(({ id }) =>
    state.field in after ? id === state.field : id in after && !(id in state.content.fields),
  );
  return { ...taken, notice: filled && !staysOpen ? [takenLine(filled, after[filled.id] ?? [])] : [] };
}

/** Takes the text in the box without asking anything, as when the person leaves the field another way. */
export function putBack(state: WizardState, setup: WizardSetup): WizardState {
  if (state.onReview) return { ...state, notice: [] };
  if (state.touched) return take(state, assess(state, setup).fields, setup);
  return { ...withFields(state, typedFields(state, setup), setup), notice: [] };
}

/** Takes fields that hold a new answer, in the profile's form. A list stays open for its next value. */
export function takeAnswer(state: WizardState, fields: Fields, setup: WizardSetup): WizardState {
  const settled = assessFields(fields, state, setup).fields;
  const count = settled[state.field]?.length ?? 0;
  if (!currentField(state, setup).repeatable || count === 0) return moveOn(take(state, settled, setup), setup);
  return openSlot(take(state, settled, setup, true), count, setup);
}

export function moveOn(state: WizardState, setup: WizardSetup): WizardState {
  if (state.returnTo) return endDetour(state, setup);
  const place = setup.route.indexOf(state.field);
  const { profile } = setup.context;
  const next =
    place < 0 ? undefined : setup.route.slice(place + 1).find((id) => !isMoot(id, state.content.fields, profile));
  return next ? openField(state, next, setup) : openReview(state);
}

export function moveBack(state: WizardState, setup: WizardSetup): WizardState {
  if (state.onReview && setup.beginsOnReview) return { ...state, request: 'leave' };
  const place = state.onReview ? setup.route.length : setup.route.indexOf(state.field);
  if (state.returnTo || place < 0) return endDetour(putBack(state, setup), setup);
  const fields = typedFields(state, setup);
  const previous = setup.route
    .slice(0, place)
    .findLast((id) => id in fields || !isMoot(id, fields, setup.context.profile));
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
