import { type ReactElement, useMemo } from 'react';
import type { PagePrompt } from '../../dialog/prompts.ts';
import { wrapLines } from '../../dialog/wrap.ts';
import type { Key } from '../../terminal/keys.ts';
import { Rows } from '../components/Rows.tsx';
import { useScreenSize } from '../hooks.ts';
import { PromptFrame } from './PromptFrame.tsx';
import { actionFor, promptHints, promptLayout } from './prompt-layout.ts';
import { useScroll } from './use-scroll.ts';

const MORE_KEYS = [{ key: 'PgUp, PgDn', label: 'scroll a page; Space does too' }];

export function Page({ prompt, done }: { prompt: PagePrompt; done(answer: string | undefined): void }): ReactElement {
  const size = useScreenSize();
  const enterLabel = prompt.enterLabel ?? 'continue';
  const still = promptLayout(size, prompt, promptHints(prompt, enterLabel));
  const lines = useMemo(() => wrapLines(prompt.lines, still.columns), [prompt.lines, still.columns]);
  const layout =
    lines.length <= still.rows
      ? still
      : promptLayout(size, prompt, promptHints(prompt, enterLabel, { key: '↑↓', label: 'scroll' }));
  const { visible, scroll } = useScroll(lines, layout.rows);

  function onKey(key: Key): void {
    const answer = key.name === 'enter' ? 'enter' : actionFor(key, prompt.actions)?.id;
    if (answer) done(answer);
    else scroll(key);
  }

  return (
    <PromptFrame prompt={prompt} layout={layout} moreKeys={MORE_KEYS} onKey={onKey} onBack={() => done(undefined)}>
      <Rows lines={visible} />
    </PromptFrame>
  );
}
