/** Made-up New York Heritage records, the same on every run, for benchmarks and tests. */
import { createCatalog } from '../src/catalog/open.ts';
import type { Catalog, RecordInput } from '../src/catalog/types.ts';
import type { Fields } from '../src/profile/types.ts';

const THINGS = [
  'Mill',
  'Bridge',
  'School',
  'Parade',
  'Church',
  'Depot',
  'Farm',
  'Hotel',
  'Canal lock',
  'Library',
  'Fair',
];
const TOWNS = [
  'Fonda',
  'Ithaca',
  'Oswego',
  'Malone',
  'Geneva',
  'Hudson',
  'Auburn',
  'Elmira',
  'Norwich',
  'Owego',
  'Bath',
  'Lyons',
  'Delhi',
];
const SURNAMES = ['Long', 'Baker', 'Novak', 'Ortiz', 'Walsh', 'Weber', 'Young'];
const SEASONS = ['spring', 'summer', 'autumn', 'winter'];
const CATALOGERS = ['Ann', 'Ben', 'Cy'];
const FIRST_DAY = Date.UTC(2024, 0, 1);

export const SAMPLE_DEFAULTS: Fields = {
  collection_id: ['SCRLC001'],
  holding_institution: ['Sample County Historical Society'],
  digital_collection: ['Sample County Postcards'],
  rights: ['No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/'],
};

/** The record with this number. Every twentieth is a draft with no File Name. */
export function sampleRecord(number: number): RecordInput {
  const pick = (choices: string[]): string => choices[number % choices.length] as string;
  const [thing, town, year] = [pick(THINGS), pick(TOWNS), String(1890 + (number % 60))];
  const identifier = `card${String(number).padStart(6, '0')}`;
  const isDraft = number % 20 === 19;
  const stamp = { at: new Date(FIRST_DAY + number * 60_000).toISOString(), by: pick(CATALOGERS) };
  return {
    kind: 'item',
    status: isDraft ? 'draft' : 'saved',
    created: stamp,
    updated: stamp,
    fields: {
      title: [`${thing} at ${town}, view ${number + 1}`],
      description: [
        `The ${thing.toLowerCase()} at ${town} in ${pick(SEASONS)}, seen from the road, with people standing in front. ` +
          `A message on the back is addressed to the ${pick(SURNAMES)} family and mentions the weather and a coming visit.`,
      ],
      creator: [`${pick(SURNAMES)}, Fred`],
      subject: ['Buildings', 'City and town life'],
      date_of_original: [year],
      hidden_date: [year],
      type: ['Still Image'],
      physical_format: ['Postcards'],
      format_of_digital: ['image/jpeg'],
      identifier: [identifier],
      ...SAMPLE_DEFAULTS,
      file_name: isDraft ? [] : [`${identifier}.jpg`],
    },
  };
}

/** Makes a catalog of `count` records in a folder that has none, with its index built. */
export async function sampleCatalog(folder: string, count: number): Promise<Catalog> {
  const catalog = await createCatalog(folder, 'nyheritage', { defaults: SAMPLE_DEFAULTS, cataloger: 'Ann' });
  function* records(): Iterable<RecordInput> {
    for (let number = 0; number < count; number++) yield sampleRecord(number);
  }
  await catalog.saveAll(records(), 'Sample records');
  catalog.counts();
  return catalog;
}

/** Common words, a rare identifier and a word that no record has. */
export const SAMPLE_QUERIES: string[] = ['mill fonda', 'walsh winter', 'card000150', 'zeppelin'];
