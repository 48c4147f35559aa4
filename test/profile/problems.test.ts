import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { compileProfile } from '../../src/profile/compile.ts';
import { loadProfile } from '../../src/profile/load.ts';
import { checkProfile } from '../../src/rules/check-profile.ts';
import { UserError } from '../../src/support/errors.ts';
import { profileFile, written } from './files.ts';

const report = (path: string) =>
  checkProfile(path).problems.map(
    ({ file, line, message, remedy }) => `${basename(file)}:${line} ${message} ${remedy}`,
  );

/** The field's settings start on line 6. */
const withField = (settings: string) => profileFile(`fields:\n  - id: title\n    label: Title\n    ${settings}\n`);

test.each([
  ['obligaton: required', /no setting called "obligaton".*Did you mean "obligation"/],
  ['addRule: []', /Did you mean "addRules"/],
  ['obligation: mandatory', /cannot be "mandatory".*Use required, /],
  ['repeatable: sometimes', /"repeatable" must be true or false/],
  ['rules: [{ kind: dtae }]', /Did you mean "date"/],
  ['rules: [{ severity: hint }]', /"kind" is missing/],
  ['rules: [date]', /entry of "rules" must be a set of settings/],
  ['rules: [{ kind: date, aproximate: "{date}?" }]', /Did you mean "approximate"/],
  ['rules: [{ kind: date, approximate: circa }]', /must hold \{date\}/],
  ['rules: [{ kind: pattern, matches: "(a", message: No. }]', /not a valid regular expression.*brackets/],
  ['rules: [{ kind: most-values, max: 0 }]', /least allowed is 1/],
  ['rules: [{ kind: needs, field: titel }]', /no field with the id "titel".*Did you mean "title"/],
  ['derive: { kind: copy, from: other }', /no field with the id "other"/],
  ['after: other', /no field with the id "other"/],
  ['dropRules: [date]', /no "date" rule to drop/],
  ['obligation: one-of', /in no group/],
  ['vocabulary: { lists: [dcmi-type] }', /no term list called "dcmi-type".*Did you mean "dcmi-types"/],
  ['vocabulary: { lists: [quilts] }', /vocab add FILE --name quilts/],
  ['guidance: [Like this: a colon]', /entry of "guidance" must be text.*quotation marks/],
  ['examples: [{ value: Long, Fred }]', /no setting called "Fred".*quotation marks/],
  ['examples: [The mill]\n    rules: [{ kind: no-article }]', /example "The mill" breaks.*Write "Mill"/],
  ['default: [nope]\n    rules: [{ kind: email }]', /default "nope" breaks/],
  ['question: What: is it?', /second colon.*quotation marks/],
  ['question: "Open\n    ask: once', /closing.*Close the quotation mark/],
  ['map: { marc: 245 }', /"marc" must be a set of settings/],
  ['label: Again', /given twice/],
  ['question: "a \\d"', /backslash/],
  ['question: *nothing', /stands for nothing/],
  ['guidance: &loop [*loop]', /stands for nothing/],
  ['__proto__: { ask: once }', /no setting called "__proto__"/],
])('%s', (settings, expected) => {
  const problems = report(withField(settings));
  expect(problems).toEqual([expect.stringMatching(expected)]);
  expect(problems[0]).toMatch(/^ours\.yaml:6 /);
});

test('a thesaurus that has not been added yet is no problem', () => {
  expect(report(withField('vocabulary: { lists: [tgm, lcsh] }'))).toEqual([]);
});

test('one run finds problems of every kind, each in its own file', () => {
  const path = written({
    'ours.yaml': `id: Ours
name: Ours
extends: base.yaml
hide: [nots]
order: [nowhere]
fields:
  - id: titel
    obligation: required
  - { id: name, label: title }
  - { id: day, label: Day, examples: [1931-02-29], rules: [{ kind: date }] }
  - { id: day, label: Other day }`,
    'base.yaml': 'extends: dublin-core\nfields:\n  - { id: notes, label: Notes, imput: long }',
  });
  expect(report(path).map((line) => line.split(' ')[0])).toEqual([
    'base.yaml:3',
    ...[1, 4, 5, 7, 9, 10, 11].map((line) => `ours.yaml:${line}`),
  ]);
});

test('inherited examples follow a new separator, and are only noted when a new rule leaves them behind', () => {
  const { profile, advice } = checkProfile(
    profileFile(`extends: dublin-core
separator: " | "
fields:
  - { id: file_name, addRules: [{ kind: pattern, matches: 'H.*', message: Start with H. }] }`),
  );
  expect(profile?.fields.find(({ id }) => id === 'subject')?.examples).toEqual([{ value: 'Mills | Rivers | Winter' }]);
  expect(advice).toMatchObject([{ line: 6, message: expect.stringContaining('inherited example "mill001.jpg"') }]);
});

test('fields that are not a list are one problem', () => {
  expect(report(profileFile('extends: dublin-core\nfields: { title: { ask: once } }'))).toEqual([
    expect.stringMatching(/^ours\.yaml:4 "fields" must be a list/),
  ]);
});

test('loading says the same as checking', async () => {
  const loading = loadProfile(withField('obligaton: required'));
  await expect(loading).rejects.toThrow(UserError);
  await expect(loading).rejects.toThrow(
    /ours\.yaml:6: There is no setting called "obligaton" here\.\n {2}Did you mean/,
  );
});

test('what has only one meaning is accepted', () => {
  const path = withField(
    'repeatable: Yes\n    default: 1921\n    examples: [{ value: 42.50000 }]\n    map: { marc: { tag: 245 } }',
  );
  expect(compileProfile(path).fields[0]).toMatchObject({
    repeatable: true,
    default: ['1921'],
    examples: [{ value: '42.50000' }],
    map: { marc: { tag: '245' } },
  });
});

test('merge keys share settings between fields', () => {
  const path = profileFile('fields:\n  - &a { id: a, label: A, ask: once }\n  - { <<: *a, id: b, label: B }');
  expect(compileProfile(path).fields[1]).toMatchObject({ id: 'b', ask: 'once' });
});

describe('files as people save them', () => {
  const text = 'id: ours\nname: Musée “Côté”\nfields:\n  - id: title\n    label: Title\n';
  test.each([
    ['a byte-order mark', iconv.encode(text, 'utf8', { addBOM: true })],
    ['UTF-16', iconv.encode(text, 'utf16le', { addBOM: true })],
    ['Windows-1252', iconv.encode(text, 'win1252')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no-break spaces', text.replace(/ (?!“)/g, '\u00a0')],
  ])('%s', (_, content) => {
    expect(compileProfile(written({ 'p.yaml': content }))).toMatchObject({
      name: 'Musée “Côté”',
      fields: [{ label: 'Title' }],
    });
  });

  test('a guessed encoding is noted', () => {
    const { advice } = checkProfile(written({ 'p.yaml': iconv.encode(text, 'win1252') }));
    expect(advice).toMatchObject([{ message: expect.stringContaining('Windows-1252') }]);
  });

  test('tabs are named', () => {
    expect(report(written({ 'p.yaml': text.replaceAll('  ', '\t') }))[0]).toMatch(/^p\.yaml:4 .*tab.*spaces/);
  });

  test.each([
    ['empty', '', /not a profile/],
    ['a table', 'a,b\n1,2\n', /not a profile/],
    ['too large', `# ${'x'.repeat(2_000_000)}`, /at most 2 MB/],
    ['deeply nested', `a: ${'['.repeat(200)}${']'.repeat(200)}`, /nested too deeply/],
    [
      'aliases of aliases',
      Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`).join('\n'),
      /repeat too much/,
    ],
  ])('%s is refused', (_, content, expected) => {
    expect(() => compileProfile(written({ 'p.yaml': content }))).toThrow(expected);
  });
});
