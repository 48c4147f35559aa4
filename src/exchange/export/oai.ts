/** Simple and qualified Dublin Core: one OAI-PMH ListRecords document, or a file for each record. */
import type { CatalogRecord } from '../../catalog/types.ts';
import type { Field } from '../../profile/types.ts';
import { itemAddress, percentEncoded, webAddress } from './addresses.ts';
import { entriesOf, institutionFields, qualifiedTerm, thesaurusOfField, withRightsApart } from './entries.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import {
  type Attributes,
  DC,
  DCTERMS,
  node,
  openingTag,
  XML_DECLARATION,
  type XmlNode,
  XSI,
  xmlFiles,
  xmlRecords,
  xmlText,
} from './xml.ts';

interface Flavor {
  prefix: string;
  elementOf(field: Field): string | undefined;
  schemeOf?(field: Field): string | undefined;
  /** The element around a record's values, inside a response and in a file of its own. */
  harvested: [name: string, attributes: Attributes];
  alone: [name: string, attributes: Attributes];
}

const OAI = 'http://www.openarchives.org/OAI/2.0/';
const WORLDCAT = 'http://worldcat.org/xmlschemas';
/** A name that is reserved for never being anybody's. */
const NO_REPOSITORY = 'fieldwise.invalid';
/** The only thesauri that DCMI's schema knows. */
const SCHEMES: Record<string, string> = { lcsh: 'dcterms:LCSH', mesh: 'dcterms:MESH', tgn: 'dcterms:TGN' };

function elementsOf(record: CatalogRecord, job: ExportJob, { elementOf, schemeOf }: Flavor): XmlNode[] {
  const entries = withRightsApart(entriesOf(record, job.fields));
  const address = itemAddress(record, job);
  const hasAddress = entries.some(({ field, value }) => field.map.dc === 'identifier' && webAddress(value) === address);
  const { institution } = job.options;
  const providers = institution ? institutionFields(job.profile) : [];
  // Harvesters take the first identifier for the item's page, and the first publisher for its provider.
  return [
    ...(address && !hasAddress ? [node('dc:identifier', address)] : []),
    ...(institution && !entries.some(({ field }) => providers.includes(field))
      ? [node('dc:publisher', institution)]
      : []),
    ...entries.map(({ field, value }) => node(elementOf(field) ?? '', value, { 'xsi:type': schemeOf?.(field) })),
  ];
}

const toSeconds = (time: number): string => new Date(time).toISOString().replace(/\.\d+/, '');

function* listRecords(job: ExportJob, flavor: Flavor): Generator<string> {
  const { repository = NO_REPOSITORY } = job.options;
  const [root, attributes] = flavor.harvested;
  const now = Date.now();
  yield XML_DECLARATION;
  yield `${openingTag('OAI-PMH', { xmlns: OAI, ...XSI, 'xsi:schemaLocation': `${OAI} ${OAI}OAI-PMH.xsd` })}\n`;
  yield xmlText(node('responseDate', toSeconds(now)), 1);
  yield xmlText(node('request', `https://${repository}/`, { verb: 'ListRecords', metadataPrefix: flavor.prefix }), 1);
  let isEmpty = true;
  for (const record of xmlRecords(job)) {
    if (isEmpty) yield '  <ListRecords>\n';
    isEmpty = false;
    const header = node('header', [
      node('identifier', `oai:${repository}:${percentEncoded(record.id)}`),
      node('datestamp', toSeconds(Date.parse(record.updated.at) || now)),
    ]);
    const metadata = node('metadata', [node(root, elementsOf(record, job, flavor), attributes)]);
    yield xmlText(node('record', [header, metadata]), 2);
  }
  yield isEmpty ? xmlText(node('error', 'There are no records.', { code: 'noRecordsMatch' }), 1) : '  </ListRecords>\n';
  yield '</OAI-PMH>\n';
}

function formatOf(flavor: Flavor): ExportFormat {
  const [root, attributes] = flavor.alone;
  return {
    carries: [],
    hasPlaceFor: (field) => flavor.elementOf(field) !== undefined,
    stream: (job) => listRecords(job, flavor),
    files: (job) => xmlFiles(job, attributes, (record) => node(root, elementsOf(record, job, flavor))),
  };
}

const SIMPLE_ROOT: Flavor['alone'] = [
  'oai_dc:dc',
  { 'xmlns:oai_dc': `${OAI}oai_dc/`, ...DC, ...XSI, 'xsi:schemaLocation': `${OAI}oai_dc/ ${OAI}oai_dc.xsd` },
];

export const simpleFormat: ExportFormat = formatOf({
  prefix: 'oai_dc',
  elementOf: ({ map }) => map.dc && `dc:${map.dc}`,
  harvested: SIMPLE_ROOT,
  alone: SIMPLE_ROOT,
});

// DCMI's own container has no namespace, which OAI-PMH does not allow, so a response uses CONTENTdm's.
export const qualifiedFormat: ExportFormat = formatOf({
  prefix: 'oai_qdc',
  elementOf: qualifiedTerm,
  schemeOf: (field) => SCHEMES[thesaurusOfField(field) ?? ''],
  harvested: [
    'oai_qdc:qualifieddc',
    {
      'xmlns:oai_qdc': `${WORLDCAT}/qdc-1.0/`,
      ...DC,
      ...DCTERMS,
      ...XSI,
      'xsi:schemaLocation': `${WORLDCAT}/qdc-1.0/ ${WORLDCAT}/qdc/1.0/qdc-1.0.xsd`,
    },
  ],
  alone: ['qualifieddc', { ...DC, ...DCTERMS, ...XSI }],
});
