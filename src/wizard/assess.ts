/** What the text in the box would become, and what can be done about it. */

import { fieldById } from '../profile/fields.ts';
import type { Field, Fields } from '../profile/types.ts';
import { choicesFor, hasChoices, neighborsOf } from '../rules/choices.ts';
import { deriveFields } from '../rules/derive.ts';
import { checkField, settleField, withoutKept } from '../rules/engine.ts';
import { hasRightsHelper } from '../rules/rights/advice.ts';
import { gravestFirst } from '../rules/severity.ts';
import type { Choices, Finding } from '../rules/types.ts';
import { sameValues } from '../rules/values.ts';
import { currentField, otherValues, typedFields } from './box.ts';
import type { Option, WizardSetup, WizardState } from './types.ts';

export interface Assessment {
  /** The record as it would be with the text taken. */
  fields: Fields;
  /** What the text becomes. */
  written: string[];
  /** The findings that taking it mends. */
  rewrites: Finding[];
  /** The findings that remain on this field, gravest first. */
  findings: Finding[];
  /** Other fields that would be worked out from it. */
  derived: { field: Field; values: string[] }[];
}

export interface OptionList {
  options: Option[];
  /** The one that Enter takes, if any. */
  highlight: number | undefined;
  notice?: string;
}

export function byGravity(findings: Finding[]): Finding[] {
  return findings.toSorted(gravestFirst);
}

/** The screen and the reducer ask about the same text in turn, and a search can be slow. */
function onceForText<T>(work: (state: WizardState, setup: WizardSetup) => T): typeof work {
  const answers = new WeakMap<object, { key: unknown[]; answer: T }>();
  return (state, setup) => {
    // Not joined into one string, which would copy a long transcript at every call.
    const key = [state.field, state.slot, state.touched, state.buffer.text];
    const known = answers.get(state.content);
    if (known?.key.every((part, index) => part === key[index])) return known.answer;
    const answer = work(state, setup);
    answers.set(state.content, { key, answer });
    return answer;
  };
}

export function assessFields(typed: Fields, state: WizardState, setup: WizardSetup): Assessment {
  const { context } = setup;
  const { kept = [] } = state.content;
  const field = currentField(state, setup);
  const { fields, applied } =
    state.touched && !setup.unaided ? settleField(field, typed, context, kept) : { fields: typed, applied: [] };
  const values = fields[field.id] ?? [];
  const findings = setup.unaided ? [] : withoutKept(checkField(field, fields, context), kept);
  const derived = Object.entries(setup.routeOnly ? {} : deriveFields(fields, context, state.content.fields));
  return {
    fields,
    written: values.filter((value) => !otherValues(state).includes(value)),
    rewrites: applied,
    // That a field is empty is no news to someone who has only just reached it.
    findings: byGravity(values.length > 0 ? findings : findings.filter(({ fixes }) => fixes.length > 0)),
    derived: derived.flatMap(([id, values]) => {
      const other = fieldById(context.profile, id);
      return other && id !== field.id && !sameValues(values, fields[id]) ? [{ field: other, values }] : [];
    }),
  };
}

export const assess: (state: WizardState, setup: WizardSetup) => Assessment = onceForText((state, setup) =>
  assessFields(typedFields(state, setup), state, setup),
);

/** The findings on newly typed text that deserve a second look before moving on. */
export function doubts({ findings, written }: Assessment): Finding[] {
  return findings.filter(({ severity, fixes, value }) => {
    if (severity === 'hint' || (value !== undefined && !written.includes(value))) return false;
    return fixes.length > 0 || (severity === 'error' && value !== undefined);
  });
}

const choicesNow = onceForText((state, setup): Choices => {
  const field = currentField(state, setup);
  const { text } = state.buffer;
  const isBrowsing = state.touched || text === '' || state.selected;
  // A learner may search a list, but the rules may not write the answer.
  const isWrittenOut = field.rules.some(({ kind }) => kind === 'name' || kind === 'place');
  const isAllowed = !setup.unaided || (field.vocabulary !== undefined && !isWrittenOut) || hasRightsHelper(field);
  if (!hasChoices(field) || !isBrowsing || !isAllowed) return { items: [], preselect: false };
  const choices = choicesFor(field, state.touched ? text : '', state.content.fields, setup.context);
  const held = [...otherValues(state), ...(state.touched || field.vocabulary ? [] : [text])];
  const items = choices.items.filter(({ values }) => !values.every((value) => held.includes(value)));
  // Having no thesaurus is worth one mention, not one at every field and letter.
  const isOldNews = choices.lacksThesaurus && (setup.thesaurusTipAt !== field.id || text !== '' || state.slot > 0);
  return { ...choices, items, notice: isOldNews ? undefined : choices.notice };
});

export function optionsOf(state: WizardState, setup: WizardSetup): OptionList {
  const field = currentField(state, setup);
  if (state.deciding) {
    const fixes = assess(state, setup).findings.flatMap((finding) => finding.fixes);
    const distinct = new Map(fixes.map((fix) => [JSON.stringify(fix.changes), fix]));
    const options = [...distinct.values()].map((fix): Option => ({ kind: 'fix', fix }));
    return { options: [...options, { kind: 'keep' }], highlight: state.highlight ?? 0 };
  }
  const step = state.steps.at(-1);
  if (step) {
    const options = [step, ...neighborsOf(field, step, setup.context)].map(
      (choice): Option => ({ kind: 'choice', choice }),
    );
    return { options, highlight: state.highlight ?? 0, notice: `Terms around ${step.label}` };
  }
  const choices = choicesNow(state, setup);
  const options = choices.items.map((choice): Option => ({ kind: 'choice', choice }));
  const helper: Option[] = hasRightsHelper(field) && !setup.unaided ? [{ kind: 'rights-helper' }] : [];
  const isTyping = state.touched && state.buffer.text.trim() !== '';
  return {
    options: isTyping ? [...options, ...helper] : [...helper, ...options],
    highlight: state.highlight ?? (isTyping ? meantChoice(choices, assess(state, setup), setup) : undefined),
    notice: choices.notice,
  };
}

/** Text that is already good is never swapped for a near match. */
function meantChoice({ items, preselect }: Choices, now: Assessment, setup: WizardSetup): number | undefined {
  if (!preselect || items.length === 0) return undefined;
  const same = items.findIndex(({ values }) => sameValues(values, now.written));
  if (same >= 0) return same;
  const isGood = !setup.unaided && now.findings.every(({ severity }) => severity === 'hint');
  return isGood ? undefined : 0;
}
