/** Rules that a profile writes as regular expressions. */
import { oncePer } from '../../support/memo.ts';
import type { KindOf } from '../types.ts';
import { refuse, warn } from '../wording.ts';

interface Expression {
  matches: string;
  ignoreCase: boolean;
}

const whole = oncePer(({ matches, ignoreCase }: Expression) => new RegExp(`^(?:${matches})$`, ignoreCase ? 'iu' : 'u'));
const anywhere = oncePer(({ matches, ignoreCase }: Expression) => new RegExp(matches, ignoreCase ? 'giu' : 'gu'));

export const pattern: KindOf<'pattern'> = {
  checkValue: (value, options) => (whole(options).test(value) ? [] : [refuse('pattern', options.message)]),
  describe: ({ message }) => [message],
};

export const avoid: KindOf<'avoid'> = {
  checkValue(value, options) {
    const unwanted = anywhere(options);
    if (value.search(unwanted) < 0) return [];
    const { message, moveTo } = options;
    if (moveTo) return [{ ...warn('avoid', message), offers: [{ values: [value], moveTo }] }];
    const mended = options.replaceWith === undefined ? value : value.replace(unwanted, options.replaceWith).trim();
    return [warn('avoid', message, ...(mended.search(unwanted) < 0 ? [mended] : []))];
  },
  describe: ({ message }) => [`A common slip: ${message}`],
};
