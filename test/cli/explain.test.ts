import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';

const { run, json } = sandbox();

test("a field's page has its question, examples, checks and mappings, in 80 columns", () => {
  const { status, stdout } = run(['explain', 'TITLE', '--profile', 'nyheritage']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Title \(required\)\n.*\?\n.*Examples.*does not start with.*Dublin Core: title/s);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('a value is settled, and what was done is reported', () => {
  expect(json(['explain', 'language', 'eng;French', '--profile', 'binghamton'])).toMatchObject({
    value: 'English ; French',
    findings: [
      { field: 'language', severity: 'warning', rule: 'language-form', fixes: ['English ; French'], applied: true },
    ],
  });
});

test('only an error that remains gives status 1', () => {
  const explain = (value: string) => run(['explain', 'Physical Format', value, '--profile', 'nyheritage']);
  expect(explain('postcard')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Physical Format: Postcards'),
  });
  expect(explain('postcrads')).toMatchObject({ status: 1, stdout: expect.stringContaining('Fix: Postcards') });
});

test('a field is judged alone, and a negative number is a value', () => {
  expect(json(['explain', 'longitude', '-73.93957', '--profile', 'nyheritage'])).toMatchObject({
    value: '-73.93957',
    findings: [],
  });
  expect(json(['explain', 'genre', '', '--profile', 'bigsky']).findings).toEqual([]);
});

test('control characters do not reach the terminal', () => {
  expect(run(['explain', 'title', 'The \x1b[2Jmill', '--profile', 'nyheritage']).stdout).not.toContain('\x1b');
});

test('an unknown field, or no guideline, gives status 2 and the next step', () => {
  expect(run(['explain', 'titel', '--profile', 'scdl'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean'),
  });
  expect(run(['explain', 'title'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--profile') });
});
