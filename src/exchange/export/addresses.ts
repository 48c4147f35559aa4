/** Web addresses: those that records hold, and those made from a pattern such as https://example.org/item/{id}. */

import { valuesIn } from '../../catalog/document.ts';
import type { RecordContent } from '../../catalog/types.ts';
import { findField } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { isWebAddress } from '../../support/text.ts';
import { everydayMeanings } from '../import/known-names.ts';
import { headingOf } from '../import/source.ts';
import type { ExportJob } from './format.ts';
import { fileOf, stemOf } from './record-files.ts';

export type Identified = RecordContent & { id: string };
export type AddressScope = Pick<ExportJob, 'profile' | 'options'>;

const BLANK = /\{([^{}]*)\}/g;
const BUILT_IN_BLANKS = ['id', 'file', 'stem'];
const NOT_IN_ADDRESS = /%(?![\da-f]{2})|[^\w!#$%&'()*+,./:;=?@~-]|#(?=.*#)/giu;

/** Going through bytes mends half a character, which encodeURIComponent would refuse. */
export const percentEncoded = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

/** The text as an address that any schema takes, if the whole of it is one. */
export function webAddress(text: string | undefined): string | undefined {
  if (!text || !isWebAddress(text)) return undefined;
  const [, host = '', rest = ''] = /^([^/]+\/\/[^/?#]+)(.*)$/.exec(text) ?? [];
  return (/^[\w.:/-]+$/.test(host) ? host : new URL(text).origin) + rest.replace(NOT_IN_ADDRESS, percentEncoded);
}

export function checkPattern(pattern: string, profile: Profile, of: 'item' | 'file'): void {
  const example = `https://example.org/${of}s/${of === 'item' ? '{id}' : '{file}'}`;
  const names = [...pattern.matchAll(BLANK)].map(([, name = '']) => name);
  if (!webAddress(pattern.replace(BLANK, 'x'))) {
    throw new UserError(`"${pattern}" is not a web address.`, `Give one such as ${example}.`);
  }
  const unknown = names.find((name) => !BUILT_IN_BLANKS.includes(name) && !findField(profile, name));
  if (unknown === undefined && names.length > 0) return;
  throw new UserError(
    unknown === undefined
      ? `"${pattern}" would give every ${of} the same address.`
      : `${profile.name} has no field called "${unknown}".`,
    `Put {id}, {file}, {stem} or a field's name in braces where the ${of}s differ, as in ${example}.`,
  );
}

/** Nothing, if the record lacks something that the pattern needs. */
function filled(pattern: string, record: Identified, profile: Profile, file: string | undefined): string | undefined {
  const builtIn = new Map(Object.entries({ id: record.id, file, stem: file && stemOf(file) }));
  let isWhole = true;
  const text = pattern.replace(BLANK, (_, name: string) => {
    const value = builtIn.has(name) ? builtIn.get(name) : record.fields[findField(profile, name)?.id ?? '']?.[0];
    isWhole &&= Boolean(value);
    return percentEncoded(value ?? '');
  });
  return isWhole ? webAddress(text) : undefined;
}

export function fileAddress(file: string, record: Identified, { profile, options }: AddressScope): string | undefined {
  return options.fileUrl && filled(options.fileUrl, record, profile, file);
}

/** The fields that may hold the address of the item's own page, likeliest first. */
export function addressFields({ fields }: Profile): Field[] {
  const identifiers = fields.filter(({ meaning, map }) => meaning === 'identifier' && map.dc === 'identifier');
  return [...fields.filter(({ meaning }) => meaning === 'item-url'), ...identifiers];
}

/** The record's own, else the pattern's, else the one in an imported column such as CONTENTdm's Reference URL. */
export function itemAddress(record: Identified, { profile, options }: AddressScope): string | undefined {
  const first = (values: string[]): string | undefined => values.map(webAddress).find(Boolean);
  const isAddressColumn = (name: string): boolean =>
    headingOf(name) === 'identifier' || everydayMeanings(name).includes('item-url');
  return (
    first(addressFields(profile).flatMap(({ id }) => valuesIn(record.fields, id))) ??
    (options.itemUrl && filled(options.itemUrl, record, profile, fileOf(record, profile))) ??
    first(Object.entries(record.extra ?? {}).flatMap(([name, values]) => (isAddressColumn(name) ? values : [])))
  );
}
