/** Rules about web and email addresses. */
import { isWebAddress } from '../../support/text.ts';
import type { KindOf } from '../types.ts';
import { reform, warn } from '../wording.ts';

const ADDRESS_THEN_SEMICOLON = /((?:https?:\/\/|www\.)\S*?[^\s;]);+(?=\s|$)/gi;

export const urlSemicolon: KindOf<'url-semicolon'> = {
  checkValue(value) {
    if (!value.includes(';')) return [];
    const mended = value.replace(ADDRESS_THEN_SEMICOLON, (found, address: string, at: number) =>
      at + found.length === value.length ? address : `${address} ;`,
    );
    if (mended === value) return [];
    return [reform('url-semicolon', 'A semicolon straight after a web address would break the link.', mended)];
  },
  checkField(values, _options, { profile }) {
    const isAddressLast = (value: string): boolean => /(?:https?:\/\/|www\.)\S+$/i.test(value);
    if (!profile.separator.startsWith(';') || !values.slice(0, -1).some(isAddressLast)) return [];
    const addresses = values.filter(isAddressLast);
    const verdict = warn(
      'url-not-last',
      'The semicolon between values would break the link. Put the web address last.',
    );
    const reordered = [...values.filter((value) => !isAddressLast(value)), ...addresses];
    // With several addresses no order helps.
    return addresses.length === 1 ? [{ ...verdict, offers: [{ values: reordered }] }] : [];
  },
  describe: () => ['No semicolon comes straight after a web address.'],
};

function likelyAddress(value: string): string | undefined {
  const bare = value.replace(/^<(.*)>$/s, '$1').replace(/^(https?)[:;]?[/\\]+/i, '$1://');
  const address = /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}\/|^www\.|^[\w.-]+\.(?:org|com|edu|gov|net|us)$/i.test(bare)
    ? `https://${bare}`
    : bare;
  return isWebAddress(address) ? address : undefined;
}

export const url: KindOf<'url'> = {
  checkValue(value, { anyScheme }) {
    if (isWebAddress(value) || (anyScheme && /^(?!https?:)[a-z][a-z\d+.-]+:\S+$/i.test(value))) return [];
    const likely = likelyAddress(value);
    const message = 'This should be a whole web address, with no spaces, starting with https:// or http://.';
    return [warn('not-url', message, ...(likely ? [likely] : []))];
  },
  describe: ({ anyScheme }) => [`It is a whole web address${anyScheme ? ' or other URI' : ''}.`],
};

const EMAIL = /^[^\s@<>,;:]+@[^\s@<>,;:.]+(?:\.[^\s@<>,;:.]+)+$/;

export const email: KindOf<'email'> = {
  checkValue(value) {
    if (EMAIL.test(value)) return [];
    const inside = value.split(/[\s<>,;:]+/).map((word) => word.replace(/\.$/, ''));
    const message = 'This should be one email address, such as name@example.org.';
    return [warn('not-email', message, ...inside.filter((word) => EMAIL.test(word)))];
  },
  describe: () => ['It is an email address.'],
};
