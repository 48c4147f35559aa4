/** One answer in plain mode, with the commands that work at every question. */
import type { Line } from '../dialog/lines.ts';
import { type Action, type PromptBase, Quit } from '../dialog/prompts.ts';
import type { Console } from './console.ts';

export type Command = Pick<Action, 'id' | 'label'>;

export interface Answer {
  /** The id of a command, or "back"; undefined for an ordinary answer. */
  command?: string;
  /** The answer, or what followed the command. */
  text: string;
}

/** Only known commands count, so that a path such as /srv/scans is an answer. A doubled slash makes one an answer too. */
export function parseAnswer(line: string, ids: readonly string[]): Answer {
  const [, slashes, word = '', rest = ''] = /^\s*(\/\/?)(\S+)\s*(.*)$/.exec(line) ?? [];
  const command = ids.find((id) => id.toLowerCase() === word.toLowerCase());
  if (!command) return { text: line };
  return slashes === '/' ? { command, text: rest.trim() } : { text: line.replace('//', '/') };
}

function commandLines(commands: readonly Command[]): string[] {
  const width = Math.max(...commands.map(({ id }) => id.length)) + 2;
  return commands.map(({ id, label }) => `  /${id.padEnd(width)}${label}`);
}

export interface Question {
  prompt: PromptBase;
  /** What stands before the cursor. */
  cue: string;
  commands?: readonly Command[];
  /** What /help says before it lists the commands. */
  help: readonly Line[];
}

/** Deals with /help and /quit itself. */
export async function ask(console: Console, { prompt, cue, commands = [], help }: Question): Promise<Answer> {
  const all = [
    ...commands,
    { id: 'back', label: prompt.backLabel ?? 'go back' },
    { id: 'help', label: 'show this' },
    { id: 'quit', label: 'leave Fieldwise' },
  ];
  const ids = all.map(({ id }) => id);
  for (;;) {
    const answer = parseAnswer(await console.readLine(cue), ids);
    if (commands.some(({ id }) => id === answer.command)) return answer;
    if (answer.command === 'quit') throw new Quit();
    if (answer.command !== 'help' && answer.text.trim() !== '?') return answer;
    console.say([...help, ...commandLines(all)]);
  }
}
