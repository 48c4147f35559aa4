/** Small pieces of the rules' messages and fixes. */
import { oneLine } from '../support/text.ts';
import type { Verdict } from './types.ts';

const LONGEST_QUOTE = 40;

/** A value in quotation marks, cut short enough to sit inside a sentence. */
export function quoted(value: string): string {
  const letters = [...oneLine(value)];
  return `"${letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE - 1).join('')}…` : letters.join('')}"`;
}

export function capitalized(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** A warning whose one fix changes only the form. */
export function reform(rule: string, message: string, ...values: string[]): Verdict {
  return { rule, severity: 'warning', message, certain: true, offers: [{ values }] };
}

/** A warning with replacements that a person must choose among, or decline. */
export function warn(rule: string, message: string, ...replacements: string[]): Verdict {
  return {
    rule,
    severity: 'warning',
    message,
    offers: replacements.map((value) => ({ values: value ? [value] : [] })),
  };
}

export function hint(rule: string, message: string, ...replacements: string[]): Verdict {
  return { ...warn(rule, message, ...replacements), severity: 'hint' };
}

export function refuse(rule: string, message: string, ...replacements: string[]): Verdict {
  return { ...warn(rule, message, ...replacements), severity: 'error' };
}

/** A hint that stays a hint, whatever severity the profile gives the rule. */
export function remark(rule: string, message: string, ...replacements: string[]): Verdict {
  return { ...hint(rule, message, ...replacements), aside: true };
}
