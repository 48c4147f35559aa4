/** Turns a rule's invented cases into questions. The rules engine vouches for every right and wrong answer. */
import { fieldById } from '../../profile/fields.ts';
import type { Field, Fields } from '../../profile/types.ts';
import { applyFix, settleRecord } from '../../rules/engine.ts';
import { objectionsAmong } from '../../rules/model-record.ts';
import type { Finding, Fix, RuleContext } from '../../rules/types.ts';
import { joinValues, readValues } from '../../rules/values.ts';
import { markText, type Task } from '../marking.ts';
import { shown } from '../practice.ts';
import type { Drill, Option, Question } from '../questions.ts';
import { Random } from '../random.ts';
import { topicOf, whyOf } from '../topics.ts';

export interface Case {
  field: Field;
  situation?: string;
  /** Replaces "What goes in this field?" */
  ask?: string;
  right: string;
  also?: string[];
  /** Tempting answers. Any that would be marked right is passed over. */
  wrong: (string | Option)[];
  rule: string;
  /** The first hint, where the rule would give the answer away. */
  hint?: string;
  /** A few words for what the value stands for, which make it a solved example. */
  brief?: string;
}

/** `decide` is a choice among answers in words, which are not the field's values. */
type Form = 'write' | 'choose' | 'find' | 'decide';

export interface Pattern {
  id: string;
  label: string;
  forms: Form[];
  /** Nothing where the profile has no such rule. */
  make(random: Random): Case | undefined;
}

const WRONG_OPTIONS = 3;
const TRIES = 12;
const MOST_FIXES = 3;
const RIGHT_IN_A_ROW = 2;

const isMove = ({ changes }: Fix): boolean => Object.keys(changes).length > 1;

export function objectionTo(text: string, field: Field, context: RuleContext): Finding | undefined {
  return objectionsAmong({}, field, readValues(text, field, context.profile), context)[0];
}

/** What the rules make of everyday text, and the field that it ends up in. */
export function written(text: string, start: Field, context: RuleContext): Pick<Case, 'field' | 'right'> | undefined {
  let fields: Fields = { [start.id]: [text] };
  for (let round = 0; round < MOST_FIXES; round++) {
    ({ fields } = settleRecord(fields, context));
    const [[id = '', values = []] = []] = Object.entries(fields);
    const field = fieldById(context.profile, id);
    if (!field) return undefined;
    const [objection] = objectionsAmong({}, field, values, context);
    if (!objection) return { field, right: joinValues(values, context.profile) };
    // Any other fix that needs a person's consent may lose something, such as the doubt in a date.
    const move = objection.fixes.find(isMove);
    if (!move) return undefined;
    fields = applyFix(fields, move);
  }
  return undefined;
}

function taskOf({ field, right, also, rule }: Case): Task {
  return { field, answer: { model: right, also, rule, marking: 'meaning' }, others: {} };
}

function optionsOf({ wrong }: Case): Option[] {
  const options = wrong.map((each) => (typeof each === 'string' ? { text: each } : each));
  return [...new Map(options.map((option) => [option.text, option])).values()];
}

function distractors(found: Case, context: RuleContext): Option[] {
  return optionsOf(found).flatMap(({ text, note }) => {
    const { outcome, notes } = markText(text, taskOf(found), context);
    return outcome === 'right' ? [] : [{ text, note: note ?? notes[0] }];
  });
}

/** Three good values and a bad one. The bad one must break a rule by itself, since no item is described. */
function findTheMistake(found: Case, more: Case[], random: Random, context: RuleContext): Question | undefined {
  const { field } = found;
  const good = [...new Set(more.filter((other) => other.field === field).map(({ right }) => right))]
    .filter((text) => text !== found.right && text !== '')
    .slice(0, WRONG_OPTIONS);
  // A value that only belongs in another field has no mistake in it to find.
  const isMistake = ({ text }: Option): boolean => {
    const fixes = objectionTo(text, field, context)?.fixes;
    return text !== '' && fixes !== undefined && !fixes.some(isMove);
  };
  const bad = random.some(optionsOf(found)).find(isMistake);
  const objection = bad && objectionTo(bad.text, field, context);
  if (!objection || good.length === 0) return undefined;
  const fine = good.map((text) => ({ text, note: `"${text}" is fine as it is.` }));
  return {
    kind: 'find',
    ask: `Find the mistake. Which of these would not do in ${field.label}?`,
    options: random.some([{ text: bad.text }, ...fine]),
    answer: bad.text,
    rule: objection.message.includes(found.right)
      ? objection.message
      : `${objection.message} It should be: ${found.right}`,
    why: objection.why ?? whyOf(field),
    hints: [found.hint ?? found.rule, ...fine.slice(0, 1).map(({ note }) => note)],
  };
}

function toQuestion(form: Form, found: Case, more: Case[], random: Random, context: RuleContext): Question | undefined {
  if (form === 'find') return findTheMistake(found, more, random, context);
  const { field, situation, right, rule } = found;
  const solved = more.find((other) => other.brief && other.right !== right);
  const hints = [found.hint ?? rule, ...(solved ? [`A similar case: ${exampleOf(solved)}`] : [])];
  const asked = { situation, answer: right, rule, why: whyOf(field) };
  if (form === 'write') {
    const ask = found.ask ?? `Write it as it goes in ${field.label}.`;
    return { ...asked, kind: 'write', ask, task: taskOf(found), hints };
  }
  const wrong = random.some(form === 'decide' ? optionsOf(found) : distractors(found, context), WRONG_OPTIONS);
  if (!wrong[0]) return undefined;
  return {
    ...asked,
    kind: 'choose',
    ask: found.ask ?? `What goes in ${field.label}?`,
    options: random.some([{ text: right }, ...wrong]),
    hints: wrong.length > 1 ? [...hints, `You can rule out: ${shown(wrong[0].text)}`] : hints,
  };
}

function exampleOf({ brief, right }: Case): string {
  return `${brief} → ${right}`;
}

/** Nothing where the pattern gives no sound question under this profile. */
export function drillFrom({ id, label, forms, make }: Pattern, context: RuleContext): Drill | undefined {
  function soundCase(random: Random): Case | undefined {
    const found = make(random);
    const isValue = found && found.right !== '' && !forms.includes('decide');
    return isValue && objectionTo(found.right, found.field, context) ? undefined : found;
  }
  function attempt(random: Random): { found: Case; question: Question } | undefined {
    for (let tries = 0; tries < TRIES; tries++) {
      const found = soundCase(random);
      if (!found) continue;
      const more = Array.from({ length: 2 * WRONG_OPTIONS }, () => soundCase(random) ?? []).flat();
      const question = toQuestion(random.pick(forms), found, more, random, context);
      if (question) return { found, question };
    }
    return undefined;
  }
  const first = attempt(new Random(id));
  if (!first) return undefined;
  const topic = topicOf(first.found.field);
  return {
    id: `${topic}/${id}`,
    topic,
    label,
    needs: RIGHT_IN_A_ROW,
    question: (random) => (attempt(random) ?? first).question,
    example: first.found.brief ? (random) => exampleOf(soundCase(random) ?? first.found) : undefined,
  };
}
