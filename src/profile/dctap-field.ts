/** One row of a DCTAP table as a profile's field. */
import { QUALIFIED_TERMS } from './mapping-schema.ts';
import { ruleSchema } from './rule-schemas/index.ts';
import type { Mapping } from './tree.ts';
import type { Meaning, Obligation } from './types.ts';

/** Cells by column name, in small letters. */
export type Statement = Partial<Record<string, string>>;

export interface Converted {
  settings: Mapping;
  terms?: string[];
  /** What could not be carried over, or had to be guessed. */
  notes: string[];
}

const DC_PREFIX = /^<?(?:(dc|dce|dc11):|dct(?:erms)?:|https?:\/\/purl\.org\/dc\/(?:terms|(elements)\/1\.1)\/)(\w+)>?$/i;

/** DCMI's terms under the element that each refines, with a meaning where there is one. */
const DC_TERMS: Record<string, Record<string, Meaning | undefined>> = {
  title: { title: 'title', alternative: 'alternative-title' },
  creator: { creator: 'creator' },
  subject: { subject: 'subject' },
  description: { description: 'description', abstract: 'abstract', tableOfContents: 'contents' },
  publisher: { publisher: 'original-publisher' },
  contributor: { contributor: 'contributor' },
  date: { date: 'date', created: 'date', issued: 'date-issued', available: undefined, modified: undefined },
  type: { type: 'type' },
  format: { format: 'media-type', extent: 'physical-description', medium: 'genre' },
  identifier: { identifier: 'identifier', bibliographicCitation: 'citation' },
  source: { source: 'source' },
  language: { language: 'language' },
  relation: { relation: 'relation', isPartOf: 'collection', hasPart: 'relation', references: 'relation' },
  coverage: { coverage: 'place', spatial: 'place', temporal: 'period' },
  rights: { rights: 'rights', license: 'license', accessRights: 'access-rights' },
};

const DATE = { kind: 'date' };
const ADDRESS = { kind: 'url', anyScheme: true };
const DATA_TYPES = new Map<string, Mapping | undefined>([
  ['', undefined],
  ['string', undefined],
  ['langstring', undefined],
  ['date', DATE],
  ['gyear', DATE],
  ['gyearmonth', DATE],
  ['w3cdtf', DATE],
  ['anyuri', ADDRESS],
  ['integer', pattern('[-+]?\\d+', 'Write a whole number.')],
  ['decimal', pattern('[-+]?\\d*\\.?\\d+', 'Write a number.')],
  ['boolean', pattern('true|false', 'Write true or false.')],
]);

function pattern(matches: string, message: string): Mapping {
  return { kind: 'pattern', matches, message };
}

/** The last part of a prefixed name or an address. */
export function localName(name: string): string {
  return /([^:/#<>]*)[/>]*$/.exec(name)?.[1] ?? name;
}

function mapping(property: string): Mapping {
  const [, simplePrefix, simpleAddress, term] = DC_PREFIX.exec(property) ?? [];
  if (!term) return { map: { other: { rdf: property } } };
  const [dc, terms] = Object.entries(DC_TERMS).find(([, refinements]) => Object.hasOwn(refinements, term)) ?? [];
  // Tables often write dc:created, which exists only among the terms.
  const prefixes = simplePrefix || simpleAddress ? ['dc', 'dcterms'] : ['dcterms'];
  const qdc = prefixes.map((prefix) => `${prefix}:${term}`).find((name) => QUALIFIED_TERMS.includes(name));
  return qdc ? { meaning: terms?.[term], map: { dc, qdc } } : { map: { other: { rdf: property } } };
}

function isTrue(cell: string, column: string, notes: string[]): boolean {
  if (/^(true|1|yes|y)$/i.test(cell)) return true;
  if (!/^(false|0|no|n|)$/i.test(cell)) notes.push(`${column} is "${cell}", which was read as false.`);
  return false;
}

function obligation(cell: string, notes: string[]): Obligation {
  if (/^recommended$/i.test(cell)) return 'recommended';
  return isTrue(cell, 'mandatory', notes) ? 'required' : 'optional';
}

/** DCTAP has no standard separator, so the least ambiguous one present is taken. */
function alternatives(cell: string, notes: string[]): string[] {
  const separator = ['|', '\n', ';', ','].find((mark) => cell.includes(mark));
  if (!separator && cell.includes(' ')) notes.push(`"${cell}" was split at its spaces.`);
  return [...new Set(cell.split(separator ?? ' ').map((piece) => piece.trim()))].filter(Boolean);
}

function constraintRule(type: string, cell: string, notes: string[]): Mapping | undefined {
  switch (type) {
    case 'pattern':
      return pattern(cell.replace(/^\/(.*)\/$/, '$1'), `This must match the pattern ${cell}.`);
    case 'iristem': {
      const stems = alternatives(cell, []);
      const escaped = stems.map((stem) => stem.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
      return pattern(`(${escaped.join('|')}).*`, `Start with ${stems.join(' or ')}`);
    }
    case 'minlength':
      return pattern(`[\\s\\S]{${cell},}`, `Write at least ${cell} characters.`);
    case 'maxlength':
      return { kind: 'length', characters: Number(cell), severity: 'error' };
    default:
      notes.push(`The ${type} constraint "${cell}" is shown as guidance, but not checked.`);
      return undefined;
  }
}

export function convertStatement(statement: Statement): Converted {
  const { propertyid = '', valueconstraint: constraint = '', valuedatatype = '', valueshape, note } = statement;
  const type = statement.valueconstrainttype?.toLowerCase() ?? '';
  const notes: string[] = [];
  const guidance = note ? [note] : [];

  const dataType = localName(valuedatatype).toLowerCase();
  if (!DATA_TYPES.has(dataType)) notes.push(`The data type ${valuedatatype} is not checked.`);
  if (valueshape) notes.push(`The link to the shape ${valueshape} became a text field.`);
  const isListed = constraint !== '' && (type === 'picklist' || type === '');
  const isAddress = /^[iu]ri$/i.test(statement.valuenodetype ?? '') && !valueshape && !constraint;
  const rules = [DATA_TYPES.get(dataType) ?? (isAddress ? ADDRESS : undefined)];
  if (constraint && !isListed) {
    const rule = constraintRule(type, constraint, notes);
    if (!rule) guidance.push(`${statement.valueconstrainttype}: ${constraint}`);
    else if (ruleSchema.safeParse(rule).success) rules.push(rule);
    else notes.push(`"${constraint}" is not a valid ${type}, and was left out.`);
  }

  const settings = {
    obligation: obligation(statement.mandatory ?? '', notes),
    repeatable: isTrue(statement.repeatable ?? '', 'repeatable', notes),
    guidance: guidance.length > 0 ? guidance : undefined,
    // A constraint with no type is the one value allowed.
    default: isListed && !type ? [constraint] : undefined,
    rules: rules.some(Boolean) ? rules.filter(Boolean) : undefined,
    ...mapping(propertyid),
  };
  if (!isListed) return { settings, notes };
  return { settings, notes, terms: type ? alternatives(constraint, notes) : [constraint] };
}
