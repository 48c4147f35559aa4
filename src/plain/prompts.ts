/** The prompts as questions and numbered choices. */
import { type Line, textOf } from '../dialog/lines.ts';
import type {
  Item,
  MenuPrompt,
  PagePrompt,
  PromptBase,
  Prompts,
  SearchAnswer,
  SearchPrompt,
  TextPrompt,
} from '../dialog/prompts.ts';
import { counted, fold } from '../support/text.ts';
import { ask, type Command } from './ask.ts';
import type { Console } from './console.ts';

const RESULTS_AT_ONCE = 10;
const PROGRESS_EVERY_MS = 3000;
const SEARCH_COMMANDS: Command[] = [
  { id: 'more', label: 'list more' },
  { id: 'find', label: 'search, even for a number: /find 12; alone, it lists everything' },
  { id: 'about', label: 'say more about one: /about 2' },
];

export function plainPrompts(console: Console): Prompts {
  return {
    menu: (prompt) => menu(console, prompt),
    page: (prompt) => page(console, prompt),
    text: (prompt) => text(console, prompt),
    search: (prompt) => search(console, prompt),
    working(prompt, task) {
      let saidAt = Date.now();
      console.say(heading(prompt));
      return task((progress) => {
        if (Date.now() - saidAt < PROGRESS_EVERY_MS) return;
        console.say([progress]);
        saidAt = Date.now();
      });
    },
  };
}

function heading({ title, status, intro = [] }: PromptBase): Line[] {
  return ['', status ? `${title} (${status})` : title, ...intro];
}

function numbered({ label, aside }: Item<unknown>, index: number): string {
  return `  ${index + 1}. ${textOf(label)}${aside ? ` (${aside})` : ''}`;
}

function offered(commands: readonly Command[] = []): Line[] {
  return commands.length === 0 ? [] : [`Also: ${commands.map(({ id, label }) => `/${id} (${label})`).join(', ')}`];
}

/** The index that a typed number stands for, among the first `count`. */
function indexOfNumber(text: string, count: number): number | undefined {
  const number = Number(/^\s*(\d+)\.?\s*$/.exec(text)?.[1]);
  return number >= 1 && number <= count ? number - 1 : undefined;
}

/** The one item that these words name, or begin. */
function indexOfLabel(text: string, items: readonly Item<unknown>[]): number | undefined {
  const exact = items.findIndex(({ label }) => textOf(label) === text.trim());
  if (exact >= 0) return exact;
  const wanted = fold(text);
  const labels = items.map(({ label }) => fold(textOf(label)));
  const begun = labels.filter((label) => label.startsWith(wanted));
  const index = labels.indexOf(begun.length === 1 ? (begun[0] ?? wanted) : wanted);
  return wanted === '' || index < 0 ? undefined : index;
}

async function menu<T>(console: Console, prompt: MenuPrompt<T>): Promise<T | undefined> {
  const { items, initial = 0 } = prompt;
  const advice = `Type a number from 1 to ${items.length}, or the start of a choice.`;
  const details = items.flatMap((item, index) => [
    numbered(item, index),
    ...(item.detail ?? []).map((line) => `     ${textOf(line)}`),
  ]);
  console.say([...heading(prompt), ...items.map(numbered)]);
  for (;;) {
    const cue = `Number (Enter for ${initial + 1}, /back, /help):`;
    const { command, text } = await ask(console, { prompt, cue, help: [...details, advice] });
    if (command) return undefined;
    const index = text.trim() === '' ? initial : (indexOfNumber(text, items.length) ?? indexOfLabel(text, items));
    if (index !== undefined) return items[index]?.value;
    if (prompt.typedAhead !== undefined && console.isPiped) {
      console.giveBack(text);
      return prompt.typedAhead;
    }
    console.say([`That is not one of the choices. ${advice}`]);
  }
}

async function page(console: Console, prompt: PagePrompt): Promise<string | undefined> {
  const lines = [...heading(prompt), ...prompt.lines];
  const rows = Math.max(5, console.pageRows() - 4);
  const commands = prompt.actions ?? [];
  for (let shown = 0; ; ) {
    console.say(lines.slice(shown, shown + rows));
    shown += rows;
    const isLast = shown >= lines.length;
    if (isLast && prompt.isAside) return 'enter';
    if (isLast) console.say(offered(commands));
    const cue = isLast
      ? `Enter to ${prompt.enterLabel ?? 'continue'} (/back, /help):`
      : 'Enter for more (/back, /help):';
    const { command, text } = await ask(console, { prompt, cue, commands, help: ['Press Enter, or type a command.'] });
    if (command) return command === 'back' ? undefined : command;
    if (text.trim() !== '') console.say(['Press Enter alone, or type one of the commands.']);
    else if (isLast) return 'enter';
  }
}

async function text(console: Console, prompt: TextPrompt): Promise<{ action: string; text: string } | undefined> {
  const { initial = '', long, actions: commands } = prompt;
  const advice = [
    ...(initial ? [`Press Enter alone to keep: ${initial}`] : []),
    ...(long ? ['Type as many lines as you need, then an empty one.'] : []),
  ];
  console.say([...heading(prompt), ...advice, ...offered(commands)]);
  const question = { prompt, cue: '>', commands, help: ['Type your answer and press Enter.', ...advice] };
  for (;;) {
    const typed: string[] = [];
    let answer = await ask(console, question);
    while (long && !answer.command && answer.text !== '') {
      typed.push(answer.text);
      prompt.onChange?.(typed.join('\n'));
      answer = await ask(console, question);
    }
    if (answer.command === 'back') return undefined;
    const whole = [...typed, answer.text].join('\n').replace(/\n$/, '') || initial;
    if (whole !== initial) prompt.onChange?.(whole);
    if (answer.command) return { action: answer.command, text: whole };
    const refusal = prompt.refuse?.(whole);
    console.say(refusal ? [refusal] : (prompt.feedback?.(whole) ?? []));
    if (!refusal) return { action: 'enter', text: whole };
  }
}

async function search<T>(console: Console, prompt: SearchPrompt<T>): Promise<SearchAnswer<T> | undefined> {
  const { actions = [], enterLabel = 'choose' } = prompt;
  const help = [`Type a number to ${enterLabel} it, or words to search for. A command may be followed by a number.`];
  const question = {
    prompt,
    cue: 'Number, or words to search for (/back, /help):',
    commands: [...actions, ...SEARCH_COMMANDS],
    help,
  };
  let query = prompt.query ?? '';
  let source = prompt.find(query);
  let listed = 0;

  function listMore(): void {
    const items = source.slice(listed, Math.min(source.total, listed + RESULTS_AT_ONCE));
    console.say(source.total === 0 ? [prompt.empty] : items.map((item, offset) => numbered(item, listed + offset)));
    listed += items.length;
    if (listed < source.total) console.say([`Press Enter for more (${counted(source.total - listed, 'other')}).`]);
  }

  console.say([...heading(prompt), ...offered(actions)]);
  listMore();
  for (;;) {
    const { command, text } = await ask(console, question);
    const picked = indexOfNumber(text, command ? source.total : listed);
    const index = picked ?? (query === (prompt.query ?? '') ? (prompt.initial ?? 0) : 0);
    const [item] = source.slice(index, index + 1);
    const action = command ? actions.find(({ id }) => id === command)?.id : picked === undefined ? undefined : 'enter';
    if (command === 'back') return undefined;
    if (command && command !== 'find' && text !== '' && picked === undefined)
      console.say([`There is no number ${text} in the list.`]);
    else if (action) return { action, value: item?.value, query, index };
    else if (command === 'about') console.say(item ? [numbered(item, index), ...(item.detail ?? [])] : [prompt.empty]);
    else if (command === 'find' || (!command && text.trim() !== '')) {
      [query, source, listed] = [text.trim(), prompt.find(text.trim()), 0];
      listMore();
    } else if (listed < source.total) listMore();
    else console.say(help);
  }
}
