/** The export formats that a profile may name as its target. */
export const TARGETS = [
  'contentdm',
  'xlsx',
  'csv',
  'json',
  'oai_dc',
  'qdc',
  'rosetta',
  'marcxml',
  'mods',
  'omeka',
  'dspace',
  'collectionbuilder',
] as const;

export type Target = (typeof TARGETS)[number];
