/** The questions that a flow can put to a person. The full-screen and plain modes each implement them. */
import type { Line } from './lines.ts';

export interface PromptBase {
  /** Where the person is, for the top line: the guideline's name, and then a place such as "Records". */
  trail: string[];
  /** A few words for the top right. */
  status?: string;
  title: string;
  intro?: Line[];
  /** What Esc does, where it is not "back". */
  backLabel?: string;
}

/** Something else that can be done on a screen. Plain mode offers it as /id. */
export interface Action {
  id: string;
  label: string;
  /** "tab", a control key such as "ctrl-f", or, where there is no text box, a letter. */
  key: string;
}

export interface Item<T> {
  value: T;
  label: Line;
  /** A few words after the label. */
  aside?: string;
  /** Shown below the list while the item is highlighted. */
  detail?: Line[];
}

export interface MenuPrompt<T> extends PromptBase {
  items: Item<T>[];
  /** The index highlighted at first. */
  initial?: number;
  /** For a menu that a person or script may not expect: words typed at it choose this, and answer the next question. */
  typedAhead?: T;
}

/** Text to read, which scrolls. */
export interface PagePrompt extends PromptBase {
  lines: Line[];
  /** What Enter does, where it is not "continue". */
  enterLabel?: string;
  actions?: Action[];
  /** Where the text stays in view after it, as in plain mode, nothing need be pressed to go on. */
  isAside?: boolean;
}

export interface TextPrompt extends PromptBase {
  initial?: string;
  long?: boolean;
  /** Shown under the box as the person types. */
  feedback?: (text: string) => Line[];
  /** Told the text at every change, so that it can be kept however the question ends. */
  onChange?: (text: string) => void;
  /** A reason why Enter cannot take this text. */
  refuse?: (text: string) => string | undefined;
  actions?: Action[];
}

/** A list that may be too long to build whole. */
export interface ItemSource<T> {
  total: number;
  slice(start: number, end: number): Item<T>[];
}

export interface SearchPrompt<T> extends PromptBase {
  find: (query: string) => ItemSource<T>;
  query?: string;
  initial?: number;
  /** What to say when nothing is found. */
  empty: string;
  enterLabel?: string;
  actions?: Action[];
}

export interface SearchAnswer<T> {
  /** "enter", or an action's id. */
  action: string;
  value: T | undefined;
  query: string;
  index: number;
}

/** Every answer is undefined when the person goes back. Ctrl-C and the end of input reject with Quit. */
export interface Prompts {
  menu<T>(prompt: MenuPrompt<T>): Promise<T | undefined>;
  /** Resolves to "enter" or an action's id. */
  page(prompt: PagePrompt): Promise<string | undefined>;
  text(prompt: TextPrompt): Promise<{ action: string; text: string } | undefined>;
  search<T>(prompt: SearchPrompt<T>): Promise<SearchAnswer<T> | undefined>;
  /** Shows progress while a task runs. */
  working<T>(prompt: PromptBase, task: (report: (progress: string) => void) => Promise<T>): Promise<T>;
}

/** The person asked to leave the program. It unwinds the flows, and is no failure. */
export class Quit extends Error {}

export function itemSource<T>(items: readonly Item<T>[]): ItemSource<T> {
  return { total: items.length, slice: (start, end) => items.slice(start, end) };
}
