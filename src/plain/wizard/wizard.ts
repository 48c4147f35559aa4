/** The wizard as questions and numbered choices. It sends the reducer the same actions that keys do. */
import { Quit } from '../../dialog/prompts.ts';
import { findField } from '../../profile/fields.ts';
import type { Dialog } from '../../wizard/dialog.ts';
import { reviewOf } from '../../wizard/review.ts';
import type { WizardSession } from '../../wizard/session.ts';
import type { Request } from '../../wizard/types.ts';
import { type Answer, parseAnswer } from '../ask.ts';
import type { Console } from '../console.ts';
import { COMMANDS } from './commands.ts';
import { FieldQuestion } from './field.ts';
import { noticeLines, reviewLines } from './lines.ts';

const COMMAND_IDS = COMMANDS.map(({ id }) => id);
const SEARCH_COMMANDS = ['search', 'about', 'pick'];
const LIKE_A_COMMAND = /^\s*\/[a-z]+(\s|$)/i;
const SAVE_WORDS = /^(|s|save|y|yes)$/i;

function parseLine(line: string): Answer {
  const [, number] = /^\s*\/(\d+)\s*$/.exec(line) ?? [];
  if (number) return { command: 'pick', text: number };
  return line.trim() === '?' ? { command: 'help', text: '' } : parseAnswer(line, COMMAND_IDS);
}

export function plainWizard(console: Console): Pick<Dialog, 'wizard' | 'collectTyping'> {
  let question: FieldQuestion | undefined;
  let introduced: WizardSession | undefined;

  async function read(cue: string): Promise<Answer> {
    const line = await console.readLine(cue);
    const answer = parseLine(line);
    if (answer.command === 'quit') throw new Quit();
    if (answer.command || !LIKE_A_COMMAND.test(line)) return answer;
    console.say([`There is no command ${line.trim()}. /help lists them. If it is your answer, put /keep before it.`]);
    return read(cue);
  }

  async function wizard(session: WizardSession): Promise<Request> {
    if (session !== introduced) console.say(['', session.setup.trail.join(', ')]);
    if (!introduced) console.say(['Type an answer, or press Enter alone to skip. Also: /back, /review, /help, /quit']);
    introduced = session;
    let reviewed: unknown;
    for (question = undefined; ; ) {
      const state = session.state();
      if (state.request) return state.request;
      console.say(noticeLines(state));
      session.dispatch({ type: 'notify', notice: [] });
      if (state.onReview) {
        question = undefined;
        if (reviewed !== state.content) console.say(reviewLines(state, session.setup));
        reviewed = state.content;
        const answer = await read('Review:');
        if (!runsAnywhere(answer, session, console)) answerReview(answer, session, console);
      } else {
        reviewed = undefined;
        if (question?.fieldId !== state.field) question = new FieldQuestion(console, session);
        const answer = await read(question.prepare());
        if (answer.command && !SEARCH_COMMANDS.includes(answer.command)) question.endSearch();
        if (!runsAnywhere(answer, session, console)) await question.answer(answer);
      }
    }
  }

  return { wizard, collectTyping: () => question?.collectTyping() };
}

function runsAnywhere({ command, text }: Answer, session: WizardSession, console: Console): boolean {
  const { setup, dispatch } = session;
  const action = COMMANDS.find(({ id }) => id === command)?.action;
  if (command === 'look' && !setup.lookLabel) console.say(['There is nothing to look at here.']);
  else if (command === 'hint' && (!setup.offersHints || session.state().onReview))
    console.say(['There is no hint here.']);
  else if (action) dispatch(action);
  else if (command === 'goto') {
    const field = findField(setup.context.profile, text);
    const isOpenable = field && (!setup.routeOnly || setup.route.includes(field.id));
    dispatch(isOpenable ? { type: 'open', field: field.id } : { type: 'request', request: 'go-to' });
  } else if (command === 'review' || command === 'save') {
    if (!session.state().onReview) dispatch({ type: 'review' });
    else if (command === 'review') console.say(reviewLines(session.state(), setup));
    if (command === 'save') dispatch({ type: 'request', request: 'save' });
  } else return false;
  return true;
}

function answerReview({ command, text }: Answer, { state, setup, dispatch }: WizardSession, console: Console): void {
  const { entries } = reviewOf(state(), setup);
  const named = findField(setup.context.profile, text);
  const index = /^\s*\d+\s*$/.test(text)
    ? Number(text)
    : entries.findIndex((entry) => 'field' in entry && entry.field === named);
  if (!command && SAVE_WORDS.test(text.trim())) dispatch({ type: 'request', request: 'save' });
  else if (index > 0 && index < entries.length) {
    dispatch({ type: 'highlight', index });
    dispatch({ type: command === 'fix' || command === 'keep' ? command : 'accept' });
  } else
    console.say([`Press Enter to save, or type a number from 1 to ${entries.length - 1}. /help lists the commands.`]);
}
