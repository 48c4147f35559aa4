/** Every drill that a profile's rules and exercises give. */
import { requireField } from '../../profile/fields.ts';
import type { Field, OwnQuestion } from '../../profile/types.ts';
import type { RuleContext } from '../../rules/types.ts';
import type { Drill } from '../questions.ts';
import { drillFrom, type Pattern } from './cases.ts';
import { codePatterns } from './codes.ts';
import { datePatterns } from './dates.ts';
import { namePatterns } from './names.ts';
import { placePatterns } from './places.ts';
import { rightsPatterns } from './rights.ts';
import { slipPattern } from './slips.ts';
import { askedFields } from './stock.ts';
import { termPatterns } from './terms.ts';
import { titlePatterns } from './titles.ts';

const FROM_RULES = [
  titlePatterns,
  namePatterns,
  datePatterns,
  placePatterns,
  termPatterns,
  rightsPatterns,
  codePatterns,
];
/** Rules that no drill of their own covers. */
const CHECKED_BY_FORM = ['pattern', 'standard-number', 'url', 'email', 'final-period'];

function hasFixedForm({ vocabulary, rules, ask }: Field): boolean {
  return (
    (vocabulary?.control === 'closed' && ask === 'item') || rules.some(({ kind }) => CHECKED_BY_FORM.includes(kind))
  );
}

function ownDrill(
  { id, field: fieldId, ask, answer, also, wrong, hint, rule }: OwnQuestion,
  context: RuleContext,
): Drill[] {
  const field = requireField(context.profile, fieldId);
  const pattern: Pattern = {
    id: `question/${id}`,
    label: `${field.label}: ${id.replace(/[-_]/g, ' ')}`,
    forms: [wrong ? 'decide' : 'write'],
    make: () => ({ field, ask, right: answer, also, wrong: wrong ?? [], hint, rule }),
  };
  const drill = drillFrom(pattern, context);
  // It never varies, so asking twice would test only memory.
  return drill ? [{ ...drill, needs: 1 }] : [];
}

export function drillsFor(context: RuleContext, questions: OwnQuestion[]): Drill[] {
  const slips = askedFields(context.profile)
    .filter(hasFixedForm)
    .map((field) => slipPattern(field, context));
  const patterns = [...FROM_RULES.flatMap((patternsOf) => patternsOf(context)), ...slips];
  return [
    ...patterns.flatMap((pattern) => drillFrom(pattern, context) ?? []),
    ...questions.flatMap((question) => ownDrill(question, context)),
  ];
}
