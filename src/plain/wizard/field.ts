/** One field in plain mode: an answer, then any choice that it leads to. */
import { assess, doubts, optionsOf } from '../../wizard/assess.ts';
import { currentField, otherValues } from '../../wizard/box.ts';
import type { WizardSession } from '../../wizard/session.ts';
import type { Option } from '../../wizard/types.ts';
import { optionText, previewLines } from '../../wizard/wording.ts';
import type { Answer } from '../ask.ts';
import type { Console } from '../console.ts';
import { findingLines, heldLines, optionLines, questionLines } from './lines.ts';

/** A list up to this long is read out unasked. */
const SHORT_LIST = 14;
const MOST_MATCHES = 8;
const MOST_LISTED = 100;

export class FieldQuestion {
  readonly fieldId: string;
  /** The numbered list last read out, while its numbers still hold. */
  private listed: Option[] = [];
  /** Enter alone takes the first of the list. */
  private isChoosing = false;
  /** The content that has been read out. */
  private described: unknown;
  private isTakingLines = false;

  constructor(
    private readonly console: Console,
    private readonly session: WizardSession,
  ) {
    this.fieldId = session.state().field;
    console.say(questionLines(session.state(), session.setup));
  }

  /** Says what has changed, and returns the cue for the next line. */
  prepare(): string {
    const { setup } = this.session;
    const state = this.session.state();
    if (state.deciding && !this.isChoosing) {
      this.console.say(assess(state, setup).findings.slice(0, 1).flatMap(findingLines));
      this.list(MOST_LISTED, true);
    } else if (this.described !== state.content) {
      this.console.say(heldLines(state, setup));
      [this.listed, this.isChoosing] = [[], false];
      if (state.buffer.text === '' && otherValues(state).length === 0) this.list(SHORT_LIST, false);
    }
    this.described = state.content;
    return this.isChoosing ? 'Number (Enter for 1), or a new answer:' : `${currentField(state, setup).label}:`;
  }

  async answer({ command, text }: Answer): Promise<void> {
    const { dispatch } = this.session;
    const number = /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
    const picked = this.isChoosing && text.trim() === '' ? 1 : number;
    const wasListed = picked !== undefined && this.listed[picked - 1] !== undefined;
    this.isChoosing = false;
    if (command === 'about' && wasListed) this.explain(picked - 1);
    else if (command) await this.run(command, text, number);
    else if (wasListed) {
      dispatch({ type: 'highlight', index: picked - 1 });
      dispatch({ type: 'accept' });
      this.described = undefined;
    } else {
      if (text.trim() !== '') this.type(text);
      this.enter();
    }
  }

  /** Keeps a line that was cut off, as when the connection drops. */
  collectTyping(): void {
    const partial = this.console.partialLine();
    if (partial.trim() === '' || partial.startsWith('/') || (this.listed.length > 0 && /^\d{1,2}$/.test(partial)))
      return;
    this.type(this.isTakingLines ? `${this.session.state().buffer.text}\n${partial}` : partial);
  }

  private type(text: string): void {
    this.session.dispatch({ type: 'edit', edit: { kind: 'replace', text } });
    this.listed = [];
  }

  private list(most: number, isChoosing: boolean): void {
    const { setup } = this.session;
    const state = this.session.state();
    this.listed = optionsOf(state, setup).options.slice(0, most);
    this.isChoosing = isChoosing && this.listed.length > 0;
    this.console.say(optionLines(this.listed, state, setup, isChoosing && most === MOST_MATCHES));
  }

  /** Takes the text if it is clear what it means, and otherwise lists what it might. */
  private enter(): void {
    const { setup, dispatch } = this.session;
    const state = this.session.state();
    const now = assess(state, setup);
    const { options, highlight } = optionsOf(state, setup);
    const meant = highlight === undefined ? undefined : options[highlight];
    const isGuess = meant?.kind === 'choice' && meant.choice.values.join() !== now.written.join();
    if (isGuess) {
      this.console.say([`Which of these is "${state.buffer.text}"?`]);
      this.list(MOST_MATCHES, true);
      return;
    }
    if (state.touched && doubts(now).length === 0) this.console.say(previewLines(now));
    dispatch({ type: 'accept' });
  }

  private explain(index: number): void {
    const { setup, state, dispatch } = this.session;
    const option = this.listed[index];
    this.console.say([(option && optionText(option, () => assess(state(), setup)).note) ?? 'It has no definition.']);
    const depth = state().steps.length;
    dispatch({ type: 'highlight', index });
    dispatch({ type: 'step-in' });
    if (state().steps.length > depth) this.list(MOST_LISTED, true);
    else this.isChoosing = true;
  }

  private async run(command: string, text: string, number: number | undefined): Promise<void> {
    const { dispatch, state } = this.session;
    if (command === 'search') {
      this.type(text);
      this.list(text ? MOST_MATCHES : MOST_LISTED, true);
      if (this.listed.length === 0) this.console.say(['There are no terms to list. Type your answer.']);
    } else if (command === 'keep') {
      if (text) this.type(text);
      dispatch({ type: 'keep' });
    } else if (command === 'fix' || command === 'same') {
      dispatch({ type: command === 'fix' ? 'fix' : 'repeat-last' });
      this.described = undefined;
      if (command === 'same' && state().buffer.text !== '') this.enter();
    } else if (command === 'lines') await this.takeLines();
    else if (command !== 'about' && number && number <= otherValues(state()).length)
      this.changeValue(command, number - 1);
    else this.console.say([`Give a number from the list after it, as in /${command} 1.`]);
  }

  private changeValue(command: string, slot: number): void {
    const { dispatch, state } = this.session;
    dispatch({ type: 'edit-value', slot });
    if (command === 'edit') return;
    dispatch({ type: command === 'up' ? 'raise-value' : 'remove-value' });
    dispatch({ type: 'edit-value', slot: otherValues(state()).length + 1 });
  }

  private async takeLines(): Promise<void> {
    this.console.say(['Type your lines. End with a line that holds only a period.']);
    const lines: string[] = [];
    this.isTakingLines = true;
    for (let line = await this.console.readLine(''); line !== '.'; line = await this.console.readLine('')) {
      lines.push(line);
      this.type(lines.join('\n'));
    }
    this.isTakingLines = false;
    this.enter();
  }
}
