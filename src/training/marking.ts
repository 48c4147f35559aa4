/** One field's answer, against a model answer. */
import { fieldsMeaning } from '../profile/fields.ts';
import type { Field, Fields, Meaning, ModelAnswer } from '../profile/types.ts';
import { applyFix, settleField } from '../rules/engine.ts';
import { findingsAmong } from '../rules/model-record.ts';
import { splitName } from '../rules/names/parts.ts';
import { ruleOf } from '../rules/options.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { readValues } from '../rules/values.ts';
import { fold } from '../support/text.ts';
import { sameMeaning } from './meaning.ts';
import { whyOf } from './topics.ts';

export type Outcome = 'right' | 'nearly' | 'missed';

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

export const POINTS: Record<Outcome, number> = { right: 1, nearly: 0.5, missed: 0 };

const PROSE: (Meaning | undefined)[] = [
  'title',
  'alternative-title',
  'description',
  'abstract',
  'note',
  'physical-description',
];
const STEM_LENGTH = 4;

/** Whether there are too many good answers to list. */
export function isMarkedByRules({ field, answer }: Pick<Task, 'field' | 'answer'>): boolean {
  if (answer.marking) return answer.marking === 'rules';
  if (answer.model === '' || field.vocabulary?.control === 'closed') return false;
  return field.input === 'long' || field.meaning === 'subject' || PROSE.includes(field.meaning);
}

function stemsOf(text: string): string[] {
  const words = fold(text).split(' ');
  return words.filter((word) => word.length > 2 && word !== 'the').map((word) => word.slice(0, STEM_LENGTH));
}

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
    const objection = findings.find(({ severity }) => severity !== 'hint');
    const trap = this.#trapIn(given) ?? (objection && this.#trapIn(this.#settled(given)));
    if (trap) return { outcome: 'missed', notes: [trap], why: whyOf(field) };
    if (objection) return this.#broken(objection, given);
    if (this.#matches(given)) return { outcome: 'right', notes: [] };
    if (!isMarkedByRules(this.task)) return this.#different(given);
    if (this.#isUnrelated(given)) return this.#miss('missed', 'None of these words comes from the item.');
    return { outcome: 'right', notes: findings.map(({ message }) => message) };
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
    const { field, answer, others } = this.task;
    const suspects = given.filter((value) => !this.#has(this.#accepted.flat(), value));
    const trap = Object.entries(answer.traps ?? {}).find(([text]) => suspects.some((own) => this.#has([text], own)));
    if (trap || field.meaning !== 'subject') return trap?.[1];
    const kinds = (['type', 'genre'] as const).flatMap((meaning) => fieldsMeaning(this.context.profile, meaning));
    const singular = (text: string): string => fold(text).replace(/s$/, '');
    const named = kinds.flatMap(({ id }) => others[id] ?? []).map(singular);
    const kind = suspects.find((value) => named.includes(singular(value)));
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
    const bare = (value: string): string => fold(splitName(value, this.context.library).name);
    if (ruleOf(field, 'name') && given.some((value) => wanted.map(bare).includes(bare(value)))) {
      return this.#miss('nearly', 'That is the right name. Compare what follows it.');
    }
    return this.#miss('missed');
  }

  /** Prose is not judged, but it has to be about this item. A good subject may well use none of its words. */
  #isUnrelated(given: string[]): boolean {
    const { field, answer, about } = this.task;
    if (about === undefined || field.meaning === 'subject') return false;
    const known = new Set(stemsOf(`${about} ${answer.model}`));
    const used = stemsOf(given.join(' '));
    return !used.some((stem) => known.has(stem)) && !/\d/.test(given.join());
  }

  #miss(outcome: Outcome, ...notes: string[]): Verdict {
    const { field, answer } = this.task;
    return { outcome, notes: [...notes, answer.rule ?? `${field.label} asks: ${field.question}`], why: whyOf(field) };
  }
}

export function markAnswer(given: string[], task: Task, context: RuleContext): Verdict {
  return new Marker(task, context).mark(given);
}

export function markText(text: string, task: Task, context: RuleContext): Verdict {
  return markAnswer(readValues(text, task.field, context.profile), task, context);
}
