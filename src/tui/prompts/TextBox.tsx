import { type ReactElement, useMemo, useState } from 'react';
import { toned } from '../../dialog/lines.ts';
import type { TextPrompt } from '../../dialog/prompts.ts';
import { applyEdit, bufferOf, type Edit } from '../../editing/buffer.ts';
import { oneLine } from '../../support/text.ts';
import type { Edited } from '../../terminal/external-editor.ts';
import type { Key } from '../../terminal/keys.ts';
import { Rows } from '../components/Rows.tsx';
import { editorRows, editorWidth, ValueEditor } from '../components/ValueEditor.tsx';
import { editForKey } from '../edit-keys.ts';
import { useScreenSize } from '../hooks.ts';
import { EDITING_KEYS } from './key-help.ts';
import { PromptFrame } from './PromptFrame.tsx';
import { actionFor, firstRows, promptHints, promptLayout, wrapProse } from './prompt-layout.ts';

const LONG_HINTS = [
  { key: 'Ctrl-N', label: 'new line' },
  { key: 'Ctrl-X', label: 'open in your editor' },
];

interface TextBoxProps {
  prompt: TextPrompt;
  editExternally(text: string): Promise<Edited>;
  done(answer: { action: string; text: string } | undefined): void;
}

export function TextBox({ prompt, editExternally, done }: TextBoxProps): ReactElement {
  const [buffer, setBuffer] = useState(() => bufferOf(prompt.initial ?? ''));
  const [problem, setProblem] = useState<string>();
  const layout = promptLayout(
    useScreenSize(),
    prompt,
    promptHints(prompt, 'accept', ...(prompt.long ? LONG_HINTS : [])),
  );
  const { columns, rows } = layout;
  const { text } = buffer;
  const feedback = useMemo(() => prompt.feedback?.(text) ?? [], [prompt, text]);
  const notes = wrapProse([...(problem ? [toned('error', `✗ ${problem}`)] : []), ...feedback], columns);
  const maxRows = rows - 1 - Math.min(notes.length, Math.floor(rows / 2));

  function editFor(key: Key): Edit | undefined {
    if (key.name === 'up' || key.name === 'down') return { kind: key.name, width: editorWidth(columns) };
    if (key.name === 'paste' && !prompt.long && /[\r\n]/.test(key.text))
      return { kind: 'paste', text: oneLine(key.text) };
    if (prompt.long && (key.name === 'ctrl-n' || key.name === 'alt-enter')) return { kind: 'insert', text: '\n' };
    return editForKey(key);
  }

  function change(edit: Edit): void {
    const next = applyEdit(buffer, edit);
    setBuffer(next);
    if (next.text !== text) prompt.onChange?.(next.text);
  }

  function onKey(key: Key): void {
    const action = key.name === 'enter' ? 'enter' : actionFor(key, prompt.actions)?.id;
    const refusal = action === 'enter' ? prompt.refuse?.(text) : undefined;
    const edit = editFor(key);
    setProblem(refusal);
    if (action && !refusal) done({ action, text });
    else if (edit) change(edit);
    else if (prompt.long && key.name === 'ctrl-x') {
      void editExternally(text).then((edited) => {
        change({ kind: 'replace', text: edited.text });
        setProblem(edited.problem);
      });
    }
  }

  return (
    <PromptFrame prompt={prompt} layout={layout} moreKeys={EDITING_KEYS} onKey={onKey} onBack={() => done(undefined)}>
      <ValueEditor buffer={buffer} columns={columns} maxRows={maxRows} />
      <Rows lines={['', ...firstRows(notes, rows - 1 - editorRows(buffer, columns, maxRows), columns)]} />
    </PromptFrame>
  );
}
