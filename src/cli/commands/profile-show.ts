import { OBLIGATION_WORDS } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { anyOf } from '../../rules/options.ts';
import { listed } from '../../support/text.ts';
import { type ContextOptions, openContext } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { print, printJson, tell } from '../output.ts';
import { table } from '../table.ts';

const ASKED: Record<Field['ask'], string> = { item: 'each time', once: 'at set-up', more: 'on request', never: 'no' };

function asJson({ id, name, guideline, separator, target, groups, fields, companions }: Profile): unknown {
  return {
    id,
    name,
    guideline,
    separator,
    target,
    groups,
    companions: Object.keys(companions),
    fields: fields.map((field) => ({
      id: field.id,
      label: field.label,
      obligation: field.obligation,
      repeatable: field.repeatable,
      question: field.question,
      ask: field.ask,
      meaning: field.meaning,
      section: field.section,
      vocabulary: field.vocabulary,
      map: field.map,
    })),
  };
}

function row({ id, label, obligation, repeatable, ask }: Field): string[] {
  const need = obligation === 'one-of' ? 'one of a group' : OBLIGATION_WORDS[obligation];
  return [`${label}${repeatable ? ' +' : ''}`, id, need, ASKED[ask]];
}

function asText(profile: Profile): string {
  const { id, name, guideline, groups, fields, companions } = profile;
  const kinds = Object.keys(companions);
  const version = guideline?.version ? `, version ${guideline.version}` : '';
  return [
    `${name} (${id})`,
    ...(guideline ? [`${guideline.title}${version}`] : []),
    '',
    table([['Field', 'Id', 'Obligation', 'Asked'], ...fields.map(row)]),
    '',
    ...(fields.some(({ repeatable }) => repeatable) ? ['+ can hold several values.'] : []),
    ...groups.map((group) => `One of ${anyOf(profile, group.fields)} is required.`),
    ...(kinds.length > 0 ? [`It also has ${listed(kinds)} records: add --kind ${kinds[0]}.`] : []),
  ].join('\n');
}

export async function run([name]: [string | undefined], options: ContextOptions): Promise<ExitStatus> {
  const { profile } = await openContext({ ...options, profile: name ?? options.profile });
  if (options.json) {
    printJson(asJson(profile));
    return 0;
  }
  print(asText(profile));
  tell('"fieldwise explain FIELD" gives the rules for one field.');
  return 0;
}
