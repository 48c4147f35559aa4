import { describe, expect, test } from 'vitest';
import { nonFilingCount } from '../../src/exchange/export/marc/title.ts';
import { childrenOf, readXml, textIn } from '../../src/support/xml.ts';
import { catalogWith, csvRows, exportedFolder, exportedText, IN_COPYRIGHT, SIDES } from './export-helpers.ts';
import { importInto, newCatalog } from './helpers.ts';

const MILLS = 'http://id.loc.gov/authorities/subjects/sh0001';
const HERITAGE = {
  title: 'Old mill',
  creator: ['Long, Fred, 1880-1950 (Photographer)', 'Acme Postcard Company'],
  subject: ['Mills--History', 'water wheels'],
  location: 'Fonda - Montgomery County - New York',
  date_of_original: '1907-1909',
  hidden_date: ['1907', '1908', '1909'],
  local_location: 'Shelf 9',
  type: 'Still Image',
  language: 'ger',
  holding_institution: 'Fonda Library',
  digital_collection: 'Postcards',
  rights: `In Copyright; ${IN_COPYRIGHT}`,
  file_name: 'Mill 01.jpg',
  _: { uris: { subject: { 'Mills--History': MILLS } } },
};
const MONTANA = {
  title: 'The round-up: a view',
  description: 'Cattle at dawn',
  creator: ['Huffman, L. A., 1854-1931, photographer', 'Northern Pacific Railway Company'],
  genre: 'photographs',
  type: 'Image',
  language: ['deu', 'eng'],
  date_estimated: 'Circa 1905',
  subject_tgm: 'Cattle',
  subject_keyword: 'cowpokes',
  rights: `In Copyright; ${IN_COPYRIGHT}`,
  contributing_institution: 'Montana Historical Society',
  publisher_original: 'Huffman Studio',
  geographic_coverage: 'Miles City, Montana',
  digital_collection: 'Range photographs',
  physical_collection: 'Box 4',
  digital_format: 'image/jpeg',
  file_name: 'roundup.jpg',
};

/** A line for each innermost element: its path below `root`, with attributes, and its text. */
async function linesIn(xml: string, root: string) {
  const lines: string[] = [];
  const walk = (parent, path: string) => {
    for (const element of childrenOf(parent)) {
      const step =
        path +
        element.name +
        Object.entries(element.attributes)
          .map(([key, value]) => `[${key}=${value}]`)
          .join('');
      if (childrenOf(element).length > 0) walk(element, `${step}/`);
      else lines.push(`${step} ${textIn(element)}`);
    }
  };
  for await (const record of readXml([xml], 'export', ({ local }) => local === root)) walk(record, '');
  return lines;
}

async function marcLines(profile: string, record, options = {}) {
  const { text } = await exportedText(await catalogWith(profile, record), 'marcxml', options);
  const lines: string[] = [];
  for await (const field of readXml([text], 'export', (_, depth) => depth === 2)) {
    const { tag = 'LDR', ind1, ind2 } = field.attributes;
    const subfields = childrenOf(field).map((each) => `$${each.attributes.code}${textIn(each)}`);
    lines.push(`${tag} ${ind1 ? `${(ind1 + ind2).replaceAll(' ', '#')} ${subfields.join('')}` : textIn(field)}`);
  }
  return lines.filter((line) => !line.startsWith('001')).map((line) => line.replace(/^008 \d{6}/, '008 '));
}

describe('Dublin Core', () => {
  test('a value an element, the rights address alone, and unmapped fields reported', async () => {
    const options = { itemUrl: 'https://example.org/{stem}', repository: 'example.org' };
    const { text, said } = await exportedText(await catalogWith('nyheritage', HERITAGE), 'oai_dc', options);
    expect(await linesIn(text, 'dc')).toEqual([
      'dc:identifier https://example.org/Mill%2001',
      'dc:title Old mill',
      'dc:creator Long, Fred, 1880-1950 (Photographer)',
      'dc:creator Acme Postcard Company',
      'dc:subject Mills--History',
      'dc:subject water wheels',
      'dc:coverage Fonda - Montgomery County - New York',
      ...['dc:date 1907', 'dc:date 1908', 'dc:date 1909'],
      'dc:type Still Image',
      'dc:language ger',
      'dc:relation Postcards',
      'dc:rights In Copyright',
      `dc:rights ${IN_COPYRIGHT}`,
    ]);
    expect(text).toMatch(/<identifier>oai:example\.org:\w{5}-\w{5}</);
    expect(said).toContain('Date of Original, Local Location, Holding Institution and File Name, which');
  });

  test('a guideline with two mappings gets each', async () => {
    const catalog = await catalogWith('scdl', { extent: '2 pages', format: 'image/tiff', media_type: 'Letters' });
    const lines = async (format, root) => linesIn((await exportedText(catalog, format)).text, root);
    expect(await lines('oai_dc', 'dc')).toEqual(['dc:format image/tiff', 'dc:format Letters']);
    expect(await lines('qdc', 'qualifieddc')).toEqual([
      'dcterms:extent 2 pages',
      'dc:format image/tiff',
      'dcterms:medium Letters',
    ]);
  });

  test.each(['oai_dc', 'qdc'])('%s is read back by import', async (format) => {
    const { title, creator, subject, location, type, language, rights } = HERITAGE;
    const from = await catalogWith('nyheritage', { title, creator, subject, location, type, language, rights });
    for (const path of [(await exportedText(from, format)).path, ...(await exportedFolder(from, format)).paths]) {
      const to = await newCatalog();
      await importInto(to, path);
      expect([...to.records()].map(({ fields }) => fields)).toMatchObject(
        [...from.records()].map(({ fields }) => fields),
      );
    }
  });

  test('what XML forbids is taken out without running words together', async () => {
    const { text } = await exportedText(await catalogWith('scdl', { title: 'a\u000bb\u0001c <&>\r\n' }), 'qdc');
    expect(await linesIn(text, 'qualifieddc')).toEqual(['dc:title a bc <&>\r\n']);
  });
});

describe('Rosetta', () => {
  const record = { title: 'Hat', subject_mesh: ['Head', 'Clothing'], notes: ['One; two.', 'Three.'], isbn: '123' };

  test('has the tags, types and separator as the guideline prints them', async () => {
    const { text } = await exportedText(await catalogWith('binghamton', record), 'rosetta');
    expect(await linesIn(text, 'record')).toEqual([
      'dc:title Hat',
      'dc:subject[xsi:type=dcterms:MeSH] Head ; Clothing',
      'dc:notes One; two.',
      'dc:notes Three.',
      'dcterms:ISBN 123',
    ]);
  });

  test("labels a compound object's files, in order", async () => {
    const { read, said } = await exportedFolder(
      await catalogWith('binghamton', { ...record, _: { parts: SIDES } }),
      'rosetta',
    );
    const mets = read('content/card-1a.xml');
    expect(mets).toMatch(/"fid1-1-amd".*"label">Front<.*"fid2-1-amd".*"label">Back</s);
    expect(mets).toMatch(/ID="fid1-1".*href="card%201a.tif".*ID="fid2-1".*href="card%201b.tif"/s);
    expect(mets).toMatch(/LABEL="Front"[^>]*>\s*<mets:fptr FILEID="fid1-1".*LABEL="Back"/s);
    expect(said).toContain('transcripts were left out');
  });
});

describe('MARC', () => {
  test("by a guideline's own mapping", async () => {
    expect(await marcLines('bigsky', MONTANA)).toEqual([
      'LDR 00000nkm a22000003i 4500',
      '008 s1905    xx nnn |     |o   ||ger d',
      '041 0# $ager$aeng',
      '100 1# $aHuffman, L. A.,$d1854-1931,$ephotographer.',
      '245 14 $aThe round-up :$ba view.',
      '260 ## $bHuffman Studio,$cCirca 1905.',
      '520 ## $aCattle at dawn.',
      '533 ## $aElectronic reproduction.$cMontana Historical Society.',
      '650 #7 $aCattle.$2lctgm',
      '651 #0 $aMiles City, Montana.',
      '653 ## $acowpokes',
      '655 #7 $aphotographs.$2aat',
      '655 #7 $aImage.$2local',
      '710 2# $aNorthern Pacific Railway Company.',
      '856 ## $qimage/jpeg',
    ]);
  });

  test("by the Library of Congress's crosswalk", async () => {
    const record = { ...HERITAGE, latitude: '42.95', longitude: '-74.37', _: { ...HERITAGE._, parts: SIDES } };
    expect(await marcLines('nyheritage', record, { itemUrl: 'https://example.org/{title}' })).toEqual([
      'LDR 00000nkm a22000003i 4500',
      '008 q19071909xx nnn |     |o   ||ger d',
      '034 0# $aa$d-74.37$e-74.37$f42.95$g42.95',
      '041 0# $ager',
      '100 1# $aLong, Fred,$d1880-1950,$ephotographer.',
      '245 10 $aOld mill.',
      '260 ## $c1907-1909.',
      '505 0# $aFront -- Back.',
      '522 ## $aFonda - Montgomery County - New York.',
      `540 ## $aIn Copyright.$u${IN_COPYRIGHT}`,
      `650 #0 $aMills$xHistory.$0${MILLS}`,
      '653 ## $awater wheels',
      '655 #7 $aStill Image.$2dct',
      '710 2# $aAcme Postcard Company.',
      '773 0# $nPostcards',
      '856 40 $uhttps://example.org/Old%20mill',
      '856 ## $3Front$fcard 1a.tif',
      '856 ## $3Back$fcard 1b.tif',
    ]);
  });

  test('a name of no known kind is no main entry, and dates of creation are coded', async () => {
    const lines = await marcLines('binghamton', { title: 'Why?', creator: 'Hokusai', date_created: '1920 to 1925' });
    expect(lines.slice(2)).toEqual(['046 ## $k1920$l1925$2edtf', '245 00 $aWhy?.', '720 ## $aHokusai.']);
  });

  test.each([
    ['Text', 'a', 23],
    ['Sound', 'i', 23],
    ['Dataset', 'm', 23],
    ['Collection', 'p', 23],
    ['Physical Object', 'r', 29],
    [['Image', 'Moving Image'], 'g', 29],
  ])('%s has type %s and a whole 008', async (type, code, formAt) => {
    const [leader, fixed] = await marcLines('wabash', { type });
    const data = `yymmdd${fixed.slice(4)}`;
    expect([leader[10], data.length, data[formAt], data.slice(35, 38)]).toEqual([code, 40, 'o', 'und']);
  });

  test.each([
    ['The mill', 'und', 4],
    ['"A day out"', 'eng', 3],
    ['[The "Belle"]', 'eng', 6],
    ['Theater', 'eng', 0],
    ['A. B. Smith', 'eng', 0],
    ['A is for apple', 'eng', 0],
    ["L'église", 'und', 2],
    ['La maison', 'und', 3],
    ['Le Cardinal protège la Belgique', 'und', 3],
    ['Le Roy High School', 'und', 0],
    ['Die casting', 'eng', 0],
    ['Die Mühle', 'ger', 4],
    ['Los Angeles', 'spa', 0],
  ])('filing %s (%s) skips %i', (title, language, count) => {
    expect(nonFilingCount(title, language)).toBe(count);
  });
});

describe('MODS', () => {
  test('has each value where DPLA reads it', async () => {
    const { text, said } = await exportedText(await catalogWith('bigsky', MONTANA), 'mods', {
      itemUrl: 'https://example.org/{stem}',
    });
    const lines = await linesIn(text, 'mods');
    expect(lines).toEqual(
      expect.arrayContaining([
        'titleInfo/title The round-up: a view',
        'name[type=personal]/namePart Huffman, L. A., 1854-1931',
        'name[type=personal]/description photographer',
        'typeOfResource still image',
        'originInfo/dateCreated[qualifier=approximate] Circa 1905',
        'physicalDescription/form photographs',
        'note[type=content] Cattle at dawn',
        'note[type=ownership] Montana Historical Society',
        'subject[authority=lctgm]/topic[authority=lctgm] Cattle',
        'subject/geographic Miles City, Montana',
        'location/url[usage=primary display][access=object in context] https://example.org/roundup',
      ]),
    );
    const only = (word: string) => lines.filter((line) => line.includes(word));
    expect(only('roleTerm').map((line) => line.split(' ')[1])).toEqual(['creator', 'creator']);
    expect(only('relatedItem')).toEqual(['relatedItem[type=host]/titleInfo/title Range photographs']);
    expect(only('accessCondition')).toEqual([
      `accessCondition[type=use and reproduction][xlink:href=${IN_COPYRIGHT}] In Copyright`,
    ]);
    expect(said).not.toContain('DPLA');
  });

  test('gives one rights address of two, keeps pages and term addresses, and says what DPLA would miss', async () => {
    const license = 'https://creativecommons.org/licenses/by/4.0/';
    const record = {
      title: 'Hat',
      rights: IN_COPYRIGHT,
      license,
      keywords: 'Mills',
      _: { parts: SIDES, uris: { keywords: { Mills: MILLS } } },
    };
    const { text, said } = await exportedText(await catalogWith('binghamton', record), 'mods', {
      institution: 'Library',
    });
    expect(text.match(/xlink:href/g)).toHaveLength(1);
    expect(await linesIn(text, 'mods')).toEqual(
      expect.arrayContaining([
        `accessCondition[type=local rights statements] ${license}`,
        `subject[authority=lcsh]/topic[authority=lcsh][valueURI=${MILLS}] Mills`,
        'note[type=ownership] Library',
        `relatedItem[type=constituent][displayLabel=Back]/note[type=transcript] ${SIDES[1].transcript}`,
      ]),
    );
    expect(said).toMatch(/no web address.*DPLA would drop/);
  });
});

describe('spreadsheets for repositories', () => {
  const rowsOf = async (format, records, options = {}) =>
    csvRows((await exportedText(await catalogWith('nyheritage', ...records), format, options)).text);

  test('Omeka: a column for each value, and no backslash that would swallow a cell', async () => {
    const [row] = await rowsOf('omeka', [{ ...HERITAGE, description: 'a, \\"b\\', _: { parts: SIDES } }]);
    expect(row).toMatchObject({
      'dcterms:creator': HERITAGE.creator,
      'dcterms:description': ['a, \\ "b\\ '],
      'dcterms:spatial': [HERITAGE.location],
      'dcterms:rights': ['In Copyright', IN_COPYRIGHT],
      media: ['card 1a.tif', 'card 1b.tif'],
    });
  });

  test('DSpace: registered columns, each once, and values that its marks cannot cut', async () => {
    const record = { ...HERITAGE, creator: ['a|', 'b:::c||d'], latitude: '42.95' };
    expect(await rowsOf('dspace', [record], { collection: '123/4' })).toEqual([
      {
        id: ['+'],
        collection: ['123/4'],
        'dc.title': ['Old mill'],
        'dc.creator': ['a| ||b: : :c| |d'],
        'dc.subject.lcsh': ['Mills--History'],
        'dc.subject': ['water wheels'],
        'dc.coverage.spatial': [`${HERITAGE.location}||42.95`],
        'dc.date': ['1907-1909'],
        'dc.type': ['Still Image'],
        'dc.language.iso': ['ger'],
        'dc.relation.ispartof': ['Postcards'],
        'dc.rights': ['In Copyright'],
        'dc.rights.uri': [IN_COPYRIGHT],
      },
    ]);
  });

  test('CollectionBuilder: unique slugs, exact dates only, and child rows', async () => {
    const card = { title: 'Card', hidden_date: '1910-05', file_name: 'mill-01.tif', _: { parts: SIDES } };
    const [mill, parent, front, back] = await rowsOf('collectionbuilder', [HERITAGE, card]);
    expect(mill).toMatchObject({
      objectid: ['mill-01'],
      subject: ['Mills--History; water wheels'],
      location: [HERITAGE.location],
      date_text: ['1907-1909'],
      rights: ['In Copyright'],
      rightsstatement: [IN_COPYRIGHT],
      display_template: ['image'],
      object_location: ['/objects/Mill%2001.jpg'],
      format: ['image/jpeg'],
    });
    expect(mill.date).toBeUndefined();
    expect(parent).toEqual({
      objectid: ['mill-01-2'],
      title: ['Card'],
      date: ['1910-05'],
      display_template: ['compound_object'],
    });
    expect(front).toMatchObject({ objectid: ['mill-01-2_1'], parentid: parent.objectid, title: ['Front'] });
    expect(back.object_transcript).toEqual([SIDES[1].transcript]);
  });
});

test.each(['oai_dc', 'qdc', 'rosetta', 'marcxml', 'mods', 'omeka', 'dspace', 'collectionbuilder'])(
  "%s leaves out an unmapped field and says so, and never drops a page's transcript in silence",
  async (format) => {
    const catalog = await catalogWith('nyheritage', HERITAGE, { title: 'Card', _: { parts: SIDES } });
    const { text, said } = await exportedText(catalog, format);
    expect(text).not.toContain('Shelf 9');
    expect(said).toContain('Local Location');
    expect(text.includes('Dear Ann')).toBe(!/the pages/.test(said));
  },
);
