/** What can be typed in place of an answer. */
import type { WizardAction } from '../../wizard/types.ts';

interface WizardCommand {
  id: string;
  /** What follows it, for the help. */
  takes?: string;
  label: string;
  /** For a command that is one action and nothing more. */
  action?: WizardAction;
}

export const COMMANDS: WizardCommand[] = [
  { id: 'back', label: 'go back a field', action: { type: 'back' } },
  { id: 'skip', label: 'go on without changing this field', action: { type: 'skip' } },
  { id: 'goto', takes: 'FIELD', label: 'go to any field' },
  { id: 'review', label: 'go to the review' },
  { id: 'save', label: 'save the record now' },
  { id: 'search', takes: 'WORDS', label: "search this field's terms; alone, list them" },
  { id: 'pick', takes: 'N', label: 'take number N of the list; /N does too' },
  { id: 'about', takes: 'N', label: 'explain term N of the list, and list the terms related to it' },
  { id: 'fix', takes: 'N', label: 'take the fix on offer; on the review, for line N' },
  { id: 'keep', takes: 'TEXT', label: 'write the text exactly as typed; on the review, keep the warning on line N' },
  { id: 'same', label: "repeat the last record's value" },
  { id: 'edit', takes: 'N', label: 'replace value N of this field' },
  { id: 'up', takes: 'N', label: 'move value N up its list' },
  { id: 'remove', takes: 'N', label: 'remove value N' },
  { id: 'clear', label: 'empty this field' },
  { id: 'lines', label: 'type several lines, ending with a line that holds only a period' },
  {
    id: 'look',
    label: 'look at the item, where there is something to show',
    action: { type: 'request', request: 'look' },
  },
  { id: 'hint', label: 'in practice, get a hint', action: { type: 'request', request: 'hint' } },
  {
    id: 'help',
    label: 'show the full rules and these commands; ? does too',
    action: { type: 'request', request: 'help' },
  },
  { id: 'quit', label: 'leave; the draft is kept' },
];

export const WIZARD_HELP: (readonly [string, string])[] = [
  ['Enter', 'with nothing typed, keep what is there and go on'],
  ...COMMANDS.map(({ id, takes, label }) => [takes ? `/${id} ${takes}` : `/${id}`, label] as const),
];
