/** Asking for the value that many records are to get, with the field's own lists and rules. */
import { type Line, toned } from '../../dialog/lines.ts';
import { type Item, itemSource, type PromptBase, type Prompts } from '../../dialog/prompts.ts';
import { NO_VALUE, writtenForm } from '../../mending/values.ts';
import { valuesText } from '../../mending/wording.ts';
import type { Field } from '../../profile/types.ts';
import { choicesFor } from '../../rules/choices.ts';
import { isProblem } from '../../rules/severity.ts';
import { listsOf } from '../../rules/terms/lists.ts';
import type { RuleContext } from '../../rules/types.ts';
import { sameValues } from '../../rules/values.ts';
import { quoted } from '../../support/text.ts';
import { findingLine } from '../../wizard/wording.ts';

/** A longer value is seldom a slip to correct, and would hide the field's list. */
const LONGEST_PREFILLED = 50;

function verdictLines(field: Field, text: string, context: RuleContext): Line[] {
  if (!text.trim()) return [];
  const { values, applied, remaining } = writtenForm(field, text, context);
  const written = applied.length > 0 ? [[{ text: 'Will be written as  ' }, ...toned('good', valuesText(values))]] : [];
  return [...written, ...remaining.filter(isProblem).map((finding) => findingLine(finding))];
}

function offers(field: Field, text: string, context: RuleContext, old: string): Item<string[]>[] {
  const { items, preselect } = choicesFor(field, text.trim(), {}, { ...context, suggest: true });
  const listed = items.map(({ values, label, aside, note }) => ({
    value: values,
    label,
    aside,
    detail: note ? [note] : [],
  }));
  const { values } = writtenForm(field, text, context);
  const known = listed.find(({ value }) => sameValues(value, values));
  const typed = known ?? {
    value: values,
    label: valuesText(values),
    aside: 'as typed',
    detail: verdictLines(field, text, context),
  };
  const others = listed.filter((item) => item !== known);
  const prefersListed = preselect || field.vocabulary?.control === 'approval';
  const all = prefersListed && !known ? [...others, typed] : [typed, ...others];
  return all.filter(({ value }) => value.length > 0 && !sameValues(value, [old]));
}

/** The new values in the guideline's form, or undefined if the person goes back. */
export async function askReplacement(
  prompts: Prompts,
  trail: string[],
  field: Field,
  old: string,
  context: RuleContext,
): Promise<string[] | undefined> {
  const title = old === NO_VALUE ? `What should ${field.label} be?` : `What should ${quoted(old)} become?`;
  const base: PromptBase = { trail, status: field.label, title, intro: [toned('quiet', field.question)] };
  if (listsOf({ ...context, field }).length > 0 || choicesFor(field, '', {}, context).items.length > 0) {
    const answer = await prompts.search({
      ...base,
      intro: [toned('quiet', 'Type the new value, or choose one from the list.')],
      query: old.length > LONGEST_PREFILLED ? '' : old,
      find: (text) => itemSource(offers(field, text, context, old)),
      empty: 'Type the new value.',
    });
    return answer?.value;
  }
  const answer = await prompts.text({
    ...base,
    initial: old,
    long: field.input === 'long',
    feedback: (text) => verdictLines(field, text, context),
    refuse: (text) => (text.trim() ? undefined : 'Type the new value, or go back.'),
  });
  return answer && writtenForm(field, answer.text, context).values;
}
