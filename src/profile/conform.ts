/** Checking data against a schema, forgiving what has only one meaning and wording the rest for people. */
import type { z } from 'zod';
import { listed } from '../support/text.ts';
import { nearest, suggestion } from './nearest.ts';
import type { Fault, Path } from './problems.ts';
import { type Mapping, valueAt } from './tree.ts';

type Issue = z.core.$ZodIssue;

export interface Conformed<Output> {
  data?: Output;
  faults: Fault[];
}

const SEE_SCHEMA = '"fieldwise profile schema" lists what is allowed.';
const YES_OR_NO = new Map([
  ['yes', true],
  ['no', false],
]);
const TYPE_WORDS: Record<string, [what: string, remedy: string]> = {
  string: ['text', 'Write it on one line, in quotation marks if it holds a colon or starts with a bracket.'],
  number: ['a number', 'Write it in digits, with no quotation marks.'],
  int: ['a whole number', 'Write it in digits, with no decimal point.'],
  boolean: ['true or false', 'Write one of those two words.'],
  array: ['a list', 'Put each entry on its own line after "- ".'],
};
const SETTINGS: [string, string] = ['a set of settings', 'Write each as "name: value", indented under it.'];

/** Zod does not say which keys would have been right, so they travel in the message. */
function allowedKeys(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === 'unrecognized_keys' ? Object.keys((issue.inst as z.ZodObject).shape).join(' ') : undefined;
}

/** Where a value may take several forms, reports on the form that it was aiming for. */
function narrowed(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
  const wrongForm = (inner: Issue): boolean =>
    inner.path.length === 0 && (inner.code === 'invalid_type' || inner.code === 'invalid_value');
  const branch =
    issue.errors.find((issues) => !issues.some(wrongForm)) ??
    issue.errors.findLast(([first]) => first?.code === 'invalid_type') ??
    [];
  if (branch.length === 0) return [issue];
  return branch.flatMap(narrowed).map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }));
}

/** What a value plainly means in the type that was wanted: 1921 as text, yes as true, one entry as a list. */
function forgiven(value: unknown, expected: string): unknown {
  const isSimple = ['string', 'number', 'boolean'].includes(typeof value);
  if (expected === 'string' && isSimple) return String(value);
  if (expected === 'array' && isSimple) return [value];
  return expected === 'boolean' && isSimple ? YES_OR_NO.get(String(value).toLowerCase()) : undefined;
}

function forgive(root: Mapping, issue: Issue): boolean {
  if (issue.code !== 'invalid_type') return false;
  const value = forgiven(valueAt(root, issue.path), issue.expected);
  if (value !== undefined) (valueAt(root, issue.path.slice(0, -1)) as Mapping)[String(issue.path.at(-1))] = value;
  return value !== undefined;
}

function nameOf(path: Path): string {
  const key = `"${String(path.findLast((step) => typeof step === 'string'))}"`;
  return typeof path.at(-1) === 'number' ? `This entry of ${key}` : key;
}

function choiceFault(path: Path, value: unknown, choices: readonly unknown[]): Fault {
  const known = choices.map(String);
  if (value === undefined) return missingFault(path, known);
  const message = `${nameOf(path)} cannot be ${JSON.stringify(value).slice(0, 80)}.`;
  if (path.at(-1) === 'format') return { path, message, remedy: 'The profile may need a newer Fieldwise. Update it.' };
  return { path, message, remedy: suggestion(String(value), known, `Use one of: ${known.join(', ')}.`) };
}

function missingFault(path: Path, choices: string[] = []): Fault {
  const remedy = `Add "${String(path.at(-1))}:" and ${choices.length > 0 ? listed(choices, 'or') : 'its value'}.`;
  return { path, message: `${nameOf(path)} is missing.`, remedy };
}

function unknownKeyFault(path: Path, key: string, value: unknown, known: string[]): Fault {
  // In { value: Long, Fred }, the comma ends the text and leaves an empty setting called Fred.
  const remedy =
    value === null && !nearest(key, known)
      ? 'If it is part of a text, put the whole text in quotation marks.'
      : suggestion(key, known, SEE_SCHEMA);
  return { path: [...path, key], message: `There is no setting called "${key}" here.`, remedy };
}

function faultsOf(issue: Issue, root: Mapping, moreKeys: (path: Path) => string[]): Fault[] {
  const { path } = issue;
  const value = valueAt(root, path);
  const fault = (message: string, remedy: string): Fault[] => [{ path, message: `${nameOf(path)} ${message}`, remedy }];
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = [...issue.message.split(' '), ...moreKeys(path)];
      return issue.keys.map((key) => unknownKeyFault(path, key, valueAt(value, [key]), known));
    }
    case 'invalid_value':
      return [choiceFault(path, value, issue.values)];
    case 'invalid_union':
      return [choiceFault(path, value, ('options' in issue && (issue.options as unknown[])) || [])];
    case 'invalid_type': {
      if (value === undefined) return [missingFault(path)];
      if (value === null) return fault('is empty.', 'Fill it in, or remove the line.');
      const [what, remedy] = TYPE_WORDS[issue.expected] ?? SETTINGS;
      return fault(`must be ${what}.`, remedy);
    }
    case 'too_small':
      if (value === '') return fault('is empty.', 'Fill it in, or remove the line.');
      return fault(
        'is too small or too short.',
        `The least allowed is ${Number(issue.minimum) + (issue.inclusive ? 0 : 1)}.`,
      );
    case 'too_big':
      return fault('is too large or too long.', `The most allowed is ${issue.maximum}.`);
    default: {
      const reason = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message;
      const shown = typeof value === 'string' ? `cannot be "${value}"` : 'is not allowed';
      const remedy = /regular expression/.test(reason)
        ? 'Check that its brackets are paired, and put \\ before any that is meant as a bracket.'
        : `Change it. ${SEE_SCHEMA}`;
      return fault(`${shown}: ${reason}.`, remedy);
    }
  }
}

/** Forgiven values are rewritten in `root`. `moreKeys` are settings that were taken out before this check. */
export function conform<Output>(
  schema: z.ZodType<Output>,
  root: Mapping,
  moreKeys: (path: Path) => string[] = () => [],
): Conformed<Output> {
  const result = schema.safeParse(root, { error: allowedKeys });
  if (result.success) return { data: result.data, faults: [] };
  const issues = result.error.issues.flatMap(narrowed);
  if (issues.filter((issue) => forgive(root, issue)).length > 0) return conform(schema, root, moreKeys);
  return { faults: issues.flatMap((issue) => faultsOf(issue, root, moreKeys)) };
}
