/** A record's values as the standards see them: each with its field, its Dublin Core term and its vocabulary. */
import { valuesIn } from '../../catalog/document.ts';
import type { RecordContent } from '../../catalog/types.ts';
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Field, Meaning, Profile } from '../../profile/types.ts';
import { readRights } from '../../rules/rights/statements.ts';
import { squash } from '../../support/text.ts';
import { webAddress } from './addresses.ts';

export interface Entry {
  field: Field;
  value: string;
  /** The address of the term. */
  uri?: string;
  /** The value is the address of a standard rights statement or license, and nothing else. */
  isRightsAddress?: boolean;
}

export function entriesOf(record: RecordContent, fields: Field[]): Entry[] {
  return fields.flatMap((field) => {
    const uris = new Map(Object.entries(record.uris?.[field.id] ?? {}));
    return valuesIn(record.fields, field.id).map((value) => ({ field, value, uri: webAddress(uris.get(value)) }));
  });
}

/** With its prefix: "dcterms:spatial". */
export const qualifiedTerm = ({ map }: Field): string | undefined => map.qdc ?? (map.dc && `dc:${map.dc}`);
export const hasTerm = (field: Field): boolean => qualifiedTerm(field) !== undefined;
/** Without its prefix. */
export const termName = (field: Field): string => qualifiedTerm(field)?.split(':')[1] ?? '';

export function isRights({ meaning, map }: Field): boolean {
  return meaning !== 'rights-holder' && (map.dc === 'rights' || meaning === 'rights' || meaning === 'license');
}

/** A statement's name and its address, apart. An address inside other prose is only prose. */
export function rightsIn(value: string): { text?: string; address?: string } {
  const { byAddress, byName, otherWords } = readRights(value);
  if (!byAddress || otherWords) return { text: value };
  return { text: byName && (byName.code === byAddress.code ? byAddress : byName).label, address: byAddress.uri };
}

/** Harvesters know a rights address only when it stands alone, and refuse a record that has it twice. */
export function withRightsApart(entries: Entry[]): Entry[] {
  const given = new Set<string>();
  return entries.flatMap((entry): Entry[] => {
    if (!isRights(entry.field)) return [entry];
    const { field } = entry;
    const { text, address } = rightsIn(entry.value);
    const isNew = address !== undefined && !given.has(address);
    if (isNew) given.add(address);
    return [
      ...(text ? [{ field, value: text }] : []),
      ...(isNew ? [{ field, value: address, isRightsAddress: true }] : []),
    ];
  });
}

/** A field for searching lists every year of a span. For reading, the span is one value again. */
export function withYearsJoined(entries: Entry[]): Entry[] {
  const years = entries.filter(({ field }) => field.meaning === 'search-date');
  const first = Number(years[0]?.value);
  if (years.length < 2 || !years.every(({ value }, at) => value === String(first + at))) return entries;
  return entries.flatMap((entry) => {
    if (entry === years[0]) return [{ ...entry, value: `${first}-${first + years.length - 1}` }];
    return years.includes(entry) ? [] : [entry];
  });
}

const ITEM_DATES: Meaning[] = ['date', 'approximate-date', 'search-date', 'date-issued'];

/** The entry that best says when the item itself was made. */
export function mainDate(entries: Entry[]): Entry | undefined {
  return ITEM_DATES.flatMap((meaning) => entries.filter(({ field }) => field.meaning === meaning))[0];
}

/** The fields that can name who provides the item, likeliest first. */
export function institutionFields(profile: Profile): Field[] {
  const own = [...fieldsMeaning(profile, 'holding-institution'), ...fieldsMeaning(profile, 'digital-publisher')];
  return own.length > 0 ? own : profile.fields.filter(({ map }) => map.dc === 'publisher');
}

/** By the Library of Congress's source code: what a profile calls each, and what its terms' addresses hold. */
const THESAURI: [code: string, name: string, address: string][] = [
  ['lcsh', 'lcsh', 'id.loc.gov/authorities/subjects/'],
  ['naf', 'lcnaf', 'id.loc.gov/authorities/names/'],
  ['lcgft', 'lcgft', 'id.loc.gov/authorities/genreForms/'],
  ['lctgm', 'tgm', 'id.loc.gov/vocabulary/graphicMaterials/'],
  ['aat', 'aat', 'vocab.getty.edu/aat/'],
  ['tgn', 'tgn', 'vocab.getty.edu/tgn/'],
  ['ulan', 'ulan', 'vocab.getty.edu/ulan/'],
  ['mesh', 'mesh', 'id.nlm.nih.gov/mesh/'],
];

/** The thesaurus that all of a field's terms come from. A list that is offered for names or places binds nobody. */
export function thesaurusOfField({ map, vocabulary, meaning }: Field): string | undefined {
  const sole =
    (meaning === 'subject' || meaning === 'genre') && vocabulary?.lists.length === 1 ? vocabulary.lists[0] : undefined;
  const name = map.rosetta?.xsiType?.split(':')[1]?.toLowerCase() ?? sole;
  return THESAURI.find((thesaurus) => thesaurus[1] === name)?.[0];
}

export function thesaurusOf({ field, uri }: Entry): string | undefined {
  return THESAURI.find(([, , address]) => uri?.includes(address))?.[0] ?? thesaurusOfField(field);
}

export interface ResourceType {
  /** Position 06 of a MARC leader. */
  marc: string;
  mods: string;
}

const SOFTWARE: ResourceType = { marc: 'm', mods: 'software, multimedia' };
const MIXED: ResourceType = { marc: 'p', mods: 'mixed material' };
const DCMI_TYPES = new Map<string, ResourceType>(
  Object.entries({
    text: { marc: 'a', mods: 'text' },
    image: { marc: 'k', mods: 'still image' },
    stillimage: { marc: 'k', mods: 'still image' },
    movingimage: { marc: 'g', mods: 'moving image' },
    sound: { marc: 'i', mods: 'sound recording' },
    physicalobject: { marc: 'r', mods: 'three dimensional object' },
    dataset: SOFTWARE,
    software: SOFTWARE,
    interactiveresource: SOFTWARE,
    service: SOFTWARE,
    event: MIXED,
    collection: MIXED,
  }),
);

const typeName = ({ field, value }: Entry): string => (field.meaning === 'type' ? squash(value).replace(/s$/, '') : '');

export const dcmiType = (entry: Entry): ResourceType | undefined => DCMI_TYPES.get(typeName(entry));
export const isCollection = (entries: Entry[]): boolean => entries.some((entry) => typeName(entry) === 'collection');

/** "Image" beside "Moving Image" is only the broader word, and not a still picture as well. */
export function resourceTypes(entries: Entry[]): ResourceType[] {
  const names = entries.map(typeName);
  return names.flatMap((name) =>
    name === 'image' && names.includes('movingimage') ? [] : (DCMI_TYPES.get(name) ?? []),
  );
}
