import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { complete } from '../../src/cli/completion.ts';
import { createProgram } from '../../src/cli/program.ts';
import { EXPORT_FORMATS } from '../../src/exchange/export/formats.ts';
import { shippedIds } from '../../src/profile/shipped.ts';
import { BIN, sandbox } from '../support/cli.ts';
import { lacksCommand } from '../support/needs.ts';
import { startTerminal, type TestTerminal } from '../support/terminal.ts';

const offered = async (line: string, program = createProgram()) =>
  (await complete(program, `fieldwise ${line}`)).offers.map(({ word }) => word);

test('a command and a flag are offered as soon as they are defined', async () => {
  const program = createProgram();
  program.command('polish').option('--gently');
  expect(await offered('pol', program)).toEqual(['polish']);
  expect(await offered('polish --g', program)).toEqual(['--gently']);
});

test('a flag whose value may be left out is followed by that value or by another flag', async () => {
  const program = createProgram();
  program.command('polish').option('--log [path]').option('--gently');
  expect((await complete(program, 'fieldwise polish --log ')).fallback).toBe('files');
  expect(await offered('polish --log --g', program)).toEqual(['--gently']);
  expect((await complete(program, 'fieldwise polish --log --gently ')).fallback).toBe('nothing');
});

test.each([
  ['compl', ['completion']],
  ['help expo', ['export']],
  ['--catalog list vocab se', ['search']],
  ['--catalog "my list" --json vocab se', ['search']],
  ['export --catalog', ['--catalog', '--cataloger']],
  ['export --format ', EXPORT_FORMATS.map(({ name }) => name)],
  ['import a.csv --quotes=', ['csv', 'literal']],
  ['init --profile ', shippedIds()],
  ['profile new --extends ny', ['nyheritage']],
  ['profile show ny', ['nyheritage']],
  ['explain --profile dublin-core ti', ['title']],
  ['explain --profile nonesuch ti', []],
  ['restore --batch ', []],
  ['nonesuch ', []],
])('"%s" offers %j', async (line, words) => {
  expect(await offered(line)).toEqual(words);
});

test.each([
  ['import ', 'files'],
  ['import --map A=B ', 'files'],
  ['import a.csv ', 'nothing'],
  ['new a.tif b\\ c.tif ', 'files'],
  ['export --out ', 'files'],
  ['export > ', 'files'],
  ['list --catalog ', 'folders'],
  ['add --set "Title=Old mi', 'nothing'],
])('"%s" falls back on %s', async (line, fallback) => {
  expect((await complete(createProgram(), `fieldwise ${line}`)).fallback).toBe(fallback);
});

test('fields come from the catalog', () => {
  const { run } = sandbox();
  run(['init', '--profile', 'nyheritage']);
  expect(run(['complete-line', '--', 'fieldwise edit k7m2p hidden']).stdout).toBe('nothing\nhidden_date Hidden Date\n');
});

const SHELLS = [
  { name: 'bash', command: 'bash', args: ['--norc'], setUp: 'eval "$(fieldwise completion bash)"' },
  { name: 'zsh', command: 'zsh', args: ['-f'], setUp: 'eval "$(fieldwise completion zsh)"' },
  {
    name: 'zsh, from a saved file',
    command: 'zsh',
    args: ['-f'],
    setUp: 'fieldwise completion zsh > bin/_fieldwise; fpath=(~/bin $fpath); autoload compinit; compinit -u',
  },
];

for (const { name, command, args, setUp } of SHELLS) {
  describe.skipIf(lacksCommand(command))(`in ${name}`, () => {
    let shell: TestTerminal;

    beforeAll(async () => {
      const { folder, env } = sandbox();
      for (const name of ['bin', 'postcards']) mkdirSync(join(folder, name));
      for (const name of ['old list.csv', 'ours.yaml', 'posters.txt']) writeFileSync(join(folder, name), '');
      symlinkSync(BIN, join(folder, 'bin', 'fieldwise'));
      shell = startTerminal(args, { command, cwd: folder, env: { ...env, PATH: `${folder}/bin:${env.PATH}` } });
      shell.type(`${setUp}; PS1='ready''> '\r`);
      await shell.waitFor('ready>');
    });
    afterAll(() => shell.close());

    test.each([
      ['expo', 'export'],
      ['export --dra', 'export --drafts'],
      ['export --format xl', 'export --format xlsx'],
      ['export --format=xl', 'export --format=xlsx'],
      ['init --profile nyh', 'init --profile nyheritage'],
      ['init --profile our', 'init --profile ours.yaml'],
      ['import ol', 'import old\\ list.csv'],
      ['list --catalog post', 'list --catalog postcards/'],
    ])('Tab turns "%s" into "%s"', async (typed, completed) => {
      shell.press('ctrl-u');
      await shell.waitFor((screen) => screen.trimEnd().endsWith('ready>'));
      shell.type(`fieldwise ${typed}\t`);
      await shell.waitFor((screen) => screen.trimEnd().endsWith(`ready> fieldwise ${completed}`));
    });
  });
}
