/** The RDF properties and classes that say something about a term. All others are passed over. */

export const NAMESPACES: Record<string, string> = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  skosxl: 'http://www.w3.org/2008/05/skos-xl#',
  madsrdf: 'http://www.loc.gov/mads/rdf/v1#',
  gvp: 'http://vocab.getty.edu/ontology#',
  meshv: 'http://id.nlm.nih.gov/mesh/vocab#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  dc: 'http://purl.org/dc/elements/1.1/',
  dcterms: 'http://purl.org/dc/terms/',
};

function byIri<Meaning extends string>(table: Record<Meaning, string>): Map<string, Meaning> {
  const entries = (Object.entries(table) as [Meaning, string][]).flatMap(([meaning, names]) =>
    names
      .split(' ')
      .map((name) => [name.replace(/^(\w+):/, (_, prefix) => NAMESPACES[prefix] as string), meaning] as const),
  );
  return new Map(entries);
}

export const PROPERTIES = byIri({
  type: 'rdf:type',
  label: 'skos:prefLabel madsrdf:authoritativeLabel',
  plainLabel: 'rdfs:label',
  title: 'dc:title dcterms:title',
  // The text of a label or note that is a node of its own.
  text: 'skosxl:literalForm madsrdf:variantLabel madsrdf:deprecatedLabel rdf:value meshv:prefLabel',
  labelNodes: 'skosxl:prefLabel gvp:prefLabelGVP',
  variants: 'skos:altLabel meshv:altLabel',
  variantNodes:
    'skosxl:altLabel madsrdf:hasVariant madsrdf:hasEarlierEstablishedForm meshv:concept meshv:term meshv:preferredTerm',
  meshConcept: 'meshv:preferredConcept',
  everyday: 'skos:hiddenLabel',
  codes: 'skos:notation madsrdf:code',
  definition: 'skos:definition madsrdf:definitionNote',
  scopeNote: 'skos:scopeNote madsrdf:scopeNote meshv:scopeNote',
  note: 'skos:note madsrdf:note rdfs:comment dcterms:description',
  broader: 'skos:broader madsrdf:hasBroaderAuthority gvp:broaderPreferred gvp:broaderGeneric meshv:broaderDescriptor',
  narrower: 'skos:narrower madsrdf:hasNarrowerAuthority',
  related: 'skos:related madsrdf:hasReciprocalAuthority meshv:seeAlso',
  use: 'dcterms:isReplacedBy madsrdf:useInstead',
  deprecated: 'owl:deprecated',
  scheme: 'skos:inScheme skos:topConceptOf madsrdf:isMemberOfMADSScheme',
  mapping: 'skos:closeMatch skos:exactMatch madsrdf:hasCloseExternalAuthority madsrdf:hasExactExternalAuthority',
});

export const CLASSES: ReadonlyMap<string, 'concept' | 'withdrawn' | 'grouping'> = byIri({
  concept:
    'skos:Concept gvp:Concept meshv:TopicalDescriptor meshv:GeographicalDescriptor meshv:PublicationType meshv:CheckTag',
  withdrawn: 'madsrdf:DeprecatedAuthority gvp:ObsoleteSubject',
  // These organize a vocabulary and are not for describing things.
  grouping:
    'skos:ConceptScheme skos:Collection skos:OrderedCollection madsrdf:MADSScheme madsrdf:MADSCollection owl:Ontology ' +
    'gvp:GuideTerm gvp:Hierarchy gvp:Facet foaf:Group',
});
