/** The reasons for which DPLA drops a record. */
import { isIP } from 'node:net';
import { valuesIn } from '../../catalog/document.ts';
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import type { Finding } from '../../rules/types.ts';
import { headingOf, type Row } from '../import/source.ts';
import { type AddressScope, addressFields, type Identified, itemAddress, webAddress } from './addresses.ts';
import { institutionFields, isRights, rightsIn } from './entries.ts';

/** What DPLA would find in a record. */
export interface AsRead {
  hasIdentifier: boolean;
  hasTitle: boolean;
  hasProvider: boolean;
  hasRights: boolean;
  address?: string;
  addressesOfRights: string[];
  /** The system that will hold the record gives it an address later. */
  hostGivesAddress?: boolean;
}

const rightsFields = ({ fields }: Profile): Field[] => fields.filter(isRights);

export function recordAsRead(record: Identified, scope: AddressScope): AsRead {
  const { profile, options } = scope;
  const valuesOf = (fields: Field[]): string[] => fields.flatMap(({ id }) => valuesIn(record.fields, id));
  const rights = valuesOf(rightsFields(profile));
  // A field that holds one value may still have been given two addresses.
  const pieces = rights.flatMap((value) => (rightsIn(value).address ? [value] : value.split(/;\s*/)));
  return {
    hasIdentifier: true,
    hasTitle: valuesOf(fieldsMeaning(profile, 'title')).length > 0,
    hasProvider: Boolean(options.institution) || valuesOf(institutionFields(profile)).length > 0,
    hasRights: rights.length > 0,
    address: itemAddress(record, scope),
    addressesOfRights: pieces.flatMap((piece) => rightsIn(piece).address ?? []),
  };
}

/** A record of an OAI-PMH feed is judged as it stands, whichever fields its elements would go to. */
export function feedRowAsRead({ cells }: Row): AsRead {
  const valuesOf = (...names: string[]): string[] =>
    [...cells].flatMap(([name, values]) => (names.includes(headingOf(name).replace(/ \[.*/, '')) ? values : []));
  const rights = valuesOf('rights', 'accessRights').map((value) => value.trim());
  return {
    hasIdentifier: valuesOf('OAI identifier').length > 0,
    hasTitle: valuesOf('title').length > 0,
    hasProvider: valuesOf('publisher', 'provenance').length > 0,
    hasRights: rights.length > 0,
    address: valuesOf('identifier').map(webAddress).find(Boolean),
    addressesOfRights: rights.filter(webAddress).flatMap((value) => rightsIn(value).address ?? []),
  };
}

/** CONTENTdm adds each item's address to its own feed, so a guideline for it need not ask for one. */
export function hostGivesAddress(profile: Profile, hostSupplied: readonly string[] = []): boolean {
  const asked = fieldsMeaning(profile, 'item-url');
  return asked.length > 0 ? asked.some(({ id }) => hostSupplied.includes(id)) : profile.target === 'contentdm';
}

export function dplaFindings(read: AsRead, profile: Profile): Finding[] {
  const { address, addressesOfRights } = read;
  const drop = (rule: string, fields: Field[], otherwise: string, fault: string, more?: Partial<Finding>): Finding => ({
    field: fields[0]?.id ?? otherwise,
    severity: 'error',
    rule: `dpla-${rule}`,
    message: `${fault}, so DPLA would drop it.`,
    fixes: [],
    ...more,
  });
  const later: Partial<Finding> = {
    severity: 'warning',
    message: 'It has no web address (URL) yet. DPLA would drop it unless the system that hosts it adds one.',
  };
  const all = [
    !read.hasIdentifier && drop('no-identifier', [], 'oai-identifier', 'Its OAI header has no identifier'),
    !read.hasTitle && drop('no-title', fieldsMeaning(profile, 'title'), 'title', 'It has no title'),
    !read.hasProvider &&
      drop('no-provider', institutionFields(profile), 'institution', 'It names no institution as its provider', {
        why: 'Fill in the field, or give the name with --institution.',
      }),
    !address &&
      drop('no-item-url', addressFields(profile), 'item-url', 'It has no web address (URL)', {
        why: 'DPLA links to the page of each item. --item-url makes the addresses from a pattern.',
        ...(read.hostGivesAddress && later),
      }),
    address !== undefined &&
      isIP(new URL(address).hostname.replace(/[[\]]/g, '')) > 0 &&
      drop('ip-address', addressFields(profile), 'item-url', "Its web address has an IP number for the site's name", {
        value: address,
      }),
    !read.hasRights && drop('no-rights', rightsFields(profile), 'rights', 'It has no rights statement'),
    addressesOfRights.length > 1 &&
      drop('two-rights', rightsFields(profile), 'rights', 'It has more than one standard rights address (URI)', {
        value: addressesOfRights.join(' and '),
      }),
  ];
  return all.filter((finding) => finding !== false);
}
