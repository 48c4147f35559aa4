/** What the fields of a thesaurus record mean, for the formats that come both as text and as XML. */
import type { Draft } from './collector.ts';

/** Gives the values of a record's field. */
export type Values = (tag: string) => string[];

/** The usual thesaurus abbreviations, and TGM's term number. */
export function thesaurusDraft(label: string, values: Values): Draft {
  const number = values('TNR')
    .map((text) => text.trim().toLowerCase())
    .find((text) => /^tgm\d+$/.test(text));
  return {
    label,
    uri: number && `http://id.loc.gov/vocabulary/graphicMaterials/${number}`,
    definition: values('SN').join(' '),
    use: values('USE'),
    variants: values('UF'),
    broader: values('BT'),
    narrower: values('NT'),
    related: values('RT'),
  };
}

/** MeSH gives each heading its places in a tree: C03.752 is broader than C03.752.530. */
export function meshDraft(draft: Draft, id: string | undefined, treeNumbers: string[]): Draft {
  return {
    ...draft,
    uri: id && `http://id.nlm.nih.gov/mesh/${id.trim()}`,
    ids: treeNumbers,
    broader: treeNumbers.map((number) => number.replace(/\.?[^.]*$/, '')),
  };
}
