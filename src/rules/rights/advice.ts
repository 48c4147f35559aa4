/** The rights helper: a few plain questions that lead to a suggested statement, in the field's own form. */
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Field, Fields, Meaning, RuleOfKind } from '../../profile/types.ts';
import { isDoubted, lastPoint } from '../dates/calendar.ts';
import { sureDates } from '../dates/search.ts';
import { ruleOf } from '../options.ts';
import type { Choice, RuleContext, RuleScope } from '../types.ts';
import { copyrightLine, lineFacts } from './copyright-line.ts';
import { type Asking, askText, askYear, choose, type RightsQuestion } from './questions.ts';
import { institutionOf, rightsSentence } from './sentence.ts';
import { offeredStatements, statementChoice } from './standard.ts';
import { allStatements, type Statement } from './statements.ts';
import { askStatus, type ItemFacts, type Status } from './status.ts';

export interface RightsAdvice {
  kind: 'advice';
  /** With `opening`, the person still has to finish it in the box. */
  choice: Choice;
  reason: string;
  disclaimer: string;
}

export type RightsStep = RightsQuestion | RightsAdvice;

type Outcome = Pick<RightsAdvice, 'choice' | 'reason'>;

const DISCLAIMER = 'This is a suggestion under United States law, not legal advice. If in doubt, ask your coordinator.';
/** For each status the statements that say it, the best first. Each list ends in ones that claim less. */
const STATUS_CODES: Record<Status['is'], string[]> = {
  free: ['NoC-US', 'NKC', 'UND', 'CNE'],
  owned: ['InC', 'UND', 'CNE'],
  undetermined: ['UND', 'CNE'],
  unexamined: ['CNE', 'UND'],
};
const PERMISSIONS = {
  InC: 'Nothing: people must ask first',
  'InC-EDU': 'Use for teaching and study',
  'InC-NC': 'Any use that does not make money',
  CC0: 'Anything at all: they have given up their rights',
};
const OWNER_HELP = 'Usually the maker or their heirs. Owning the item is not enough: look for a signed deed of gift.';

function itemFacts({ profile, fields, today }: RuleScope): ItemFacts {
  const valuesOf = (...meanings: Meaning[]): string[] =>
    meanings.flatMap((meaning) => fieldsMeaning(profile, meaning)).flatMap(({ id }) => fields[id] ?? []);
  const issued = valuesOf('date-issued');
  const readings = (issued.length > 0 ? issued : valuesOf('date')).map((value) => sureDates(value, today));
  const dates = readings.flat();
  const sure = dates.length > 0 && readings.every((each) => each.length > 0) && !dates.some(isDoubted);
  const types = valuesOf('type');
  const isSound = types.includes('Sound')
    ? !types.includes('Moving Image')
    : /^audio\//.test(valuesOf('media-type')[0] ?? '');
  return { today, isSound, year: sure ? Math.max(...dates.map((date) => lastPoint(date).year)) : undefined };
}

function firstOf(codes: string[], available: Statement[]): Statement {
  const among = (statements: Statement[]): Statement[] =>
    codes.flatMap((code) => statements.filter((each) => each.code === code));
  const [first] = [...among(available), ...among(allStatements())];
  if (!first) throw new Error(`The rights list has none of ${codes.join(', ')}.`);
  return first;
}

function* askPermission(available: Statement[]): Asking<string> {
  const licenses = available.filter(({ code }) => code.startsWith('CC '));
  const permissions = Object.entries(PERMISSIONS).filter(([code]) => available.some((each) => each.code === code));
  const permission = yield* choose<string>(
    'What has the owner agreed that people may do?',
    'Only the owner can allow anything. If nothing is in writing, choose the first.',
    {
      InC: PERMISSIONS.InC,
      ...Object.fromEntries(permissions),
      ...(licenses.length > 0 && { license: 'What a Creative Commons license allows' }),
    },
  );
  if (permission !== 'license') return permission;
  const labels = licenses.map(({ code, label }) => [
    code,
    `${code}: ${label.replace(/^Creative Commons | 4\.0.*/g, '')}`,
  ]);
  return yield* choose<string>(
    'Which license did the owner choose?',
    'It is named in their agreement, or on the item.',
    Object.fromEntries(labels),
  );
}

function askOwner(): Asking<'ours' | 'other' | 'lost' | 'unsure'> {
  return choose('Who owns the copyright?', OWNER_HELP, {
    ours: 'Our institution',
    other: 'Someone else, and we know who',
    lost: 'We searched, and cannot name or reach the owner',
    unsure: "I don't know",
  });
}

function* adviseStandard(options: RuleOfKind<'rights'>, scope: RuleScope): Asking<Outcome> {
  const available = offeredStatements(options);
  const { is, reason } = yield* askStatus(itemFacts(scope));
  const owner = is === 'owned' ? yield* askOwner() : undefined;
  const known = owner === 'ours' || owner === 'other';
  const exact = known ? [yield* askPermission(available)] : owner === 'lost' ? ['InC-RUU'] : [];
  return { choice: statementChoice(firstOf([...exact, ...STATUS_CODES[is]], available), options), reason };
}

function* adviseSentence(options: RuleOfKind<'rights-sentence'>, scope: RuleScope): Asking<Outcome> {
  const institution = institutionOf(options, scope);
  const { is, reason } = yield* askStatus(itemFacts(scope));
  const owner = is === 'owned' ? yield* askOwner() : undefined;
  const holder =
    owner === 'ours' || owner === 'other'
      ? yield* askText(
          "What is the owner's name?",
          'Write it as you would in a sentence.',
          owner === 'ours' ? institution : '',
        )
      : undefined;
  const codes = holder ? [yield* askPermission(allStatements())] : STATUS_CODES[is];
  const contact = yield* askText(
    'Whom should people contact about it?',
    'Give your department if you have one, your institution, and its city, state and ZIP code.',
    institution,
  );
  const sentence = rightsSentence(firstOf(codes, allStatements()), holder, contact);
  const unnamed = is === 'owned' && !holder ? ' With no known owner to name, its status is given as undetermined.' : '';
  return { choice: { values: [sentence], label: sentence.trim(), opening: !contact }, reason: reason + unnamed };
}

function* adviseLine(options: RuleOfKind<'copyright-line'>, scope: RuleScope): Asking<Outcome> {
  const known = lineFacts(options, scope);
  const kinds = Object.fromEntries(options.openings.map((opening) => [opening, opening]));
  const opening =
    options.openings.length > 1
      ? yield* choose('What kind of file is it?', 'The line is about the digital file, not the original.', kinds)
      : options.openings.join('');
  const year = yield* askYear(
    'In what year was the file made?',
    'This is the year it was scanned or recorded.',
    scope.today,
    known.year,
  );
  const holder = yield* askText('Whose file is it?', "Give the institution's name and address.", known.holder);
  const line = copyrightLine(opening, year ?? known.year, holder);
  const reason = `${scope.profile.name} credits the owner of the digital file. Clear any copyright in the original first.`;
  return { choice: { values: [line], label: line.trim(), opening: !holder }, reason };
}

function questioning(scope: RuleScope): Asking<Outcome> {
  const standard = ruleOf(scope.field, 'rights');
  if (standard) return adviseStandard(standard, scope);
  const sentence = ruleOf(scope.field, 'rights-sentence');
  if (sentence) return adviseSentence(sentence, scope);
  const line = ruleOf(scope.field, 'copyright-line');
  if (line) return adviseLine(line, scope);
  throw new Error(`${scope.field.label} has no rights helper.`);
}

export function hasRightsHelper(field: Field): boolean {
  const isRights = ({ kind }: Field['rules'][number]): boolean =>
    ['rights', 'rights-sentence', 'copyright-line'].includes(kind);
  return field.meaning !== 'license' && field.rules.some(isRights);
}

/**
 * The question or the advice that follows the answers so far, each an option's id or the text typed.
 * To go back, drop the last answer.
 */
export function nextRightsStep(
  answers: readonly string[],
  field: Field,
  fields: Fields,
  context: RuleContext,
): RightsStep {
  const questions = questioning({ ...context, field, fields });
  let step = questions.next('');
  for (const answer of answers) if (!step.done) step = questions.next(answer);
  return step.done ? { kind: 'advice', ...step.value, disclaimer: DISCLAIMER } : step.value;
}
