/** One field in plain mode: an answer, then any choice that it leads to. */

import { hasChoices } from '../../rules/choices.ts';
import { sameValues } from '../../rules/values.ts';
import { assess, doubts, optionsOf } from '../../wizard/assess.ts';
import { currentField, isPicked, otherValues } from '../../wizard/box.ts';
import { canTypeOn, steppable } from '../../wizard/field-actions.ts';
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
const NO_TERMS = 'There are no terms to list. Type your answer.';

export class FieldQuestion {
  readonly fieldId: string;
  /** The numbered list last read out, while its numbers still hold. */
  private listed: Option[] = [];
  /** The list read out with the question. Its numbers hold again for each further value. */
  private firstListed: Option[] = [];
  /** Enter alone takes the first of the list. */
  private isChoosing = false;
  /** The content that has been read out. */
  private described: unknown;
  private isTakingLines = false;
  /** What the box held, while it holds the words of a /search. */
  private beforeSearch: string | undefined;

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
      [this.listed, this.isChoosing] = [this.firstListed, false];
      if (state.buffer.text === '' && otherValues(state).length === 0) {
        this.list(SHORT_LIST, false);
        this.firstListed = this.listed;
      }
    }
    this.described = state.content;
    if (this.answersNext()) return 'Number (Enter for 1), or the next answer:';
    return this.isChoosing ? 'Number (Enter for 1), or a new answer:' : `${currentField(state, setup).label}:`;
  }

  async answer({ command, text }: Answer): Promise<void> {
    const { dispatch } = this.session;
    const number = /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
    const picked = this.isChoosing && text.trim() === '' ? 1 : number;
    const option = picked === undefined ? undefined : this.listed[picked - 1];
    const isPick = command ? command === 'pick' : !this.needsSlash();
    this.isChoosing = false;
    if (option && command === 'about') this.explain(option);
    else if (option && isPick) this.pick(option);
    else if (command) await this.run(command, text, number);
    else if (this.answersNext() && text.trim() !== '') {
      dispatch({ type: 'go-on-undecided' });
      this.console.giveBack(text);
    } else {
      if (text.trim() !== '') this.type(text);
      this.enter();
    }
  }

  /** A script cannot see a warning, so its next line is for the next question, as with typing ahead. */
  private answersNext(): boolean {
    return this.console.isPiped && canTypeOn(this.session.state(), this.session.setup);
  }

  /** Where a number could be the answer itself, as with a box or an identifier, it is never taken for a suggestion. */
  private needsSlash(): boolean {
    const field = currentField(this.session.state(), this.session.setup);
    return !this.isChoosing && !field.vocabulary && !isPicked(field) && field.meaning !== 'language';
  }

  /** Moves to an option. One that has left the list since it was read out, having been taken, is not found. */
  private moveTo(option: Option): boolean {
    const { setup, state, dispatch } = this.session;
    const nameOf = (each: Option): string => JSON.stringify(each.kind === 'choice' ? each.choice.values : each);
    const index = optionsOf(state(), setup).options.map(nameOf).indexOf(nameOf(option));
    if (index >= 0) dispatch({ type: 'highlight', index });
    return index >= 0;
  }

  private pick(option: Option): void {
    if (this.moveTo(option)) this.session.dispatch({ type: 'accept' });
    [this.described, this.beforeSearch] = [undefined, undefined];
  }

  /** Words that were only searched for are no answer, and must not take the place of one. */
  endSearch(): void {
    if (this.beforeSearch === undefined) return;
    this.type(this.beforeSearch);
    this.isChoosing = false;
  }

  /** Keeps a line that was cut off, as when the connection drops. */
  collectTyping(): void {
    this.endSearch();
    const partial = this.console.partialLine();
    if (partial.trim() === '' || partial.startsWith('/') || (this.listed.length > 0 && /^\d{1,2}$/.test(partial)))
      return;
    this.type(this.isTakingLines ? `${this.session.state().buffer.text}\n${partial}` : partial);
  }

  private type(text: string): void {
    this.session.dispatch({ type: 'edit', edit: { kind: 'replace', text } });
    [this.listed, this.beforeSearch] = [[], undefined];
  }

  private list(most: number, isChoosing: boolean): void {
    const { setup } = this.session;
    const state = this.session.state();
    this.listed = optionsOf(state, setup).options.slice(0, most);
    this.isChoosing = isChoosing && this.listed.length > 0;
    this.console.say(
      optionLines(this.listed, state, setup, {
        withNotes: isChoosing && most === MOST_MATCHES,
        needsSlash: this.needsSlash(),
      }),
    );
  }

  /** Takes the text if it is clear what it means, and otherwise lists what it might. */
  private enter(): void {
    const { setup, dispatch } = this.session;
    const state = this.session.state();
    const now = assess(state, setup);
    const { options, highlight } = optionsOf(state, setup);
    const meant = highlight === undefined ? undefined : options[highlight];
    const isGuess = meant?.kind === 'choice' && !sameValues(meant.choice.values, now.written);
    if (isGuess) {
      this.console.say([`Which of these is "${state.buffer.text}"?`]);
      this.list(MOST_MATCHES, true);
      return;
    }
    if (state.touched && doubts(now).length === 0) this.console.say(previewLines(now));
    dispatch({ type: 'accept' });
  }

  private explain(option: Option): void {
    const { setup, state, dispatch } = this.session;
    this.console.say([optionText(option, () => assess(state(), setup)).note ?? 'It has no definition.']);
    if (this.moveTo(option) && steppable(state(), setup)) {
      dispatch({ type: 'step-in' });
      this.list(MOST_LISTED, true);
    } else this.isChoosing = true;
  }

  private async run(command: string, text: string, number: number | undefined): Promise<void> {
    const { dispatch, state } = this.session;
    if (command === 'search' && !hasChoices(currentField(state(), this.session.setup))) {
      this.console.say([NO_TERMS]);
    } else if (command === 'search') {
      const held = this.beforeSearch ?? state().buffer.text;
      this.type(text);
      this.beforeSearch = held;
      this.list(text ? MOST_MATCHES : MOST_LISTED, true);
      if (this.listed.length > 0) return;
      this.console.say([NO_TERMS]);
      this.endSearch();
    } else if (command === 'keep') {
      if (text) this.type(text);
      dispatch({ type: 'keep' });
    } else if (command === 'fix' || command === 'same') {
      const before = state();
      dispatch({ type: command === 'fix' ? 'fix' : 'repeat-last' });
      if (state() === before) {
        this.console.say([command === 'fix' ? 'There is no fix on offer.' : 'There is nothing to repeat here.']);
        return;
      }
      this.described = undefined;
      if (command === 'same' && state().buffer.text !== '') this.enter();
    } else if (command === 'clear') {
      const held = [...otherValues(state()), state().buffer.text].filter(Boolean);
      this.console.say([held.length > 0 ? `Removed: ${held.join('; ')}` : 'It is empty already.']);
      dispatch({ type: 'clear-field' });
    } else if (command === 'lines') await this.takeLines();
    else if (command !== 'about' && command !== 'pick' && number && number <= otherValues(state()).length)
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
