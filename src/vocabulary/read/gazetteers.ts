/** Place names from GNIS and GeoNames. Names repeat, so each definition says where the place is. */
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

function gnisHeadings(line: string): string[] {
  return line
    .toLowerCase()
    .split('|')
    .map((heading) => heading.trim());
}

export function isGnis(input: Input): boolean {
  return gnisHeadings(firstLines(input, 1)[0] ?? '').includes('feature_name');
}

export async function readGnis(input: Input, { terms }: Sink): Promise<void> {
  let headings: string[] | undefined;
  let places: number[] = [];
  for await (const [line, number] of linesOf(input)) {
    if (!line.trim()) continue;
    if (!headings) {
      headings = gnisHeadings(line);
      // Files from before 2021 give the state's postal code.
      const named = headings.map((heading) => (heading === 'state_alpha' ? 'state_name' : heading));
      places = GNIS_HEADINGS.map((heading) => named.indexOf(heading));
      continue;
    }
    const cells = line.split('|');
    if (cells.length < headings.length)
      throw malformed(input.name, number, `it has ${cells.length} of the ${headings.length} columns`);
    const [id, name = '', kind = '', state = '', county = '', latitude, longitude] = places.map((place) =>
      cells[place]?.trim(),
    );
    const countyName = !county || county.endsWith(')') ? county : county + (COUNTY_WORDS[state] ?? ' County');
    // GNIS writes 0 for a position that is not known.
    const position = Number(latitude) ? `${latitude}, ${longitude}` : '';
    const uri = `https://edits.nationalmap.gov/apps/gaz-domestic/public/summary/${id}`;
    terms.add(placeDraft(name, [countyName, state], [kind, position], uri));
  }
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
