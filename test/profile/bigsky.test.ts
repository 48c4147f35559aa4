import { describe, expect, it } from 'vitest';
import { lacksShared } from '../support/needs.ts';
import { between, guidelineText, openGuideline, tablesIn } from './guideline-helpers.ts';

const { profile, field, terms, faults, faultyFields, findings, outcomes, choices } = await openGuideline('bigsky');

describe('bigsky', () => {
  it.each([
    ['Title', ['Progressive Men of Montana', 'The Sun Also Rises', "R. L. Polk & Co.'s Kalispell city directory"]],
    ['Creator', ['Shakespeare, William, 1564-1616', 'Hileman, T.J. (Tomar Jacob)']],
    ['Genre (AAT)', ['art photography', 'art pottery', 'art schools']],
    ['Language', ['eng', 'geh', 'cro']],
    ['Date (unknown or estimated)', ['Circa 1900', "1900's", "1920's", '19th Century', '1896 ca']],
    ['Subject (TGM)', ['Nineteen seventies', 'Newspapers', 'Miners']],
    ['Subject (LCSH)', ['Montana, Eastern', 'Mines (Military explosives)–Detection', 'Crops and soils']],
    ['Subject (Keyword)', ['Mine detection']],
    ['Rights Management', ['In Copyright; http://rightsstatements.org/vocab/InC/1.0/']],
    ['Contributors', ['Dickens, Charles, 1812-1870, author; Davies, Andrew W., 1936-, author of screenplay;']],
    ['Contributing Institution', ['University of Montana']],
    ['Publisher (Original)', ['Daniels County Commission', 'Standard Manufacturing & Print. Co. (Butte, Mont.)']],
    ['Geographic Coverage', ['United States', 'Conrad (Mont.)', '45.78329, -108.50069']],
    ['Time Period Represented', ['Twentieth Century', 'Dustbowl Era, 1931-1939']],
    ['Digital Collection', ["Jack L. Demmons' Bonner School Photographs", 'Military Enlistments (Montana), 1890-1918']],
    ['Physical Collection', ["Montana Adjutant General's Office Records, 1889-1959 (RS 223)."]],
    ['Digital Format', ['audio/mp4', 'application/pdf']],
    ['Format-Extent', ['109,568 bytes; 00:16 minutes;']],
    ['Physical Dimensions', ['28 items']],
    ['File Name', ['Historic Homes 1.jpg']],
  ])('accepts the forms that the guideline allows for %s', (label, values) => {
    for (const value of values) expect.soft(faults(label, value), value).toEqual([]);
  });

  it.each([
    ['Type', 'Still Image', 'Image'],
    ['Date Original', 'July 4, 1896', '1896-07-04'],
    ['Date (unknown or estimated)', 'about 1900', 'Circa 1900'],
    ['Geographic Coverage', 'Billings, MT', 'Billings, Montana'],
    ['Contributors', 'Cameron, Julia Margaret, pht', 'Cameron, Julia Margaret, photographer'],
  ])('rewrites %s "%s"', (label, typed, value) => expect(outcomes(label, typed)).toContain(value));

  it.each([
    ['Date (unknown or estimated)', 'unknown', {}],
    ['Digitization Specifications', '', { 'Date Digitized': '2013' }],
    ['File Name', 'scans/homes001.jpg', {}],
    ['File Name', 'homes001', {}],
  ])('flags %s "%s"', (label, typed, others) => expect(faults(label, typed, others)).not.toEqual([]));

  it('lets a new format be named by its file ending', () => expect(faults('Digital Format', 'image/xyz9')).toEqual([]));

  it('offers to move a guess to the other date field', () => {
    expect(findings('Date Original', 'about 1900')[0].fixes[0].changes.date_estimated).toEqual(['Circa 1900']);
  });

  it('needs one field of each group, and any will do', () => {
    const firsts = ['Genre (Short List)', 'Date Original', 'Subject (TGM)'];
    const others = { 'Genre (AAT)': 'art pottery', 'Date (unknown or estimated)': 'Circa 1900', Keywords: 'Kilns' };
    expect(faultyFields({}).filter((label) => firsts.includes(label))).toEqual(firsts);
    expect(faultyFields(others).filter((label) => firsts.includes(label))).toEqual([]);
  });

  it.each([
    ['Type', { photo: 'Image', letter: 'Text', tape: 'Sound', chair: 'Physical Object', video: 'Moving Image' }],
    [
      'Genre (Short List)',
      {
        photo: 'photographs',
        letter: 'letters',
        tape: 'sound recordings',
        painting: 'art',
        'sheet music': 'documents',
      },
    ],
    [
      'Rights Management',
      { 'public domain': expect.stringMatching(/NoC-US|publicdomain/), "don't know": expect.stringContaining('/CNE/') },
    ],
  ])('leads from everyday words to the terms of %s', (label, meant) => {
    for (const [word, term] of Object.entries(meant)) expect.soft(choices(label, word)[0], word).toEqual(term);
  });
});

describe.skipIf(lacksShared())('bigsky beside its guideline', () => {
  const text = () => guidelineText('bigsky');
  const tables = () => tablesIn(text().split('Metadata Example\n')[0], 'Element Name');

  it('has its fields in order, with their obligations', () => {
    expect(profile.fields).toEqual([...tables().map((table) => field(table['Element Name'])), field('File Name')]);
    for (const { 'Element Name': name, 'Is Field Required?': need, 'Is Field Repeatable?': repeats } of tables()) {
      const grouped = need.endsWith('*') || name.startsWith('Genre');
      const printed = grouped ? 'one-of' : need.toLowerCase().replace(/ .*if .*/, '-if-applicable');
      expect(field(name).obligation, name).toBe(name === 'Transcription' ? 'leave-blank' : printed);
      expect(field(name).repeatable, name).toBe(repeats === 'Yes');
    }
  });

  it('has its Dublin Core, MARC and PastPerfect mappings', () => {
    for (const table of tables()) {
      const { map, label } = field(table['Element Name']);
      const [element, term = element] = table['Dublin Core Mapping']
        .toLowerCase()
        .replace(/^dcterms: ?/, '')
        .split('-');
      expect([map.dc ?? 'none', map.qdc?.toLowerCase() ?? 'dcterms:none'], label).toEqual([element, `dcterms:${term}`]);
      expect(table['MARC Mapping'], label).toContain(map.marc === 'none' ? 'none' : map.marc?.tag);
      for (const [catalog, heading] of [
        ['photos', 'Photos'],
        ['archives', 'Archives'],
        ['objects', 'Objects'],
      ] as const) {
        for (const name of map.pastPerfect?.[catalog] ?? ['N/A'])
          expect(table[`Past Perfect ${heading}`], label).toContain(name);
      }
    }
  });

  it('has its short list of genres, and offers each rights address that it prints', () => {
    expect(
      terms('bigsky-genres')
        .map(({ label }) => label)
        .join(' '),
    ).toBe(`art ${between(text(), 'Examples\tart ', '\n')}`);
    const addresses = [...text().matchAll(/URI: <?(http[^\s<>]+)/g)].map(([, address]) => address);
    expect(addresses).toHaveLength(16);
    expect(choices('Rights Management', '')).toEqual(expect.arrayContaining(addresses));
    expect(addresses.flatMap((address) => faults('Rights Management', address))).toEqual([]);
  });

  it('accepts its examples of prose', () => {
    for (const table of tables().filter((each) => /^(Description|Digitization)/.test(each['Element Name']))) {
      expect(faults(table['Element Name'], table.Examples)).toEqual([]);
    }
  });

  it('faults its closing example only for its rights wording and two missing fields', () => {
    const rows = between(text(), 'Metadata Example\n\n', '\n\n').split('\n');
    const record = Object.fromEntries(rows.map((row) => row.split('\t')));
    expect(faultyFields(record)).toEqual(['Rights Management', 'Digital Collection', 'File Name']);
  });
});
