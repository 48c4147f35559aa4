import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findingJson } from '../../src/cli/findings.ts';
import { requireField } from '../../src/profile/fields.ts';
import { explainValue } from '../../src/rules/explain.ts';
import { joinValues } from '../../src/rules/values.ts';
import { packagePath } from '../../src/support/paths.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { everyContext } from './setup.ts';

const CASES = packagePath('test', 'rules', 'cases');

/** Each row is a profile, a field, what is typed, and one of ok, becomes (with its result), flag and refuse. */
async function expectVerdicts(path: string) {
  const rows = readFileSync(path, 'utf8').split('\n').slice(1).filter(Boolean);
  const contexts = await everyContext();
  const wrong = [];
  for (const row of rows) {
    const [id = '', name = '', typed = '', expected = '', result = ''] = row.split('\t');
    const context = contexts.find(({ profile }) => profile.id === id);
    const field = requireField(context.profile, name);
    const { values, applied, remaining } = explainValue(field, typed, { ...context, suggest: true });
    const value = joinValues(values, context.profile);
    const findings = [...applied, ...remaining].map((finding) =>
      findingJson(finding, context.profile, applied.includes(finding)),
    );
    const flagged = findings.some(({ severity }) => severity !== 'hint');
    const holds: Record<string, boolean> = {
      ok: !flagged && value === typed,
      becomes: [value, ...findings.flatMap(({ fixes }) => fixes)].some((each) => result.split(' OR ').includes(each)),
      flag: flagged,
      refuse: findings.some(({ severity }) => severity === 'error'),
    };
    if (!holds[expected]) wrong.push(`${row} => ${value} ${findings.map(({ rule }) => rule)}`);
  }
  expect(rows.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
}

describe.skipIf(lacksShared())('rule-cases.tsv', () => {
  test('every row gets its verdict', () => expectVerdicts(sharedPath('guidelines', 'rule-cases.tsv')));
});

// These tables are model-labelled from the guidelines' texts.
test.each(readdirSync(CASES))('every row of %s gets its verdict', (name) => expectVerdicts(`${CASES}/${name}`));
