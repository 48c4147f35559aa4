/** A rights field that takes standard statements, written as a name, an address or both. */
import type { RuleOfKind } from '../../profile/types.ts';
import { fold, listed } from '../../support/text.ts';
import { labelOf } from '../options.ts';
import { nearIn } from '../terms/lists.ts';
import type { Choice, KindOf, Offer, RuleContext, RuleScope, Verdict } from '../types.ts';
import { reform, refuse, warn } from '../wording.ts';
import { allStatements, isCreativeCommons, readRights, type Statement, statementCalled } from './statements.ts';
import { conflicts, isNeededLink, missingLink } from './together.ts';

type Options = RuleOfKind<'rights'>;

const FORM_WORDS: Record<Options['write'], string> = {
  'label-uri': 'its exact name, a semicolon and its web address',
  uri: 'its web address',
  label: 'its exact name',
};
const LONGEST_SEARCHED = 60;

function stanceOn(statement: Statement, options: Options): Options['freeText'] {
  const isIn = (codes: string[]): boolean => codes.some((code) => statementCalled(code)?.code === statement.code);
  if (isIn(options.refuse)) return 'refuse';
  if (isIn(options.discourage)) return 'discourage';
  return isCreativeCommons(statement) ? options.creativeCommons : 'accept';
}

export function offeredStatements(options: Options): Statement[] {
  const statements = options.offer?.flatMap((code) => statementCalled(code) ?? []) ?? allStatements();
  return statements.filter((statement) => stanceOn(statement, options) === 'accept');
}

function nameOf({ code, label }: Statement, options: Options): string {
  return options.labels[code] ?? label;
}

function written(statement: Statement, options: Options): string {
  if (options.write === 'uri') return statement.uri;
  return options.write === 'label' ? nameOf(statement, options) : `${nameOf(statement, options)}; ${statement.uri}`;
}

export function statementChoice(statement: Statement, options: Options): Choice {
  const { term, code } = statement;
  const aside = code.startsWith('CC ') ? code : undefined;
  return {
    values: [written(statement, options)],
    label: nameOf(statement, options),
    note: term.definition,
    aside,
    term,
  };
}

function offersOf(statements: Statement[], options: Options): Offer[] {
  return [...new Set(statements)]
    .filter((statement) => stanceOn(statement, options) === 'accept')
    .map((statement) => ({ values: [written(statement, options)], label: nameOf(statement, options) }));
}

/** The statements that free text seems to mean. It is only ever a guess. */
export function statementsLike(text: string, { library }: RuleContext): Statement[] {
  const list = library.get('rights');
  const near = list && text.length <= LONGEST_SEARCHED ? nearIn(list)(text) : [];
  if (near.length > 0) return near.flatMap(({ term }) => statementCalled(term.label) ?? []);
  const words = ` ${fold(text)} `;
  if (/ (?:not|may|might|if|unless) (?:\w+ ){0,3}public domain /.test(words)) return [];
  const phrases = ({ label, term }: Statement): string[] => [
    label,
    ...(term.variants ?? []),
    ...(term.everyday?.slice(0, 1) ?? []),
  ];
  return allStatements().filter((statement) =>
    phrases(statement).some((phrase) => phrase.includes(' ') && words.includes(` ${fold(phrase)} `)),
  );
}

function freeText(value: string, address: Statement | undefined, options: Options, scope: RuleScope): Verdict[] {
  if (options.freeText === 'accept') return [];
  const say = options.freeText === 'refuse' ? refuse : warn;
  const verdict = address
    ? say('rights-extra-words', 'Give only the standard statement, with no other words.')
    : say('rights-not-standard', 'This is not one of the standard rights statements. Choose one from the list.');
  return [{ ...verdict, offers: offersOf(address ? [address] : statementsLike(value, scope), options) }];
}

function unwelcome(statement: Statement, options: Options, { profile }: RuleScope): Verdict[] {
  const stance = stanceOn(statement, options);
  if (stance === 'accept') return [];
  const { licenseTo } = options;
  if (licenseTo && isCreativeCommons(statement)) {
    const say = stance === 'refuse' ? refuse : warn;
    const verdict = say('rights-license', `A Creative Commons license goes in ${labelOf(profile, licenseTo)}.`);
    return [{ ...verdict, offers: [{ values: [statement.uri], moveTo: licenseTo }] }];
  }
  const name = `"${nameOf(statement, options)}"`;
  return stance === 'refuse'
    ? [refuse('rights-refused', `${profile.name} does not use ${name}. Choose one from the list.`)]
    : [warn('rights-discouraged', `${name} is not among the statements that ${profile.name} lists.`)];
}

export const rights: KindOf<'rights'> = {
  checkValue(value, options, scope) {
    if (isNeededLink(value, options, scope)) return [];
    const { byAddress, byName, otherWords } = readRights(value);
    const statement = byAddress ?? byName;
    const objections = statement ? unwelcome(statement, options, scope) : [];
    if (!statement || otherWords) return [...objections, ...freeText(value, byAddress, options, scope)];
    const otherVersion = byName && byName.uri !== statement.uri && /\d\.\d/.test(value.replace(/\S*\.org\S*/i, ''));
    if (byName && (byName.code !== statement.code || otherVersion)) {
      const message = `The name says "${byName.label}", but the address means "${statement.label}".`;
      return [{ ...refuse('rights-mismatch', message), offers: offersOf([byName, statement], options) }];
    }
    const mayStay = options.acceptLabel && byName && value.endsWith(statement.uri);
    if (mayStay || value === written(statement, options) || objections[0]?.severity === 'error') return objections;
    const message = `A rights statement is written as ${FORM_WORDS[options.write]}.`;
    return [...objections, reform('rights-form', message, written(statement, options))];
  },
  checkField: (values, options, scope) => [...conflicts(values), ...missingLink(values, options, scope)],
  choices(typed, options, scope) {
    if (isNeededLink(typed, options, scope)) return [{ values: [typed], label: typed }];
    const { library } = scope;
    const offered = offeredStatements(options);
    if (!typed) return offered.map((statement) => statementChoice(statement, options));
    const { byAddress, byName, otherWords } = readRights(typed);
    const meant = byAddress ?? byName;
    // Listing a look-alike here would let Enter swap one legal statement for another.
    if (meant && (otherWords || stanceOn(meant, options) !== 'accept' || (byName && byName.code !== meant.code)))
      return [];
    const matches = byAddress ? [] : (library.get('rights')?.search(typed, { limit: allStatements().length }) ?? []);
    const found = matches.flatMap(({ term, via, ranges }) => {
      const statement = offered.find(({ label }) => label === term.label);
      return statement ? [{ ...statementChoice(statement, options), via, ranges }] : [];
    });
    // Among names that all start as typed, the list's order puts the most cautious first.
    const begun = offered.filter(({ code, label }) => [code, label].some((name) => fold(name).startsWith(fold(typed))));
    const byStart = begun.flatMap(({ term }) => found.filter((choice) => choice.term === term));
    const byWord = found.filter(({ via }) => via && fold(via) === fold(typed));
    return [...(meant ? [statementChoice(meant, options)] : []), ...byWord, ...byStart, ...found];
  },
  closed: ({ freeText }) => freeText !== 'accept',
  describe(options) {
    const sources =
      options.creativeCommons === 'accept' ? 'RightsStatements.org or Creative Commons' : 'RightsStatements.org';
    const refused = options.refuse.map((code) => `"${statementCalled(code)?.label ?? code}"`);
    return [
      `A statement from ${sources} is written as ${FORM_WORDS[options.write]}.`,
      ...(options.freeText === 'accept' ? ['Your own wording can be used instead.'] : []),
      ...(refused.length > 0 ? [`${listed(refused)} cannot be used.`] : []),
    ];
  },
};
