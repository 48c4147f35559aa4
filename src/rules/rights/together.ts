/** What a rights field's statements need of each other, and of the rest of the record. */
import { fieldsMeaning } from '../../profile/fields.ts';
import type { RuleOfKind } from '../../profile/types.ts';
import type { RuleScope, Verdict } from '../types.ts';
import { remark, warn } from '../wording.ts';
import { readRights, type Statement, statementCalled } from './statements.ts';

type Options = RuleOfKind<'rights'>;

const LINK = /https?:\/\/(?!(?:www\.)?(?:rightsstatements|creativecommons)\.org)\S+/i;

function statementsIn(values: string[]): Statement[] {
  return values.map(readRights).flatMap(({ byAddress, byName }) => byAddress ?? byName ?? []);
}

function claimOf({ code }: Statement): 'owned' | 'free' | 'unknown' {
  if (/^(?:InC|CC BY)/.test(code)) return 'owned';
  return /^(?:NoC|PDM|CC0)/.test(code) ? 'free' : 'unknown';
}

export function conflicts(values: string[]): Verdict[] {
  const [first, ...others] = statementsIn(values);
  const rival = first && others.find((other) => claimOf(other) !== claimOf(first));
  if (!first || !rival) return [];
  return [warn('rights-conflict', `"${first.label}" and "${rival.label}" cannot both be true. Keep one.`)];
}

function needingLink(values: string[], { needsLink }: Options): Statement | undefined {
  return statementsIn(values).find(({ code }) => needsLink.some((name) => statementCalled(name)?.code === code));
}

/** Whether the value is the link that one of the field's statements calls for. */
export function isNeededLink(value: string, options: Options, { field, fields }: RuleScope): boolean {
  return LINK.exec(value)?.[0] === value && needingLink(fields[field.id] ?? [], options) !== undefined;
}

export function missingLink(values: string[], options: Options, { profile, fields }: RuleScope): Verdict[] {
  const statement = needingLink(values, options);
  if (!statement) return [];
  const described = fieldsMeaning(profile, 'description').flatMap(({ id }) => fields[id] ?? []);
  if ([...values, ...described].some((text) => LINK.test(text))) return [];
  return [remark('rights-link', `"${statement.label}" needs a link to a page that explains the limits.`)];
}
