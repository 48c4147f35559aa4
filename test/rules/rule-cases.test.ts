import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findingJson } from '../../src/cli/findings.ts';
import { requireField } from '../../src/profile/fields.ts';
import { explainValue } from '../../src/rules/explain.ts';
import { joinValues } from '../../src/rules/values.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { shipped } from './setup.ts';

describe.skipIf(lacksShared())('rule-cases.tsv', () => {
  test('every row gets its verdict', async () => {
    const rows = readFileSync(sharedPath('guidelines', 'rule-cases.tsv'), 'utf8').split('\n').slice(1).filter(Boolean);
    const wrong = [];
    for (const row of rows) {
      const [id = '', name = '', typed = '', expected = '', result = ''] = row.split('\t');
      const context = await shipped(id);
      const field = requireField(context.profile, name);
      const { values, applied, remaining } = explainValue(field, typed, context);
      const value = joinValues(values, field, context.profile);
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
  });
});
