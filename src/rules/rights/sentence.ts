/** Rights as a sentence in three parts: copyright status, any terms of use, and whom to contact. */
import type { RuleOfKind } from '../../profile/types.ts';
import { quoted } from '../../support/text.ts';
import type { Choice, KindOf, RuleScope, Verdict } from '../types.ts';
import { reform, remark, warn } from '../wording.ts';
import { statementsLike } from './standard.ts';
import { readRights, type Statement, statementCalled } from './statements.ts';

type Options = RuleOfKind<'rights-sentence'>;

const UNDETERMINED = 'Copyright status undetermined.';
const OWNED = 'Copyright ©';
const CONTACT = 'For more information, contact';
/** The first part, by the code of the standard statement that means the same. */
const UNOWNED: Record<string, string> = {
  'NoC-US': 'Public domain.',
  PDM: 'Public domain.',
  UND: UNDETERMINED,
  CNE: UNDETERMINED,
  NKC: 'No known copyright restrictions.',
};
/** The second part, likewise. */
const TERMS_OF_USE: Record<string, string> = {
  InC: 'All rights reserved.',
  'InC-EDU': 'For educational use only.',
  'InC-NC': 'For non-commercial use only.',
  CC0: 'No restrictions on use.',
};
const LISTED = ['NoC-US', 'UND', 'NKC', 'InC', 'InC-EDU', 'CC0'];

const STARTS_UNOWNED =
  /^(?:(?:(?:this|the) \w+ is |it is )?in the )?(?:public domain|copyright (?:status )?(?:undetermined|not evaluated)|no known copyright)/i;
const STARTS_OWNED = /^(?:copyright\b|©)/i;
const CLAIMS_OWNER = /(?:^|\. )(?:copyright (?:©|\(c\)|\d{4}|(?:held |owned )?by)|©)/i;
const TYPED_SIGN = /^(?:copyright *\(c\)|\(c\)) */i;
/** A blank of the guideline's pattern, copied as it stands. */
const UNFILLED = /[[(](?:(?:copyright holder|holder|owner's|institution|department) name|name|city, state zip)[\])]/i;
const CONTACT_FIRST = /^(For more information\b.*?\.) ((?:Public domain|Copyright|No known copyright)\b.*)$/is;
const HAS_CONTACT = /\bcontact\b\W+[\p{L}\p{N}]/iu;
/** A place after a comma, or else an address or number at which to ask. */
const HAS_WHERE = /\bcontact\b\W+[^,]+,\s*\S|@|https?:|\d{3}/i;
const STATES_STATUS = /public domain|copyright|©/i;
const DIGITAL_COPYRIGHT = /\bdigital (?:image|copy|file|reproduction)s? (?:copyright|©|\(c\))/i;
const RESTRICTION =
  / *(?:all rights reserved|for (?:educational|non-?commercial|personal|research) use only|no restrictions on use|this work is licensed\b.*?(?=\.(?: |$)|$))\.?/gi;

function termsOfUse({ code, label }: Statement): string | undefined {
  if (!code.startsWith('CC ')) return TERMS_OF_USE[code];
  const name = label.replace(' 4.0 International', '').replaceAll('-', ' ');
  const spelled = name.replace('NonCommercial', 'Non-Commercial').replace('NoDerivatives', 'No Derivatives');
  return `This work is licensed for use under a ${spelled} License (${code}).`;
}

export function ended(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

function isOwned({ code }: Statement): boolean {
  return !Object.hasOwn(UNOWNED, code) && !code.startsWith('NoC');
}

/** The whole sentence. Without a contact it stops where the contact would go. */
export function rightsSentence(statement: Statement, holder: string | undefined, contact: string | undefined): string {
  const owned = holder && isOwned(statement);
  const status = owned
    ? [`${OWNED} ${ended(holder)}`, termsOfUse(statement)]
    : [UNOWNED[statement.code] ?? UNDETERMINED];
  return [...status, CONTACT, contact ? ended(contact) : ''].filter((part) => part !== undefined).join(' ');
}

export function institutionOf({ contactFrom }: Options, { fields }: RuleScope): string | undefined {
  return fields[contactFrom ?? '']?.[0];
}

function notAStatus(value: string, institution: string | undefined, scope: RuleScope): Verdict {
  const { byAddress, byName } = readRights(value);
  const meant = byAddress ?? byName;
  const guesses = (meant ? [meant] : statementsLike(value, scope)).filter(({ code }) => Object.hasOwn(UNOWNED, code));
  const sentences = guesses.flatMap((statement) =>
    institution ? rightsSentence(statement, undefined, institution) : (UNOWNED[statement.code] ?? []),
  );
  const message = `Start with the copyright status: "${OWNED} owner's name.", "Public domain." or "${UNDETERMINED}"`;
  return warn('rights-status', message, ...new Set(sentences));
}

function statusFaults(value: string, institution: string | undefined, scope: RuleScope): Verdict[] {
  if (DIGITAL_COPYRIGHT.test(value)) {
    const verdict = warn('rights-digital-image', 'Give the copyright status of the original, not of its scan.');
    return [{ ...verdict, why: 'An exact copy has no copyright of its own.' }];
  }
  if (!STARTS_UNOWNED.test(value)) {
    if (/^(?:copyright|©)[\s©]*(?:\.|$)/i.test(value)) return [warn('rights-holder', 'Say who owns the copyright.')];
    const [firstSentence = ''] = value.split(/(?<=\p{Ll}{3}\.) /u);
    const isStandardName = !readRights(value).otherWords;
    const stated = STARTS_OWNED.test(value) || (STATES_STATUS.test(firstSentence) && !isStandardName);
    return stated ? [] : [notAStatus(value, institution, scope)];
  }
  if (CLAIMS_OWNER.test(value))
    return [warn('rights-two-statuses', 'This names a copyright owner too. Give only one copyright status.')];
  const unrestricted = value.replace(RESTRICTION, '');
  if (unrestricted === value) return [];
  return [warn('rights-contradiction', 'Only the known owner of a copyright can set terms of use.', unrestricted)];
}

function formFault(value: string): Verdict | undefined {
  if (TYPED_SIGN.test(value))
    return reform('rights-sign', `The statement starts "${OWNED}".`, value.replace(TYPED_SIGN, `${OWNED} `).trim());
  const [, contact, status] = CONTACT_FIRST.exec(value) ?? [];
  if (status) return warn('rights-order', 'The copyright status comes first.', `${ended(status)} ${contact}`);
  const [blank] = UNFILLED.exec(value) ?? [];
  return blank ? warn('rights-unfilled', `Replace ${quoted(blank)} with your own details.`) : undefined;
}

export const rightsInSentence: KindOf<'rights-sentence'> = {
  checkValue(value, options, scope) {
    const misformed = formFault(value);
    if (misformed) return [misformed];
    const institution = institutionOf(options, scope);
    const faults = statusFaults(value, institution, scope);
    if (faults[0]?.rule === 'rights-status') return faults;
    if (HAS_CONTACT.test(value)) {
      const isComplete = faults.length > 0 || HAS_WHERE.test(value);
      return isComplete
        ? faults
        : [remark('rights-city', "Add the city, state and ZIP code after the institution's name.")];
    }
    const begun = ended(value.replace(/ *For more information,?(?: contact)?\W*$/i, ''));
    const offers = institution ? [`${begun} ${CONTACT} ${ended(institution)}`] : [];
    return [
      ...faults,
      warn('rights-contact', `End with "${CONTACT}" and your institution, city and state.`, ...offers),
    ];
  },
  choices(typed, options, scope) {
    if (/©|\.\s/.test(typed)) return [];
    const institution = institutionOf(options, scope);
    const statements = typed ? statementsLike(typed, scope) : LISTED.flatMap((code) => statementCalled(code) ?? []);
    const expressible = statements.filter((statement) => UNOWNED[statement.code] ?? termsOfUse(statement));
    return expressible.flatMap((statement): Choice[] => {
      const note = statement.term.definition;
      const sentence = rightsSentence(statement, institution, institution);
      const whole = {
        values: [sentence],
        label: sentence.slice(0, sentence.indexOf(` ${CONTACT}`)),
        note,
        opening: !institution,
      };
      if (!isOwned(statement)) return [whole];
      const another = { values: [`${OWNED} `], label: `${OWNED} (type the owner's name)`, note, opening: true };
      return institution ? [whole, another] : [another];
    });
  },
  describe: () => [
    'It starts with the copyright status of the original, never of the scan.',
    'Terms of use follow only when the owner of the copyright is known.',
    'It ends with whom to contact for more information.',
  ],
};
