/** One Dublin Core element holds several sorts of value, which show what they are. */
import type { Field, Meaning, Profile } from '../../profile/types.ts';
import { fieldMeaning } from './guess-field.ts';
import type { ColumnMatch } from './match.ts';

export interface Route {
  /** For people: "a media type". */
  sort: string;
  field: Field;
}

const ROUTES: { term: string; looks: RegExp; sort: string; meaning: Meaning }[] = [
  { term: 'identifier', looks: /^https?:\/\/\S+$/i, sort: 'a web address', meaning: 'item-url' },
  {
    term: 'identifier',
    looks: /^[^/]+\.(jpe?g|jp2|tiff?|png|gif|pdf|mp[34]|wav|mov)$/i,
    sort: 'a file name',
    meaning: 'file-name',
  },
  {
    term: 'format',
    looks: /^(image|audio|video|text|application)\/[\w.+-]+;?$/i,
    sort: 'a media type',
    meaning: 'media-type',
  },
  {
    term: 'format',
    looks: /\d\s*x\s*\d|\d\s*(in|inches|cm|mm|pages|p)\b/i,
    sort: 'a size',
    meaning: 'physical-description',
  },
  { term: 'format', looks: /^\d+\s*[dp]pi$/i, sort: 'a resolution', meaning: 'technical' },
  {
    term: 'coverage',
    looks: /^(ca?\.|circa)?\s*(\d\d?\/){0,2}\d{4}[\d\s;,s/–-]*$/i,
    sort: 'a date',
    meaning: 'period',
  },
];

/** Where a value goes instead of its column's field, if anywhere. */
export function routeOf(text: string, match: ColumnMatch, profile: Profile): Route | undefined {
  if (!match.field || text.length >= 500) return undefined;
  const route = ROUTES.find(({ term, looks }) => term === match.term && looks.test(text));
  const field = route && fieldMeaning(profile, [route.meaning]);
  return route && field && field !== match.field ? { sort: route.sort, field } : undefined;
}
