import { type ReactElement, type ReactNode, useState } from 'react';
import { keyTable } from '../../dialog/lines.ts';
import type { PromptBase } from '../../dialog/prompts.ts';
import { Frame } from '../components/Frame.tsx';
import type { Hint } from '../components/frame-layout.ts';
import { Rows } from '../components/Rows.tsx';
import { isHelpKey } from '../edit-keys.ts';
import { type KeyHandler, useKeys, useScreenSize } from '../hooks.ts';
import { KEYS_EVERYWHERE } from './key-help.ts';
import { type PromptLayout, promptLayout, wrapProse } from './prompt-layout.ts';
import { useScroll } from './use-scroll.ts';

interface PromptFrameProps {
  prompt: PromptBase;
  layout: PromptLayout;
  /** Keys that help lists beside those in the hints. */
  moreKeys?: Hint[];
  onKey: KeyHandler;
  onBack(): void;
  children: ReactNode;
}

/** A prompt's heading and hints, with the two keys that are the same on all of them: Esc and help. */
export function PromptFrame({
  prompt,
  layout,
  moreKeys = [],
  onKey,
  onBack,
  children,
}: PromptFrameProps): ReactElement {
  const [helping, setHelping] = useState(false);
  useKeys((key) => {
    if (helping) return;
    if (isHelpKey(key)) setHelping(true);
    else if (key.name === 'escape') onBack();
    else onKey(key);
  });
  if (helping) {
    const keys = [...layout.hints.filter(({ key }) => key !== 'F1'), ...moreKeys, ...KEYS_EVERYWHERE];
    return <Help prompt={prompt} keys={keys} onClose={() => setHelping(false)} />;
  }
  return (
    <Frame trail={prompt.trail} status={prompt.status} hints={layout.hints}>
      <Rows lines={layout.heading} />
      {children}
    </Frame>
  );
}

const HELP_HINTS: Hint[] = [
  { key: 'Esc', label: 'close help' },
  { key: '↑↓', label: 'scroll' },
];

function Help({ prompt, keys, onClose }: { prompt: PromptBase; keys: Hint[]; onClose(): void }): ReactElement {
  const { trail, title, intro = [] } = prompt;
  const { heading, columns, rows } = promptLayout(useScreenSize(), { trail, title }, HELP_HINTS);
  const lines = [...intro, ...(intro.length > 0 ? [''] : []), 'Keys on this screen', ...keyTable(keys)];
  const { visible, scroll } = useScroll(wrapProse(lines, columns), rows);
  useKeys((key) => (key.name === 'escape' || key.name === 'enter' || isHelpKey(key) ? onClose() : scroll(key)));
  return (
    <Frame trail={[...trail, 'Help']} hints={HELP_HINTS}>
      <Rows lines={[...heading, ...visible]} />
    </Frame>
  );
}
