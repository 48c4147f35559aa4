import { reduce } from './reducer.ts';
import type { WizardAction, WizardSetup, WizardState } from './types.ts';

/** A wizard in progress, which a screen draws and sends actions to. */
export interface WizardSession {
  readonly setup: WizardSetup;
  state(): WizardState;
  dispatch(action: WizardAction): void;
  /** A few words on the draft, for the top line. */
  status(): string;
  setStatus(status: string): void;
  subscribe(listener: () => void): () => void;
}

export function createSession(setup: WizardSetup, initial: WizardState): WizardSession {
  let state = initial;
  let status = '';
  const listeners = new Set<() => void>();
  const announce = (): void => {
    for (const listener of listeners) listener();
  };
  return {
    setup,
    state: () => state,
    dispatch(action) {
      state = reduce(state, action, setup);
      announce();
    },
    status: () => status,
    setStatus(next) {
      if (next === status) return;
      status = next;
      announce();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
