/** Rosetta deposits: Dublin Core alone in one file or, in a folder, METS with a label for each file. */
import { valuesIn } from '../../catalog/document.ts';
import type { CatalogRecord, Part } from '../../catalog/types.ts';
import { titleOf } from '../../profile/fields.ts';
import type { Field } from '../../profile/types.ts';
import { joinValues } from '../../rules/values.ts';
import type { FolderEntry } from '../../support/atomic-folder.ts';
import { fileAddress, percentEncoded } from './addresses.ts';
import { qualifiedTerm } from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { partsOf, recordNamer, scanEntries, stemOf } from './record-files.ts';
import {
  DC,
  DCTERMS,
  node,
  XLINK,
  XML_DECLARATION,
  type XmlNode,
  XSI,
  xmlDocument,
  xmlRecords,
  xmlText,
} from './xml.ts';

const NAMESPACES = { ...DC, ...DCTERMS, ...XSI };
const METS = { 'xmlns:mets': 'http://www.loc.gov/METS/', ...XLINK };

const tagOf = (field: Field): string | undefined => field.map.rosetta?.tag ?? qualifiedTerm(field);

/** A list shares one element. Prose, in which the separator is only punctuation, has an element for each value. */
function description({ fields }: CatalogRecord, job: ExportJob): XmlNode[] {
  return job.fields.flatMap((field) => {
    const values = valuesIn(fields, field.id);
    const texts = field.split && values.length > 1 ? [joinValues(values, job.profile)] : values;
    return texts.map((text) => node(tagOf(field) ?? '', text, { 'xsi:type': field.map.rosetta?.xsiType }));
  });
}

function plainRecord(record: CatalogRecord, job: ExportJob): XmlNode {
  const addresses = partsOf(record, job.profile).flatMap(({ file }) => fileAddress(file, record, job) ?? []);
  const pointers = addresses.map((address) => node('dc:identifier', address, { 'xsi:type': 'dcterms:URI' }));
  return node('dc:record', [...description(record, job), ...pointers]);
}

function wrapped(content: XmlNode, type: Record<string, string>): XmlNode[] {
  return [node('mets:mdWrap', [node('mets:xmlData', [content])], type)];
}

/** Facts about a representation or a file, in Rosetta's own DNX. */
function administrative(id: string, section: string, facts: Record<string, string>): XmlNode {
  const keys = Object.entries(facts).map(([key, value]) => node('key', value, { id: key }));
  const dnx = node('dnx', [node('section', [node('record', keys)], { id: section })], {
    xmlns: 'http://www.exlibrisgroup.com/dps/dnx',
  });
  const technical = node('mets:techMD', wrapped(dnx, { MDTYPE: 'OTHER', OTHERMDTYPE: 'dnx' }), {
    ID: `${id}-amd-tech`,
  });
  return node('mets:amdSec', [technical], { ID: `${id}-amd` });
}

function metsRecord(record: CatalogRecord, parts: Part[], job: ExportJob): XmlNode {
  const files = parts.map(({ file, label }, at) => ({
    id: `fid${at + 1}-1`,
    label: label || (titleOf(job.profile, record.fields) ?? stemOf(file)),
    href: fileAddress(file, record, job) ?? percentEncoded(file),
  }));
  const locations = files.map(({ id, href }) =>
    node('mets:file', [node('mets:FLocat', '', { LOCTYPE: 'URL', 'xlink:href': href })], {
      ID: id,
      ADMID: `${id}-amd`,
    }),
  );
  const pages = files.map(({ id, label }) =>
    node('mets:div', [node('mets:fptr', '', { FILEID: id })], { LABEL: label, TYPE: 'FILE' }),
  );
  const contents = node('mets:div', pages, { LABEL: 'Table of Contents' });
  const described = wrapped(node('dc:record', description(record, job), NAMESPACES), { MDTYPE: 'DC' });
  const representation = { preservationType: 'PRESERVATION_MASTER', usageType: 'VIEW', RevisionNumber: '1' };
  const sections = [
    node('mets:dmdSec', described, { ID: 'ie-dmd' }),
    administrative('rep1', 'generalRepCharacteristics', representation),
    ...files.map(({ id, label }) => administrative(id, 'generalFileCharacteristics', { label })),
    node('mets:fileSec', [node('mets:fileGrp', locations, { USE: 'VIEW', ID: 'rep1', ADMID: 'rep1-amd' })]),
    node('mets:structMap', [node('mets:div', [contents], { LABEL: 'PRESERVATION_MASTER;VIEW' })], {
      ID: 'rep1-1',
      TYPE: 'PHYSICAL',
    }),
  ];
  return node('mets:mets', sections, METS);
}

function* files(job: ExportJob): Generator<FolderEntry> {
  const { profile, options, tally, advice } = job;
  const nameOf = recordNamer(profile);
  for (const record of xmlRecords(job)) {
    const named = partsOf(record, profile);
    const parts = named.filter(({ file }) => file);
    if (parts.length < Math.max(named.length, 1)) tally.add('a file has no name, and Rosetta needs one');
    if (parts.some(({ transcript }) => transcript)) tally.add("the pages' transcripts were left out");
    if (!options.scans && !options.fileUrl)
      advice.add('Before depositing the folder, put the scans in content/streams.');
    const text = XML_DECLARATION + xmlText(metsRecord(record, parts, job));
    yield { path: ['content', `${nameOf(record)}.xml`], chunks: [text] };
    yield* scanEntries(parts, ['content', 'streams'], job);
  }
}

export const format: ExportFormat = {
  carries: [],
  hasPlaceFor: (field) => tagOf(field) !== undefined,
  stream: (job) => xmlDocument(job, 'dc:records', NAMESPACES, plainRecord),
  files,
  partsNeedFolder: true,
};
