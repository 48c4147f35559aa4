/** Place names from GNIS and GeoNames. Names repeat, so each definition says where the place is. */
import { fold } from '../../support/text.ts';
import type { Draft } from './collector.ts';
import { firstLines, type Input, linesOf, malformed, type Sink } from './input.ts';

const GNIS_HEADINGS = [
  'feature_id',
  'feature_name',
  'feature_class',
  'state_name',
  'county_name',
  'prim_lat_dec',
  'prim_long_dec',
];
const GEONAMES_COLUMNS = 19;
const COUNTY_WORDS: Record<string, string> = {
  Louisiana: ' Parish',
  Alaska: '',
  'Puerto Rico': '',
  'District of Columbia': '',
};

function placeDraft(label: string, regions: string[], facts: string[], uri: string): Draft {
  const within = regions.filter(Boolean);
  return { label, uri, within, definition: [within.join(', '), ...facts].filter(Boolean).join('; ') };
}

function gnisKey(heading: string): string {
  const key = fold(heading).replaceAll(' ', '_');
  // Older files give the state's postal code.
  return key === 'state_alpha' ? 'state_name' : key;
}

export function isGnisHeading(cell: string): boolean {
  return GNIS_HEADINGS.includes(gnisKey(cell));
}

/** Reads the rows under these headings, if they are GNIS's. A row that stops short gives nothing. */
export function gnisRowReader(headings: readonly string[]): ((row: string[]) => Draft | undefined) | undefined {
  const keys = headings.map(gnisKey);
  if (!keys.includes('feature_id') || !keys.includes('feature_name')) return undefined;
  const places = GNIS_HEADINGS.map((heading) => keys.indexOf(heading));
  return (row) => {
    if (row.length <= Math.max(...places)) return undefined;
    const [id = '', name = '', kind = '', state = '', county = '', latitude = '', longitude] = places.map((place) =>
      row[place]?.trim(),
    );
    const countyName = !county || county.endsWith(')') ? county : county + (COUNTY_WORDS[state] ?? ' County');
    // GNIS writes 0 for a position that is not known.
    const position = /[1-9]/.test(latitude) ? `${latitude}, ${longitude}` : '';
    const uri = `https://edits.nationalmap.gov/apps/gaz-domestic/public/summary/${Number.parseInt(id, 10)}`;
    return placeDraft(name, [countyName, state], [kind, position], uri);
  };
}

export function isGeoNames(input: Input): boolean {
  const cells = firstLines(input, 1)[0]?.split('\t') ?? [];
  return cells.length === GEONAMES_COLUMNS && /^\d+$/.test(cells[0] ?? '');
}

export async function readGeoNames(input: Input, { terms }: Sink): Promise<void> {
  for await (const [line, number] of linesOf(input)) {
    if (!line.trim()) continue;
    const cells = line.split('\t');
    if (cells.length < GEONAMES_COLUMNS)
      throw malformed(input.name, number, `it has ${cells.length} of the ${GEONAMES_COLUMNS} columns`);
    const [id, name = '', , , latitude, longitude, , kind = '', country = '', , region = ''] = cells;
    // Most countries' regions are numbers, whose names are in another file.
    const within = [/^[A-Z]+$/.test(region) ? region : '', country];
    terms.add(placeDraft(name, within, [kind, `${latitude}, ${longitude}`], `https://sws.geonames.org/${id}/`));
  }
}
