import { type ReactElement, useSyncExternalStore } from 'react';
import type { Edited } from '../../terminal/external-editor.ts';
import type { Key } from '../../terminal/keys.ts';
import { reviewOf } from '../../wizard/review.ts';
import type { WizardSession } from '../../wizard/session.ts';
import type { Request } from '../../wizard/types.ts';
import { troubleLine } from '../../wizard/wording.ts';
import { bodySize } from '../components/frame-layout.ts';
import { indexAfter } from '../components/list-window.ts';
import { editorWidth } from '../components/ValueEditor.tsx';
import { useKeys, useScreenSize } from '../hooks.ts';
import { FieldScreen } from './FieldScreen.tsx';
import { actionForKey } from './keys.ts';
import { ReviewScreen } from './ReviewScreen.tsx';

interface WizardProps {
  session: WizardSession;
  editExternally(text: string): Promise<Edited>;
  done(request: Request): void;
}

export function Wizard({ session, editExternally, done }: WizardProps): ReactElement {
  const { setup, dispatch } = session;
  const state = useSyncExternalStore(session.subscribe, session.state);
  const status = useSyncExternalStore(session.subscribe, session.status);
  const body = bodySize(useScreenSize(), []);

  async function editInEditor(): Promise<void> {
    const { text, problem } = await editExternally(session.state().buffer.text);
    dispatch({ type: 'edit', edit: { kind: 'replace', text } });
    if (problem) dispatch({ type: 'notify', notice: [troubleLine(problem)] });
  }

  useKeys((key: Key) => {
    const now = session.state();
    const action = actionForKey(key, editorWidth(body.columns), now, setup);
    if (action) dispatch(action);
    else if (key.name === 'ctrl-x' && !now.onReview) void editInEditor();
    else if (now.onReview) {
      const { highlight, entries } = reviewOf(now, setup);
      const index = indexAfter(key.name, highlight, entries.length, Math.floor(body.rows / 2));
      if (index !== undefined) dispatch({ type: 'highlight', index });
    }
    const { request } = session.state();
    if (request) done(request);
  });

  const Screen = state.onReview ? ReviewScreen : FieldScreen;
  return <Screen state={state} setup={setup} status={status} />;
}
