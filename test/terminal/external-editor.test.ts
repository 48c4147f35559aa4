import { expect, test } from 'vitest';
import { runEditor } from '../../src/terminal/external-editor.ts';

const edit = (script: string) => runEditor('old', { PATH: process.env.PATH, EDITOR: `sh -c '${script}' editor` });

test('what the editor saves comes back, without its last line break', async () => {
  expect(await edit('printf "caf\\351\\r\\n" >> "$1"')).toEqual({ text: 'old\ncafé' });
});

test('an editor that fails loses nothing', async () => {
  expect(await edit('echo new >> "$1"; kill -9 $$')).toEqual({ text: 'old\nnew', problem: expect.any(String) });
  expect(await edit('rm "$1"')).toEqual({ text: 'old', problem: expect.any(String) });
  expect(await edit('exit 127')).toEqual({ text: 'old', problem: expect.stringContaining('not found') });
});
