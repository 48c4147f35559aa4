/** The kinds of question that the rights helper asks. A line of questioning yields each one and is given its answer. */

export interface RightsOption {
  id: string;
  label: string;
}

interface Asked {
  question: string;
  help: string;
}

export type RightsQuestion =
  | (Asked & { kind: 'options'; options: RightsOption[] })
  /** An empty answer means "I don't know". `problem` says why the last answer is being asked for again. */
  | (Asked & { kind: 'year' | 'text'; initial: string; problem?: string });

export type Asking<Result> = Generator<RightsQuestion, Result, string>;

/** An answer that is none of the options asks the question again. */
export function* choose<Id extends string>(question: string, help: string, labels: Record<Id, string>): Asking<Id> {
  const options = Object.entries<string>(labels).map(([id, label]) => ({ id, label }));
  for (;;) {
    const answer = yield { kind: 'options', question, help, options };
    if (Object.hasOwn(labels, answer)) return answer as Id;
  }
}

export function yesOrNo(question: string, help: string): Asking<'yes' | 'no' | 'unsure'> {
  return choose(question, help, { yes: 'Yes', no: 'No', unsure: "I don't know" });
}

export function* askText(question: string, help: string, initial: string = ''): Asking<string | undefined> {
  return (yield { kind: 'text', question, help, initial }).trim() || undefined;
}

const UNKNOWN = /^(?:\?*|unknown|unsure|not sure|no idea|(?:i )?(?:don['’]?t|do not) know)$/i;

export function* askYear(question: string, help: string, today: Date, initial?: number): Asking<number | undefined> {
  let asked: RightsQuestion = { kind: 'year', question, help, initial: String(initial ?? '') };
  for (;;) {
    const answer: string = (yield asked).trim();
    if (UNKNOWN.test(answer)) return undefined;
    if (/^[12]\d{3}$/.test(answer) && Number(answer) <= today.getFullYear()) return Number(answer);
    const problem = `Type a year up to ${today.getFullYear()} as four digits, or leave it empty if you don't know.`;
    asked = { kind: 'year', question, help, initial: answer, problem };
  }
}
