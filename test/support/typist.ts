/** A person at a real terminal, who reads each question before answering it. */
import type { sandbox } from './cli.ts';
import { keys, startTerminal } from './terminal.ts';

export const ENTER = keys('enter');
export const TAB = keys('tab');

export function sitDown(box: ReturnType<typeof sandbox>, args: string[], env: Record<string, string> = {}) {
  const terminal = startTerminal(args, { env: { ...box.env, ...env }, cwd: box.folder });
  const asks = (label: string) => (screen: string) => screen.split('\n').some((line) => line.startsWith(` ${label}  `));
  return {
    ...terminal,
    /** Waits for the field with this label, and types. */
    async answer(label: string, typed: string) {
      await terminal.waitFor(asks(label)).catch((error) => {
        throw new Error(`Not asked for ${label}. ${error.message.slice(error.message.indexOf('on:\n'))}`);
      });
      terminal.type(typed);
    },
    async answerAll(answers: [label: string, typed: string][]) {
      for (const [label, typed] of answers) await this.answer(label, typed);
    },
    async on(text: string | RegExp, typed: string) {
      await terminal.waitFor(text);
      terminal.type(typed);
    },
  };
}

/** Each answer to a field that takes one value, or to a list, which needs a last Enter to move on. */
export const one = (text = '') => `${text}${ENTER}`;
export const list = (...values: string[]) => `${values.map(one).join('')}${ENTER}`;
