/** Reduces ISO 639-2 and 639-3 to names and codes. The thousands of languages that only 639-3 has are kept apart. */
import { iso6392 } from 'iso-639-2';
import { iso6393 } from 'iso-639-3';
import type { TermList } from '../../src/profile/types.ts';
import type { Language } from '../../src/rules/codes/languages.ts';
import { writeData } from '../write-data.ts';

// Other names in English, which may stay as typed, and after the bar what speakers call the language.
const OTHER_NAMES: Record<string, string> = {
  bla: 'Blackfoot, Blackfeet',
  bur: 'Myanmar',
  chy: 'Northern Cheyenne',
  cze: '|Čeština',
  dan: '|Dansk',
  dut: '|Nederlands',
  fin: '|Suomi',
  fla: 'Montana Salish, Bitterroot Salish, Flathead',
  fre: '|Français',
  ger: '|Deutsch',
  gla: 'Scots Gaelic',
  gle: 'Irish Gaelic|Gaeilge',
  gre: 'Modern Greek',
  hun: '|Magyar',
  gul: 'Gullah, Geechee, Gullah Geechee',
  ita: '|Italiano',
  khm: 'Khmer, Cambodian',
  kut: 'Kootenai, Ktunaxa',
  nor: '|Norsk',
  oji: 'Ojibwe, Chippewa',
  per: 'Farsi',
  pdc: 'Pennsylvania Dutch',
  pol: '|Polski',
  por: '|Português',
  slv: 'Slovene',
  spa: '|Español',
  swe: '|Svenska',
  zxx: '|No language, No text, No words',
};
const EVERYDAY: Record<string, string[]> = {
  chi: ['Mandarin', 'Cantonese'],
  dak: ['Sioux', 'Lakota'],
  mul: ['several', 'many'],
  und: ['unknown', "don't know", 'not sure'],
  zxx: ['none', 'photograph', 'instrumental'],
};

/** "English, Old (ca.450-1100)" as "Old English". */
function plainName(name: string): string {
  return name
    .replace(/ \((?:[^)]*\d[^)]*|macrolanguage|individual language)\)$/, '')
    .replace(/^([^,]+), ([A-Z][\w ]+)$/, (whole, last, first) => (/based/.test(first) ? whole : `${first} ${last}`));
}

const split = (names: string = ''): string[] => names.split(', ').filter(Boolean);
const partThree = new Map(iso6393.map((language) => [language.iso6393, language]));

const common = iso6392
  .filter(({ iso6392B }) => iso6392B.length === 3)
  .map(({ name, iso6392B, iso6392T, iso6391 }): Language => {
    const inThree = partThree.get(iso6392T ?? iso6392B);
    const official = [...name.split('; '), ...(inThree ? [inThree.name] : [])];
    const [english, native] = OTHER_NAMES[iso6392B]?.split('|') ?? [];
    const usual = iso6392B === 'gre' ? ['Greek'] : [];
    const [first = name, ...others] = new Set([...usual, ...official.map(plainName), ...split(english), ...official]);
    const names: Language['names'] = [first, ...others];
    return { names, native: native ? split(native) : undefined, one: iso6391, two: iso6392B, three: inThree?.iso6393 };
  });

const inCommon = new Set(common.map(({ three }) => three));
const rare = iso6393
  .filter((language) => !inCommon.has(language.iso6393))
  .map(({ name, iso6393: three }): Language => ({ names: [name, ...split(OTHER_NAMES[three])], three }));

function toList(title: string, languages: Language[]): TermList {
  const terms = languages.map(({ names: [label, ...others], native = [], one, two, three }) => ({
    label,
    uri: two && `http://id.loc.gov/vocabulary/iso639-2/${two}`,
    codes: [...new Set([two, three, one])].filter((code) => code !== undefined),
    variants: others.length + native.length > 0 ? [...others, ...native] : undefined,
    everyday: EVERYDAY[two ?? ''],
  }));
  return { title, source: 'ISO 639, from the iso-639-2 and iso-639-3 packages', terms };
}

writeData('languages.json', common);
writeData('more-languages.json', rare);
writeData('vocab/languages.json', toList('Languages (ISO 639-2)', common));
writeData('vocab/more-languages.json', toList('More languages (ISO 639-3)', rare));
