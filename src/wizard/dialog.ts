import type { Prompts } from '../dialog/prompts.ts';
import type { WizardSession } from './session.ts';
import type { Request } from './types.ts';

/** Everything that a flow can put before a person, in either mode. */
export interface Dialog extends Prompts {
  /** Shows the wizard until it has a request. */
  wizard(session: WizardSession): Promise<Request>;
  /** Draws the wizard at once. Keys wait for the next screen. */
  drawWizard?(session: WizardSession): void;
  /** The wizard's keys or commands, each with what it does. */
  wizardHelp: readonly (readonly [key: string, meaning: string])[];
  /** Puts in the box any text that has been received but not yet entered, before the program ends. */
  collectTyping?(session: WizardSession): void;
  /** What to leave on the terminal when the program ends. It replaces anything given before. */
  sayOnExit(text: string): void;
}

export interface OpenDialog extends Omit<Dialog, 'sayOnExit'> {
  close(): void;
}
