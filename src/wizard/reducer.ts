/** The walk through a record, as a pure function of state and action. */
import { applyFix, findingKey } from '../rules/engine.ts';
import { openReview, withFields } from './box.ts';
import * as onField from './field-actions.ts';
import { needsAttention, type ReviewEntry, reviewOf } from './review.ts';
import { goTo, moveBack, moveOn, putBack } from './take.ts';
import type { WizardAction, WizardSetup, WizardState } from './types.ts';
import { takenLine } from './wording.ts';

export function reduce(state: WizardState, action: WizardAction, setup: WizardSetup): WizardState {
  switch (action.type) {
    case 'request':
      return { ...state, request: action.request };
    case 'resume':
      return { ...state, request: undefined, notice: [] };
    case 'notify':
      return { ...state, notice: action.notice };
    case 'replace':
      return openReview({ ...state, content: action.content });
    case 'open':
      return goTo(state, action.field, setup);
    case 'highlight':
      return { ...state, highlight: action.index };
    default:
      return state.onReview ? reduceReview(state, action, setup) : reduceField(state, action, setup);
  }
}

function reduceField(state: WizardState, action: WizardAction, setup: WizardSetup): WizardState {
  switch (action.type) {
    case 'edit':
      return onField.typeOrEdit(state, action.edit, setup);
    case 'up':
    case 'down':
      return onField.moveVertically(state, action.type === 'up' ? -1 : 1, action.width, setup);
    case 'accept':
      return onField.accept(state, setup);
    case 'choose':
      return onField.choose(state, action.choice, setup);
    case 'fix':
      return onField.takeOffer(state, setup);
    case 'keep':
      return onField.keepAsTyped(state, setup);
    case 'back':
      if (!state.deciding && state.steps.length === 0) return moveBack(state, setup);
      return { ...state, deciding: false, steps: [], highlight: undefined };
    case 'go-on-undecided':
      return onField.goOnUndecided(state, setup);
    case 'skip':
      return moveOn(putBack(state, setup), setup);
    case 'review':
      return openReview(putBack(state, setup));
    case 'repeat-last':
      return onField.repeatLast(state, setup);
    case 'edit-value':
      return onField.editValue(state, action.slot, setup);
    case 'remove-value':
      return onField.removeValue(state, setup);
    case 'raise-value':
      return onField.raiseValue(state, setup);
    case 'clear-field':
      return onField.clearField(state, setup);
    case 'step-in':
      return onField.stepIn(state, setup);
    default:
      return state;
  }
}

function reduceReview(state: WizardState, action: WizardAction, setup: WizardSetup): WizardState {
  const { entries, highlight } = reviewOf(state, setup);
  const entry = entries[highlight];
  if (!entry) return state;
  switch (action.type) {
    case 'up':
    case 'down':
      return { ...state, highlight: (highlight + (action.type === 'up' ? -1 : 1) + entries.length) % entries.length };
    case 'accept':
      return entry.kind === 'field' ? goTo(state, entry.field.id, setup) : { ...state, request: entry.kind };
    case 'fix':
      return fixOnReview(state, entry, setup);
    case 'keep': {
      const warnings = entry.kind === 'field' ? entry.findings.filter(({ severity }) => severity === 'warning') : [];
      if (warnings.length === 0) return state;
      const kept = [...(state.content.kept ?? []), ...warnings.map(findingKey)];
      return openReview({ ...state, content: { ...state.content, kept } });
    }
    case 'back':
      return moveBack(state, setup);
    case 'review':
      return { ...state, request: 'save' };
    default:
      return state;
  }
}

/** Takes a field's one fix, or opens it where there is a choice to make. Elsewhere, moves to the first problem. */
function fixOnReview(state: WizardState, entry: ReviewEntry, setup: WizardSetup): WizardState {
  if (!needsAttention(entry)) {
    const first = reviewOf(state, setup).entries.findIndex(needsAttention);
    return first < 0 ? state : { ...state, highlight: first };
  }
  const [fix, another] = entry.findings[0]?.fixes ?? [];
  if (!fix || another) return { ...goTo(state, entry.field.id, setup), deciding: another !== undefined };
  const fixed = withFields(state, applyFix(state.content.fields, fix), setup);
  return { ...openReview(fixed), notice: [takenLine(entry.field, fixed.content.fields[entry.field.id] ?? [])] };
}
