import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.ts';
import { packagePath } from '../../src/support/paths.ts';

const page = readFileSync(packagePath('docs', 'commands.md'), 'utf8');
const program = createProgram();
const help = program.createHelp();

const flagsIn = (text: string) => new Set(text.match(/(?<=`)--?[a-zA-Z][a-z-]*/g));
const flagsOf = (options) => options.flatMap(({ short, long }) => [short, long]).filter(Boolean);

/** Each command that runs, under its whole name. */
function leaves(command, words: string[] = []) {
  const below = help.visibleCommands(command).filter((each) => each.name() !== 'help');
  return below.length > 0
    ? below.flatMap((each) => leaves(each, [...words, each.name()]))
    : [[words.join(' '), command]];
}

test.each(leaves(program))('%s has a row with its options, and no others', (name, command) => {
  const row = page.split('\n').find((line) => new RegExp(`^\\| \`${name}[ \`]`).test(line));
  expect(row).toBeDefined();
  expect(flagsIn(row)).toEqual(new Set(flagsOf(command.options.filter(({ hidden }) => !hidden))));
});

test('the options for every command are there', () => {
  const section = page.split('\n## ').find((text) => text.startsWith('Options for every command'));
  expect(flagsIn(section)).toEqual(new Set(flagsOf(help.visibleOptions(program))));
});

test('each of our environment variables is there', () => {
  const sources = readdirSync(packagePath('src'), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const used = sources.flatMap(
    (file) => readFileSync(packagePath('src', file), 'utf8').match(/FIELDWISE_[A-Z]+/g) ?? [],
  );
  expect(new Set(page.match(/(?<=^\| `)FIELDWISE_[A-Z]+/gm))).toEqual(new Set(used));
});
