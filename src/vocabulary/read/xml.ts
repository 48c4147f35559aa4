/** XML: RDF, TGM's concepts, MeSH's descriptors, and MARC authority records. */
import { childrenOf, readXml, textIn, type XmlElement } from '../../support/xml.ts';
import type { Draft } from './collector.ts';
import { type Input, malformed, type Sink } from './input.ts';
import { enter, OUTER_SCOPE, readNode, type Scope } from './rdf-xml.ts';
import { meshDraft, thesaurusDraft } from './tagged-records.ts';

/** The text of each element at a path below this one. */
function textsAt(element: XmlElement, path: string): string[] {
  return path
    .split('/')
    .reduce((found, local) => found.flatMap((parent) => childrenOf(parent, local)), [element])
    .map(textIn);
}

function tgmConcept(concept: XmlElement): Draft {
  const [label = ''] = [...textsAt(concept, 'DESCRIPTOR'), ...textsAt(concept, 'NON-DESCRIPTOR')];
  return thesaurusDraft(label, (tag) => textsAt(concept, tag));
}

function meshDescriptor(record: XmlElement): Draft {
  const draft = {
    label: textsAt(record, 'DescriptorName/String')[0] ?? '',
    // The preferred concept comes first.
    definition: textsAt(record, 'ConceptList/Concept/ScopeNote')[0],
    variants: textsAt(record, 'ConceptList/Concept/TermList/Term/String'),
    related: textsAt(record, 'SeeRelatedList/SeeRelatedDescriptor/DescriptorReferredTo/DescriptorName/String'),
  };
  return meshDraft(draft, textsAt(record, 'DescriptorUI')[0], textsAt(record, 'TreeNumberList/TreeNumber'));
}

/** Subfields v, x, y and z are subdivisions; i, w and the digits are not part of the heading. */
function marcHeading(field: XmlElement): string {
  const parts = childrenOf(field, 'subfield').filter(({ attributes }) => /^[a-hj-vx-z]$/.test(attributes.code ?? ''));
  return parts
    .map((part, place) => (place > 0 && /[vxyz]/.test(part.attributes.code ?? '') ? '--' : ' ') + textIn(part).trim())
    .join('');
}

function marcAuthority(record: XmlElement, { uriFor }: Sink): Draft | undefined {
  const leader = textsAt(record, 'leader')[0] ?? '';
  // Place 6 is z in an authority record, and place 5 says whether it was deleted.
  if (leader[6] !== 'z' || /[dosx]/.test(leader[5] ?? '')) return undefined;
  const fields = (tag: RegExp): XmlElement[] =>
    childrenOf(record, 'datafield').filter(({ attributes }) => tag.test(attributes.tag ?? ''));
  const relation = (field: XmlElement): string =>
    childrenOf(field)
      .filter(({ attributes }) => attributes.code === 'w')
      .map(textIn)
      .join('')
      .charAt(0);
  const linked = (wanted: RegExp): string[] =>
    fields(/^5/)
      .filter((field) => wanted.test(relation(field)))
      .map(marcHeading);
  const ids = [
    ...fields(/^010/).map((field) => textsAt(field, 'subfield')[0] ?? ''),
    ...textsAt(record, 'controlfield').slice(0, 1),
  ];
  return {
    label: fields(/^1/).map(marcHeading)[0] ?? '',
    uri: ids.map(uriFor).find(Boolean),
    definition: fields(/^680/)
      .flatMap((field) => textsAt(field, 'subfield'))
      .join(' '),
    variants: fields(/^4/).map(marcHeading),
    broader: linked(/g/),
    narrower: linked(/h/),
    related: linked(/^[^gh]?$/),
  };
}

const RECORDS = new Map<string, (record: XmlElement, sink: Sink) => Draft | undefined>([
  ['CONCEPT', tgmConcept],
  ['DescriptorRecord', meshDescriptor],
  ['record', marcAuthority],
]);

export function isXml({ head }: Input): boolean {
  // A list of Getty's terms may start with one such as <furniture by form>.
  return /^\s*<([?!]|[\w:.-]+(\s+[\w:.-]+\s*=|\s*>))/.test(head);
}

export async function readXmlTerms(input: Input, sink: Sink): Promise<void> {
  let rdfScope: Scope | undefined;
  const wanted = (element: XmlElement, depth: number): boolean => {
    if (depth > 0) return rdfScope !== undefined || RECORDS.has(element.local);
    if (element.local === 'RDF') rdfScope = enter(OUTER_SCOPE, element);
    // A document about one node may leave out rdf:RDF.
    else if ('rdf:about' in element.attributes) rdfScope = OUTER_SCOPE;
    return rdfScope === OUTER_SCOPE || RECORDS.has(element.local);
  };
  for await (const element of readXml(input.text, input.name, wanted)) {
    if (rdfScope) {
      readNode(element, rdfScope, sink.graph);
      continue;
    }
    const draft = RECORDS.get(element.local)?.(element, sink);
    if (draft && !draft.label.trim()) throw malformed(input.name, element.line, `this ${element.local} has no term`);
    if (draft) sink.terms.add(draft);
  }
}
