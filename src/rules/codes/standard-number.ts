/** ISBN, ISSN and ISMN lengths and check digits. */
import type { RuleOfKind } from '../../profile/types.ts';
import type { KindOf } from '../types.ts';
import { reform, refuse, warn } from '../wording.ts';

interface Scheme {
  form: RegExp;
  shape: string;
}

const SCHEMES: Record<RuleOfKind<'standard-number'>['scheme'], Scheme> = {
  isbn: { form: /^(?:\d{9}[\dX]|97[89]\d{10})$/, shape: '10 digits, or 13 that start with 978 or 979' },
  issn: { form: /^\d{7}[\dX]$/, shape: '8 digits, of which the last may be X' },
  ismn: { form: /^(?:M|9790)\d{9}$/, shape: '13 digits that start with 9790, or M and 9 digits' },
};

function addsUp(number: string): boolean {
  const digits = [...number.replace(/^M/, '9790')].map((digit) => (digit === 'X' ? 10 : Number(digit)));
  if (digits.length === 13) return digits.reduce((sum, digit, at) => sum + digit * (at % 2 ? 3 : 1), 0) % 10 === 0;
  return digits.reduce((sum, digit, at) => sum + digit * (digits.length - at), 0) % 11 === 0;
}

function partsOf(value: string): { tidy: string; number: string; note: string } {
  // A note such as "(pbk.)" may follow the number.
  const [, typed = '', note = ''] =
    /^(?:IS[BSM]N(?:-1[03](?=[: ]))?:? *)?([^(]{0,40}?)( *\(.*\))?$/is.exec(value) ?? [];
  const tidy = typed.toUpperCase().replace(/[‐-―]/g, '-');
  return { tidy, number: tidy.replace(/[ -]/g, ''), note };
}

export function isStandardNumber(value: string, scheme: keyof typeof SCHEMES): boolean {
  const { number } = partsOf(value);
  return SCHEMES[scheme].form.test(number) && addsUp(number);
}

export const standardNumber: KindOf<'standard-number'> = {
  checkValue(value, { scheme }) {
    const name = scheme.toUpperCase();
    const { tidy, number, note } = partsOf(value);
    if (!SCHEMES[scheme].form.test(number)) return [refuse('number-shape', `An ${name} has ${SCHEMES[scheme].shape}.`)];
    if (!addsUp(number)) {
      const why = 'Its last digit is worked out from the others, so that a slip in copying shows.';
      return [{ ...warn('check-digit', `This ${name} does not add up. Compare each digit with the item.`), why }];
    }
    const written = (scheme === 'issn' ? `${number.slice(0, 4)}-${number.slice(4)}` : tidy) + note;
    return written === value ? [] : [reform('number-form', `This ${name} is written ${written}.`, written)];
  },
  describe: ({ scheme }) => [`It has ${SCHEMES[scheme].shape}, and its check digit must be right.`],
};
