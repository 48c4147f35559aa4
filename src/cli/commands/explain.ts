import { textOf } from '../../dialog/lines.ts';
import { wrapLines } from '../../dialog/wrap.ts';
import { OBLIGATION_WORDS, requireField } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { describeRules } from '../../rules/describe.ts';
import { hasErrors } from '../../rules/engine.ts';
import { explainValue } from '../../rules/explain.ts';
import type { RuleContext } from '../../rules/types.ts';
import { joinValues } from '../../rules/values.ts';
import { UserError } from '../../support/errors.ts';
import { openContext } from '../context.ts';
import type { ExitStatus } from '../define.ts';
import { findingJson, findingText } from '../findings.ts';
import { jsonText } from '../output.ts';
import { printWhole, terminalColumns } from '../short-answer.ts';
import type { HandbookOptions } from './handbook.ts';

const WIDEST_PAGE = 80;

function part(heading: string, lines: string[], marker: string = '  • '): string[] {
  return lines.length > 0 ? ['', heading, ...lines.map((line) => marker + line)] : [];
}

const spaced = (...words: (string | undefined)[]): string => words.filter(Boolean).join(' ');

function marcText(marc: Field['map']['marc']): string | undefined {
  if (typeof marc !== 'object') return marc;
  const { tag, indicators, subfield, source, also } = marc;
  return spaced(tag, indicators, `$${subfield}`, source && `$2 ${source}`, also && `(also ${also})`);
}

function mappingLines({ dc, qdc, marc, rosetta, primo, pastPerfect = {}, other }: Field['map']): string[] {
  const names = {
    'Dublin Core': dc,
    'Qualified Dublin Core': qdc,
    MARC: marcText(marc),
    Rosetta: rosetta && spaced(rosetta.tag, rosetta.xsiType, rosetta.label && `"${rosetta.label}"`),
    Primo: primo,
    ...Object.fromEntries(Object.entries(pastPerfect).map(([kind, all]) => [`PastPerfect ${kind}`, all.join(', ')])),
    ...other,
  };
  return Object.entries(names).flatMap(([system, name]) => (name ? [`${system}: ${name}`] : []));
}

function fieldPage(field: Field, profile: Profile): string {
  const examples = field.examples.map(({ value, note }) => (note ? `${value}  (${note})` : value));
  const lines = [
    `${field.label} (${OBLIGATION_WORDS[field.obligation]})`,
    [profile.name, field.section].filter(Boolean).join(', '),
    '',
    field.question,
    ...part('How to fill this in', field.guidance),
    ...part('Full rules', field.details ? [field.details.trim()] : [], '  '),
    ...part('Examples', examples),
    ...part('What is checked', describeRules(field, profile)),
    ...part('In other systems', mappingLines(field.map), '  '),
  ];
  return wrapLines(lines, Math.min(terminalColumns() || WIDEST_PAGE, WIDEST_PAGE))
    .map(textOf)
    .join('\n');
}

function explainField(field: Field, profile: Profile, json?: boolean): ExitStatus {
  const { id, label, obligation, repeatable, section, question, guidance, details, examples, map } = field;
  const checks = describeRules(field, profile);
  if (json)
    printWhole(
      jsonText({ id, label, obligation, repeatable, section, question, guidance, details, examples, checks, map }),
    );
  else printWhole(fieldPage(field, profile));
  return 0;
}

function judge(field: Field, text: string, context: RuleContext, json?: boolean): ExitStatus {
  const { profile } = context;
  const { values, applied, remaining } = explainValue(field, text, { ...context, suggest: true });
  const value = joinValues(values, profile);
  const report = <Shown>(show: (...args: Parameters<typeof findingText>) => Shown): Shown[] => [
    ...applied.map((finding) => show(finding, profile, true)),
    ...remaining.map((finding) => show(finding, profile)),
  ];
  if (json) printWhole(jsonText({ field: field.id, value, values, findings: report(findingJson) }));
  else printWhole(`${field.label}: ${value || '(empty)'}\n\n${report(findingText).join('\n') || 'Nothing to change.'}`);
  return hasErrors(remaining) ? 1 : 0;
}

export async function run([name, text]: [string?, string?], options: HandbookOptions): Promise<ExitStatus> {
  if (name === undefined) return (await import('./handbook.ts')).openHandbook(options);
  if (options.crib !== undefined || options.search !== undefined) {
    throw new UserError('--crib and --search cover the whole guideline.', `Leave out "${name}".`);
  }
  const context = await openContext(options);
  const { profile } = context;
  const field = requireField(profile, name);
  return text === undefined ? explainField(field, profile, options.json) : judge(field, text, context, options.json);
}
