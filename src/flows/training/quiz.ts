/** Putting questions to a learner, and saying how it went. */
import { type Line, toned } from '../../dialog/lines.ts';
import type { Item, PromptBase, Prompts } from '../../dialog/prompts.ts';
import type { Verdict } from '../../training/marking.ts';
import { shown } from '../../training/practice.ts';
import { isDue, withAnswer } from '../../training/progress.ts';
import { markQuestion, type Question } from '../../training/questions.ts';
import { freshTurn, type Turn } from '../../training/rounds.ts';
import { type Classroom, hintLine, labeled, OUTCOME_MARKS, reasonLines } from './classroom.ts';

export interface Reply {
  text: string;
  hintsTaken: number;
}

export interface Tally {
  asked: number;
  right: number;
}

type Place = Pick<PromptBase, 'trail' | 'status' | 'backLabel'>;

const HINT = Symbol('hint');
/** A longer choice may be cut short in the list, so it is repeated below it. */
const LONGEST_WHOLE_CHOICE = 50;
const PRAISE = ['Right.', 'Yes, that is it.', 'Exactly.', 'Correct.', 'That is the one.'];

function choiceItem(text: string): Item<string> {
  const label = text === '' ? 'Nothing: leave it empty' : text;
  return { value: text, label, detail: label.length > LONGEST_WHOLE_CHOICE ? [label] : [] };
}

/** Undefined if the learner goes back. */
export async function putQuestion(
  prompts: Prompts,
  question: Question,
  place: Place,
  withHints: boolean,
): Promise<Reply | undefined> {
  const { situation, ask, answer } = question;
  const hints = withHints ? [...question.hints, `The answer is: ${shown(answer)}`] : [];
  let typed = '';
  for (let hintsTaken = 0; ; hintsTaken++) {
    const hasMore = hintsTaken < hints.length;
    const intro = [...(situation ? [ask] : []), ...(hintsTaken > 0 ? ['', hintLine(hints, hintsTaken)] : [])];
    const prompt = { ...place, title: situation ?? ask, intro };
    const label = hintsTaken > 0 ? 'another hint' : 'hint';
    if (question.kind === 'write') {
      const actions = hasMore ? [{ id: 'hint', key: 'ctrl-t', label }] : [];
      const reply = await prompts.text({ ...prompt, initial: typed, actions });
      if (reply?.action !== 'hint') return reply && { text: reply.text.trim(), hintsTaken };
      typed = reply.text;
    } else {
      const help: Item<typeof HINT>[] = hasMore
        ? [{ value: HINT, label: toned('quiet', `Show ${hintsTaken > 0 ? label : 'a hint'}`) }]
        : [];
      const items = [...question.options.map(({ text }) => choiceItem(text)), ...help];
      const text = await prompts.menu<string | typeof HINT>({ ...prompt, items });
      if (text !== HINT) return text === undefined ? undefined : { text, hintsTaken };
    }
  }
}

export function answerLines(question: Question, text: string, verdict: Verdict): Line[] {
  const label = question.kind === 'find' ? 'The mistake:' : 'The answer: ';
  if (verdict.outcome === 'right') return [labeled(label, shown(text), 'good'), '', `  ${question.rule}`];
  return [
    labeled('You gave:   ', shown(text)),
    labeled(label, shown(question.answer), 'good'),
    '',
    ...reasonLines(verdict),
  ];
}

function headline({ outcome }: Verdict, { hintsTaken }: Reply, index: number): string {
  if (outcome === 'nearly') return 'Nearly. You have the right idea.';
  if (outcome === 'missed') return 'Not this time.';
  return hintsTaken > 0
    ? 'Right, with a hint. It will come back for you to try alone.'
    : (PRAISE[index % PRAISE.length] ?? '');
}

/** A missed rule is asked once more at the end, with new values. Undefined if the learner stops early. */
export async function runRound(room: Classroom, planned: Turn[], trail: string[]): Promise<Tally | undefined> {
  const { dialog, course, logbook, random } = room;
  const turns = [...planned];
  let right = 0;
  for (const [index, { drill, question }] of turns.entries()) {
    const isSecondTry = index >= planned.length;
    const status = isSecondTry ? 'second try' : `${index + 1} of ${planned.length}`;
    const place = { trail, status, backLabel: 'stop' };
    const reply = await putQuestion(dialog, question, place, true);
    if (!reply) return undefined;
    const verdict = markQuestion(question, reply.text, course.context);
    const isRight = verdict.outcome === 'right' && reply.hintsTaken === 0;
    const wasDue = isDue(logbook.standing, drill);
    logbook.update((standing) => withAnswer(standing, drill, isRight));
    right += Number(isRight);
    const isQueued = turns.slice(index + 1).some((turn) => turn.drill === drill);
    const again = !isRight && !isSecondTry && !isQueued && freshTurn(drill, turns, random);
    if (again) turns.push(again);
    const cleared = wasDue && !isDue(logbook.standing, drill);
    const lines = [
      toned('quiet', question.situation ?? question.ask),
      '',
      ...answerLines(question, reply.text, verdict),
      ...(cleared ? ['', toned('good', `✓ Mastered, and off your review list: ${drill.label}`)] : []),
    ];
    const title = OUTCOME_MARKS[verdict.outcome].text + headline(verdict, reply, index);
    if (!(await dialog.page({ ...place, title, lines }))) return undefined;
  }
  return { asked: turns.length, right };
}
