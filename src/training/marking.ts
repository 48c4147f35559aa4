/** One field's answer, against a model answer. */

import { fieldsMeaning } from '../profile/fields.ts';
import type { Field, Fields, Meaning, ModelAnswer } from '../profile/types.ts';
import { applyFix, settleField } from '../rules/engine.ts';
import { findingsAmong } from '../rules/model-record.ts';
import { ruleOf } from '../rules/options.ts';
import { isProblem } from '../rules/severity.ts';
import { termOf } from '../rules/terms/lists.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { fold, listed, quoted } from '../support/text.ts';
import { sameMeaning } from './meaning.ts';
import { nearMiss } from './near-miss.ts';
import { mainHeading, namesOnlyAKind, sharesAWord } from './relevance.ts';
import { topicOf, whyOf } from './topics.ts';

/** `unjudged` is a subject that may be apt or absurd. It counts neither for nor against the learner. */
export type Outcome = 'right' | 'nearly' | 'missed' | 'unjudged';

export interface Verdict {
  outcome: Outcome;
  /** What went wrong and what the rule is, or side remarks on a right answer. */
  notes: string[];
  /** Why the rule exists. Absent for a right answer. */
  why?: string;
}

/** A field to fill in, with all that marking it needs. */
export interface Task {
  field: Field;
  answer: ModelAnswer;
  /** The rest of the model record, so that one slip does not cost marks in other fields. */
  others: Fields;
  /** What the learner was told about the item. */
  about?: string;
}

export const POINTS: Record<Outcome, number> = { right: 1, nearly: 0.5, missed: 0, unjudged: 0 };

const PROSE: (Meaning | undefined)[] = [
  'title',
  'alternative-title',
  'description',
  'abstract',
  'note',
  'physical-description',
];

/** Fields whose words show what an item is about. */
const TELLING: Meaning[] = ['title', 'description', 'subject'];

/** Whether there are too many good answers to list. */
export function isMarkedByRules({ field, answer }: Pick<Task, 'field' | 'answer'>): boolean {
  if (answer.marking) return answer.marking === 'rules';
  if (answer.model === '' || field.vocabulary?.control === 'closed' || topicOf(field) === 'rights') return false;
  return field.input === 'long' || field.meaning === 'subject' || PROSE.includes(field.meaning);
}

const capitalsIn = (text: string): number => text.match(/(?<= )\p{Lu}/gu)?.length ?? 0;

class Marker {
  readonly #accepted: string[][];

  constructor(
    private readonly task: Task,
    private readonly context: RuleContext,
  ) {
    const { model, also = [] } = task.answer;
    this.#accepted = [model, ...also].map((text) => readValues(text, task.field, context.profile));
  }

  mark(given: string[]): Verdict {
    const { field, others } = this.task;
    if (given.length === 0) {
      return this.#matches(given) ? { outcome: 'right', notes: [] } : this.#miss('missed', 'This needs an answer.');
    }
    const findings = findingsAmong(others, field, given, this.context);
    const objection = findings.find(isProblem);
    const trap = this.#trapIn(given) ?? (objection && this.#trapIn(this.#settled(given)));
    if (trap) return { outcome: 'missed', notes: [trap], why: whyOf(field) };
    if (objection) return this.#broken(objection, given);
    if (this.#isOvercapitalized(given)) return this.#miss('nearly', 'Only the first word and names get capitals.');
    if (this.#matches(given)) return { outcome: 'right', notes: [] };
    if (!isMarkedByRules(this.task)) return this.#different(given);
    const remarks = findings.map(({ message }) => message);
    if (field.meaning === 'subject') return this.#subjects(given, remarks);
    if (namesOnlyAKind(given.join(' '))) {
      return this.#miss('missed', 'That says only what kind of thing it is. Say what tells it from the others.');
    }
    if (this.#isUnrelated(given)) return this.#miss('missed', 'None of these words comes from the item.');
    return { outcome: 'right', notes: remarks };
  }

  /** The rules cannot tell a name from another word, but here the model answer can. */
  #isOvercapitalized([own = '']: string[]): boolean {
    const same = this.#accepted.flat().filter((wanted) => fold(wanted) === fold(own));
    const isSentence = ruleOf(this.task.field, 'capitals')?.style === 'sentence';
    return isSentence && same.length > 0 && same.every((wanted) => capitalsIn(own) > capitalsIn(wanted));
  }

  #subjects(given: string[], remarks: string[]): Verdict {
    const strange = given.filter((value) => this.#isUnrelated([value]));
    if (strange.length === 0) return { outcome: 'right', notes: remarks };
    const doubt = `Fieldwise cannot tell whether the item is about ${listed(strange.map(quoted), 'or')}. Would someone who looked that up be glad to find it?`;
    return { outcome: strange.length < given.length ? 'right' : 'unjudged', notes: [doubt, ...remarks] };
  }

  #has(values: readonly string[], value: string): boolean {
    return values.some((wanted) => sameMeaning(value, wanted, this.task.field, this.context));
  }

  #matches(given: string[]): boolean {
    const { field, answer } = this.task;
    return this.#accepted.some(
      (wanted) =>
        wanted.every((value) => given.some((own) => sameMeaning(own, value, field, this.context))) &&
        given.every((value) => this.#has([...wanted, ...(answer.extra ?? [])], value)),
    );
  }

  #settled(given: string[]): string[] {
    const { field, others } = this.task;
    return (
      settleField(field, applyFix(others, { changes: { [field.id]: given } }), this.context).fields[field.id] ?? []
    );
  }

  #trapIn(given: string[]): string | undefined {
    const { field, answer, others, about = '' } = this.task;
    const suspects = given.filter((value) => !this.#has(this.#accepted.flat(), value));
    const trap = Object.entries(answer.traps ?? {}).find(([text]) => suspects.some((own) => this.#has([text], own)));
    if (trap || field.meaning !== 'subject') return trap?.[1];
    const kinds = (['type', 'genre'] as const).flatMap((meaning) => fieldsMeaning(this.context.profile, meaning));
    const singular = (text: string): string => fold(text).replace(/s$/, '');
    const named = kinds.flatMap(({ id }) => others[id] ?? []).map(singular);
    const isItsKind = (value: string): boolean => namesOnlyAKind(value) && fold(about).includes(singular(value));
    const kind = suspects.find((value) => named.includes(singular(value)) || isItsKind(value));
    return kind && `"${kind}" says what the item is. A subject says what it is about.`;
  }

  /** The right idea in the wrong form earns half. */
  #broken(objection: Finding, given: string[]): Verdict {
    const { field } = this.task;
    const offered = objection.fixes.flatMap(({ changes }) => (changes[field.id] ? [changes[field.id] ?? []] : []));
    const mended = [given, ...offered].map((values) => this.#settled(values)).filter(({ length }) => length > 0);
    const isNear = isMarkedByRules(this.task)
      ? offered.some(({ length }) => length > 0) && !this.#isUnrelated(given)
      : mended.some((values) => this.#matches(values));
    const why = objection.why ?? whyOf(field);
    if (isNear) return { outcome: 'nearly', notes: [objection.message], why };
    return { ...this.#miss('missed', objection.message), why };
  }

  #different(given: string[]): Verdict {
    const { field, answer } = this.task;
    if (answer.model === '') return this.#miss('missed', 'For this item the field stays empty.');
    const wanted = this.#accepted.flat();
    if (given.some((value) => this.#has(wanted, value))) {
      const stray = given.find((value) => !this.#has([...wanted, ...(answer.extra ?? [])], value));
      return this.#miss('nearly', stray ? `"${stray}" does not belong here.` : 'That is only part of the answer.');
    }
    if (given.every((value) => this.#has(answer.extra ?? [], value))) {
      return this.#miss('nearly', 'That fits, but something else fits better.');
    }
    const near = nearMiss(given, wanted, field, this.context);
    if (near) return this.#miss('nearly', near);
    const own = this.#definitions(given);
    return this.#miss(
      'missed',
      ...(own.length > 0 ? own : ['The form is allowed, but it is not right for this item.']),
    );
  }

  /** Prose is not judged, but it has to be about this item. */
  #isUnrelated(given: string[]): boolean {
    const { field, answer, about, others } = this.task;
    if (about === undefined) return false;
    const apt = [...this.#accepted.flat(), ...(answer.extra ?? [])];
    if (field.meaning !== 'subject') return !sharesAWord(given.join(' '), [about, ...apt].join(' '));
    // The learner is also told of donors and scanners, which the item is not about.
    const told = TELLING.flatMap((meaning) => fieldsMeaning(this.context.profile, meaning));
    const known = [...apt.map(mainHeading), ...told.flatMap(({ id }) => others[id] ?? [])];
    return !sharesAWord(given.map(mainHeading).join(' '), known.join(' '));
  }

  #definitions(values: string[]): string[] {
    return values.flatMap((value) => {
      const definition = termOf(value, { ...this.context, field: this.task.field })?.definition;
      return definition ? `${value}: ${definition}` : [];
    });
  }

  #miss(outcome: Outcome, ...notes: string[]): Verdict {
    const { field, answer } = this.task;
    const meanings = this.#definitions(this.#accepted[0] ?? []);
    const reasons =
      meanings.length > 0 || isMarkedByRules(this.task) ? meanings : [`${field.label} asks: ${field.question}`];
    return { outcome, notes: [...notes, ...(answer.rule ? [answer.rule] : reasons)], why: whyOf(field) };
  }
}

export function markAnswer(given: string[], task: Task, context: RuleContext): Verdict {
  return new Marker(task, context).mark(given);
}

export function markText(text: string, task: Task, context: RuleContext): Verdict {
  return markAnswer(readValues(text, task.field, context.profile), task, context);
}
