import type { ReactElement } from 'react';
import { toned } from '../../dialog/lines.ts';
import type { PromptBase } from '../../dialog/prompts.ts';
import { Frame } from '../components/Frame.tsx';
import { Rows } from '../components/Rows.tsx';
import { useScreenSize } from '../hooks.ts';
import { promptLayout, wrapProse } from './prompt-layout.ts';

const HINTS = [{ key: 'Ctrl-C', label: 'stop and quit' }];

export function Working({ prompt, progress }: { prompt: PromptBase; progress: string }): ReactElement {
  const { heading, columns } = promptLayout(useScreenSize(), prompt, HINTS);
  return (
    <Frame trail={prompt.trail} status={prompt.status} hints={HINTS}>
      <Rows lines={[...heading, ...wrapProse([toned('accent', progress)], columns)]} />
    </Frame>
  );
}
