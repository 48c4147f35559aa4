/** MODS 3.7, with the typed notes and attributes that DPLA's reader of MODS looks for. */

import { valuesIn } from '../../catalog/document.ts';
import type { CatalogRecord } from '../../catalog/types.ts';
import type { Field, Meaning } from '../../profile/types.ts';
import { languagesNamed } from '../../rules/codes/languages.ts';
import { UserError } from '../../support/errors.ts';
import { fileAddress, itemAddress, webAddress } from './addresses.ts';
import { agentReader } from './agents.ts';
import { dplaFindings, recordAsRead } from './dpla.ts';
import {
  type Entry,
  entriesOf,
  hasTerm,
  institutionFields,
  isCollection,
  isRights,
  resourceTypes,
  rightsIn,
  termName,
  thesaurusOf,
  withYearsJoined,
} from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { isCompound, partsOf } from './record-files.ts';
import { type Attributes, node, XLINK, type XmlNode, XSI, xmlDocument, xmlFiles } from './xml.ts';

type Writer = (entry: Entry, job: ExportJob) => XmlNode[];

const MODS = 'http://www.loc.gov/mods/v3';
const NAMESPACES = {
  xmlns: MODS,
  ...XLINK,
  ...XSI,
  'xsi:schemaLocation': `${MODS} http://www.loc.gov/standards/mods/v3/mods-3-7.xsd`,
};
const ORDER =
  'titleInfo name typeOfResource genre originInfo language physicalDescription abstract tableOfContents targetAudience note subject relatedItem identifier location accessCondition recordInfo'.split(
    ' ',
  );
/** Elements of which a record has one, holding everything of their kind. */
const GATHERED = ['originInfo', 'physicalDescription'];
const NAME_TYPES = { person: 'personal', body: 'corporate' };
const RELATION_TYPES: Record<string, string> = {
  source: 'original',
  isPartOf: 'host',
  hasPart: 'constituent',
  isVersionOf: 'otherVersion',
  hasVersion: 'otherVersion',
  isFormatOf: 'otherFormat',
  hasFormat: 'otherFormat',
  references: 'references',
  isReferencedBy: 'isReferencedBy',
  replaces: 'preceding',
  isReplacedBy: 'succeeding',
};

const authority = (entry: Entry): Attributes => ({ authority: thesaurusOf(entry), valueURI: entry.uri });

/** A value at the end of a path such as "originInfo/publisher". The attributes are the outermost element's. */
function nested(path: string, value: string, attributes: Attributes = {}): XmlNode {
  const [name = '', ...rest] = path.split('/');
  return node(name, rest.length > 0 ? [nested(rest.join('/'), value)] : value, attributes);
}

const at =
  (path: string, attributes?: Attributes): Writer =>
  ({ value }) => [nested(path, value, attributes)];
const labeled =
  (name: string, type?: string): Writer =>
  ({ field, value }) => [node(name, value, { type, displayLabel: field.label })];
const subject =
  (name: string): Writer =>
  (entry) => [node('subject', [node(name, entry.value, authority(entry))], { authority: thesaurusOf(entry) })];
const genre: Writer = (entry) => [node('genre', entry.value, authority(entry))];
const form: Writer = (entry) => [node('physicalDescription', [node('form', entry.value, authority(entry))])];

/** DPLA takes a name only if "creator" is its one role, so a creator's own role becomes a description. */
const agent =
  (role: 'creator' | 'contributor'): Writer =>
  (entry, { catalog }) => {
    const { name, dates, roles, is } = agentReader(catalog)(entry.value);
    const terms = role === 'creator' || roles.length === 0 ? [role] : roles;
    const content = [
      node('namePart', dates ? `${name}, ${dates}` : name),
      ...terms.map((term) => node('role', [node('roleTerm', term, { type: 'text' })])),
      ...(role === 'creator' ? roles.map((own) => node('description', own)) : []),
    ];
    return [node('name', content, { type: is && NAME_TYPES[is], ...authority(entry) })];
  };

const language: Writer = ({ value }) => {
  const [{ two, names } = { two: undefined, names: [value] }] = languagesNamed(value);
  const code = two ? [node('languageTerm', two, { type: 'code', authority: 'iso639-2b' })] : [];
  return [node('language', [...code, node('languageTerm', names[0] ?? value, { type: 'text' })])];
};

/** DPLA takes the first related title for the collection's, so nothing else related is given as a title. */
const related: Writer = ({ field, value }) => {
  const address = webAddress(value);
  const attributes = { type: RELATION_TYPES[termName(field)], displayLabel: field.label };
  return [nested(address ? 'relatedItem/location/url' : 'relatedItem/note', address ?? value, attributes)];
};

const BY_MEANING: Partial<Record<Meaning, Writer>> = {
  'alternative-title': at('titleInfo/title', { type: 'alternative' }),
  abstract: (entry, job) => [...at('abstract')(entry, job), ...at('note', { type: 'content' })(entry, job)],
  contents: at('tableOfContents'),
  note: labeled('note'),
  transcript: labeled('note', 'transcript'),
  'original-publisher': at('originInfo/publisher'),
  'holding-institution': at('location/physicalLocation'),
  period: subject('temporal'),
  date: at('originInfo/dateCreated'),
  'search-date': at('originInfo/dateCreated'),
  'approximate-date': ({ value }) => [node('originInfo', [node('dateCreated', value, { qualifier: 'approximate' })])],
  'date-issued': at('originInfo/dateIssued'),
  'date-digitized': at('originInfo/dateCaptured'),
  genre: form,
  'physical-description': at('physicalDescription/extent'),
  'digital-extent': at('physicalDescription/extent'),
  'media-type': at('physicalDescription/internetMediaType'),
  technical: at('physicalDescription/note'),
  'rights-holder': labeled('accessCondition', 'rights holder'),
  collection: at('relatedItem/titleInfo/title', { type: 'host' }),
  'shelf-location': at('location/shelfLocator'),
  provenance: labeled('note', 'provenance'),
  citation: labeled('note', 'preferred citation'),
  audience: at('targetAudience'),
};

const BY_ELEMENT: Record<string, Writer> = {
  title: at('titleInfo/title'),
  creator: agent('creator'),
  contributor: agent('contributor'),
  subject: subject('topic'),
  description: at('note', { type: 'content' }),
  publisher: at('originInfo/publisher'),
  date: ({ field, value }) => [node('originInfo', [node('dateOther', value, { type: field.label })])],
  type: genre,
  format: form,
  identifier: labeled('identifier'),
  source: related,
  language,
  relation: related,
  coverage: subject('geographic'),
};

function writerFor(field: Field): Writer {
  const own = field.meaning && BY_MEANING[field.meaning];
  if (own) return own;
  return BY_ELEMENT[field.map.dc ?? (field.meaning === 'place' ? 'coverage' : termName(field))] ?? labeled('note');
}

/** Only the first standard address is given as such, since DPLA refuses a record with two. */
function conditions(entries: Entry[]): XmlNode[] {
  const standard = entries.find(({ value }) => rightsIn(value).address);
  return entries.map((entry) => {
    if (entry !== standard) return node('accessCondition', entry.value, { type: 'local rights statements' });
    const { text, address = '' } = rightsIn(entry.value);
    return node('accessCondition', text ?? address, { type: 'use and reproduction', 'xlink:href': address });
  });
}

function places(record: CatalogRecord, job: ExportJob): XmlNode[] {
  const page = itemAddress(record, job);
  const files = partsOf(record, job.profile).map(({ file, label, transcript }) => {
    const address = fileAddress(file, record, job);
    const location = address ? [node('location', [node('url', address, { access: 'raw object' })])] : [];
    if (!isCompound(record)) return location;
    const text = transcript ? [node('note', transcript, { type: 'transcript' })] : [];
    const content = [node('identifier', file, { type: 'local' }), ...text, ...location];
    return [node('relatedItem', content, { type: 'constituent', displayLabel: label })];
  });
  const attributes = { usage: 'primary display', access: 'object in context' };
  return [...(page ? [node('location', [node('url', page, attributes)])] : []), ...files.flat()];
}

function arranged(nodes: XmlNode[]): XmlNode[] {
  const gathered = GATHERED.map((name) =>
    node(
      name,
      nodes.flatMap((each) => (each.name === name && typeof each.content !== 'string' ? each.content : [])),
    ),
  );
  const all = [...nodes.filter(({ name }) => !GATHERED.includes(name)), ...gathered];
  return all.filter(({ content }) => content.length > 0).sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));
}

function modsRecord(record: CatalogRecord, job: ExportJob): XmlNode {
  const { profile, options, tally } = job;
  const entries = withYearsJoined(entriesOf(record, job.fields));
  const axes = ['latitude', 'longitude'].flatMap((axis) => entries.filter(({ field }) => field.meaning === axis));
  const rights = entries.filter(({ field }) => isRights(field));
  const others = entries.filter((entry) => !axes.includes(entry) && !rights.includes(entry));
  const [provider = options.institution] = institutionFields(profile).flatMap(({ id }) => valuesIn(record.fields, id));
  const collection = isCollection(entries) ? 'yes' : undefined;
  const types = new Set(resourceTypes(entries).map(({ mods }) => mods));
  const drops = dplaFindings({ ...recordAsRead(record, job), addressesOfRights: [] }, profile);
  tally.add(...drops.map(({ message }) => message.replace(/^It/, 'the item').replace(/\.$/, '')));
  const nodes = [
    ...others.flatMap((entry) => writerFor(entry.field)(entry, job)),
    ...[...types].map((type) => node('typeOfResource', type, { collection })),
    ...(axes.length > 0
      ? [nested('subject/cartographics/coordinates', axes.map(({ value }) => value).join(', '))]
      : []),
    ...(provider ? [node('note', provider, { type: 'ownership' })] : []),
    ...conditions(rights),
    ...places(record, job),
    nested('recordInfo/recordIdentifier', record.id),
  ];
  return node('mods', arranged(nodes), { version: '3.7' });
}

export const format: ExportFormat = {
  carries: ['parts'],
  // No guideline maps to MODS itself, so it holds what they publish in any standard, and the provider that DPLA needs.
  hasPlaceFor: (field) =>
    hasTerm(field) || typeof field.map.marc === 'object' || field.meaning === 'holding-institution',
  stream(job) {
    const [first] = job.records();
    if (first) return xmlDocument(job, 'modsCollection', NAMESPACES, modsRecord);
    throw new UserError(
      'There are no records to export, and a MODS file must hold at least one.',
      'Finish a record first, or include the drafts.',
    );
  },
  files: (job) => xmlFiles(job, NAMESPACES, modsRecord),
};
