/** What a field means, and what other systems call it. */
import { z } from 'zod';

const DC_ELEMENTS = [
  'title',
  'creator',
  'subject',
  'description',
  'publisher',
  'contributor',
  'date',
  'type',
  'format',
  'identifier',
  'source',
  'language',
  'relation',
  'coverage',
  'rights',
] as const;

const DC_REFINEMENTS = `alternative tableOfContents abstract created valid available issued modified dateAccepted
  dateCopyrighted dateSubmitted extent medium isVersionOf hasVersion isReplacedBy replaces
  isRequiredBy requires isPartOf hasPart isReferencedBy references isFormatOf hasFormat
  conformsTo spatial temporal audience accrualMethod accrualPeriodicity accrualPolicy
  instructionalMethod provenance rightsHolder mediator educationLevel accessRights license
  bibliographicCitation`.split(/\s+/);

/** Any other would make a qdc export invalid. */
export const QUALIFIED_TERMS: string[] = [
  ...DC_ELEMENTS.map((name) => `dc:${name}`),
  ...[...DC_ELEMENTS, ...DC_REFINEMENTS].map((name) => `dcterms:${name}`),
];

/** The program knows fields only by these meanings, which also carry values from one guideline to another. */
export const meaningSchema = z.enum([
  'title',
  'alternative-title',
  'description',
  'abstract',
  'contents',
  'note',
  'transcript',
  'creator',
  'contributor',
  'original-publisher',
  'digital-publisher',
  'holding-institution',
  'contact',
  'subject',
  'place',
  'latitude',
  'longitude',
  'period',
  'date',
  'approximate-date',
  'search-date',
  'date-issued',
  'date-digitized',
  'type',
  'genre',
  'physical-description',
  'media-type',
  'digital-extent',
  'technical',
  'language',
  'rights',
  'rights-holder',
  'access-rights',
  'license',
  'identifier',
  'file-name',
  'item-url',
  'collection',
  'collection-id',
  'shelf-location',
  'source',
  'relation',
  'provenance',
  'citation',
  'audience',
]);

const marcSchema = z.strictObject({
  tag: z.string().regex(/^\d{3}$/, 'a tag is three digits'),
  indicators: z.string().length(2).optional().describe('Two characters, with # for a blank.'),
  subfield: z.string().length(1).default('a'),
  source: z.string().optional().describe('The vocabulary code for subfield 2.'),
  also: z.string().optional().describe('Other tags that the guideline allows, for people to read.'),
});

export const mappingSchema = z.strictObject({
  dc: z.enum(DC_ELEMENTS).optional().describe('The simple Dublin Core element. Leave out for "do not map".'),
  qdc: z.enum(QUALIFIED_TERMS).optional().describe('A valid qualified term, such as dcterms:spatial.'),
  marc: z
    .union([marcSchema, z.literal('none')])
    .optional()
    .describe('Left out, the Dublin Core crosswalk decides.'),
  rosetta: z.strictObject({ tag: z.string(), xsiType: z.string().optional(), label: z.string().optional() }).optional(),
  primo: z.string().optional().describe('The display label in Primo.'),
  pastPerfect: z.partialRecord(z.enum(['photos', 'archives', 'objects']), z.array(z.string())).optional(),
  other: z.record(z.string(), z.string()).optional().describe('What other systems call the field, by system.'),
});
