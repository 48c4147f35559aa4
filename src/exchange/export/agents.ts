/** A name as library standards want it: the name, its dates and its roles apart, and whose name it is. */
import { ruleContext } from '../../catalog/rule-context.ts';
import type { Catalog } from '../../catalog/types.ts';
import { splitName } from '../../rules/names/parts.ts';
import { isBody } from '../../rules/names/person.ts';
import { memoized, oncePer } from '../../support/memo.ts';
import { oneLine } from '../../support/text.ts';

export interface Agent {
  name: string;
  dates?: string;
  roles: string[];
  /** Absent where the form of the name does not tell. */
  is?: 'person' | 'body';
}

export const agentReader: (catalog: Catalog) => (value: string) => Agent = oncePer((catalog: Catalog) => {
  const { library } = ruleContext(catalog);
  return memoized((value): Agent => {
    const parts = splitName(oneLine(value), library);
    const { name, dates, roles } = parts.roleInDoubt ? { ...parts, name: oneLine(value), roles: [] } : parts;
    const is = isBody(name) ? 'body' : name.includes(',') ? 'person' : undefined;
    return { name, dates, roles: roles.map((role) => role.toLowerCase()), is };
  });
});
