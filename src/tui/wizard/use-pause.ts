import { useEffect, useRef, useState } from 'react';
import type { WizardState } from '../../wizard/types.ts';

/** Long enough to echo a key and to see whether another follows at once. */
const FEEDBACK_MS = 40;
/** Longer than the gap between two letters of one answer. */
const WORD_MS = 700;

interface Pause {
  /** The state to give feedback on, which trails the typing so that no key waits for a rule or a search. */
  settled: WizardState;
  isMidWord: boolean;
}

function isOnlyTyping(before: WizardState, now: WizardState): boolean {
  const isSamePlace = before.content === now.content && before.field === now.field && before.slot === now.slot;
  return isSamePlace && before.buffer.text !== now.buffer.text && now.highlight === undefined && !now.deciding;
}

export function usePause(state: WizardState): Pause {
  const settled = useRef(state);
  const [, setFeedbackFor] = useState(state);
  const [restedAt, setRestedAt] = useState(state.buffer.text);
  if (!isOnlyTyping(settled.current, state)) settled.current = state;
  useEffect(() => {
    const feedback = setTimeout(() => {
      settled.current = state;
      setFeedbackFor(state);
    }, FEEDBACK_MS);
    const rest = setTimeout(setRestedAt, WORD_MS, state.buffer.text);
    return () => {
      clearTimeout(feedback);
      clearTimeout(rest);
    };
  }, [state]);
  return { settled: settled.current, isMidWord: state.touched && !state.deciding && restedAt !== state.buffer.text };
}
