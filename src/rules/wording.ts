import type { Verdict } from './types.ts';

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
