import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../src/support/paths.ts';
import { BIN, sandbox, scratchFolder } from './support/cli.ts';
import { readmeCommands } from './support/readme.ts';

const pages = readdirSync(packagePath('docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const textOf = (page) => readFileSync(packagePath(page), 'utf8');

test("the README's fieldwise commands run, in order, and export the record", () => {
  const { folder, env } = sandbox();
  const bin = scratchFolder();
  symlinkSync(BIN, join(bin, 'fieldwise'));
  const PATH = [bin, dirname(process.execPath), env.PATH].join(delimiter);
  const script = readmeCommands().filter((line) => line.startsWith('fieldwise '));
  const printed = execFileSync('sh', ['-ec', script.join('\n')], { cwd: folder, env: { ...env, PATH }, stdio: 'pipe' });
  expect(String(printed)).toContain('1920?');
  expect(readFileSync(join(folder, 'upload.txt'), 'utf8')).toMatch(
    /\nOld mill at Fonda\t.*\t1917-09-15\t.*\tmill001.jpg$/,
  );
});

test("the README's other commands are those that the install checks run", () => {
  const others = readmeCommands().filter((line) => !line.startsWith('fieldwise '));
  expect(others).toEqual(['npm start', 'npm test', expect.stringMatching(/^npm install -g /)]);
});

test('the README lists every page', () => {
  expect(pages.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('every link between pages leads to a file, and to a heading where it names one', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...pages].flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(packagePath(target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
