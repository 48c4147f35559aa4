import { describe, expect, it } from 'vitest';
import { lacksShared } from '../support/needs.ts';
import { between, guidelineText, openGuideline } from './guideline-helpers.ts';

const { profile, field, terms, faults, findings, written, outcomes, choices } = await openGuideline('wabash');
const labels = (list: string) => terms(list).map(({ label }) => label);
const lines = (text: string) => text.split('\n').filter((line) => line.trim());

describe('wabash', () => {
  it.each([
    ['Date Original', ['[ca. 1940]', '18--?', 'C1920', '1907?', '1900-1915', '1800s', '19th century', '1901-1907']],
    ['Date Digital', ['2008', '2008-01-28', '1901-1907']],
    [
      'Coverage',
      ['January 2, 1925', 'October 1897', '1972', '[ca. 1940]'].map(
        (date) => `United States -- Indiana -- Knox County -- Vincennes -- ${date}`,
      ),
    ],
    ['Type', ['Image; Still Image', 'Image; Moving Image', 'Physical Object']],
    [
      'Technical Metadata',
      [
        'application/pdf',
        'audio/mp3',
        'audio/mp3 10 min.',
        'image/gif 4kB',
        'image/jpeg',
        'image/tiff',
        'text/html',
        'video/mpeg',
      ],
    ],
    ['Technical Metadata', ['image/tiff; MicroTek ScanMaker 9800XL; Adobe Photoshop CS2 9.0; 600 ppi;']],
    ['Language', ['en', 'fr', 'de', 'es']],
    ['Audience', ['General public', 'Elementary school']],
    ['Copyright', ['Audio file © 2007 Clinton Public Library, Clinton, Indiana.', 'https://example.org/rights']],
    ['Provenance', ['Donated by the Hale family in 1998']],
  ])('accepts the forms that the guideline gives for %s', (label, values) => {
    for (const value of values) expect.soft(faults(label, value), value).toEqual([]);
  });

  it.each([
    ['Description', 'Miners at work', 'Miners at work.'],
    ['Type', 'Moving Image', 'Image; Moving Image'],
    ['Material Type', 'tools', 'Equipment'],
    ['Language', 'German', 'de'],
    ['Relation', 'is part of: Debs papers', 'Is Part Of: Debs papers'],
  ])('rewrites %s "%s"', (label, typed, value) => expect(written(label, typed)).toBe(value));

  it.each([
    ['Publisher', 'Hale, Ruth', { Photographer: 'Hale, Ruth' }],
    ['Subject', 'Coal; Miners; Mules; Lamps; Helmets', {}],
    ['Subject', 'Postcards', { 'Material Type': 'Postcards' }],
    ['Date Digital', '1920', { 'Date Original': '1950' }],
    ['Description', 'A miner with his mule.', {}],
    ['Source', 'History of Clay County', {}],
    ['Relation', 'Debs papers', {}],
    ['Control', 'checked', {}],
    ['Control DSpace', 'yes', {}],
  ])('flags %s "%s"', (label, typed, others) => expect(faults(label, typed, others)).not.toEqual([]));

  it('offers a name surname first', () => expect(outcomes('Author', 'Ruth Hale')).toContain('Hale, Ruth'));

  it('keeps a new material type for approval', () => {
    expect(findings('Material Type', 'Holograms').map(({ rule }) => rule)).toEqual(['term-proposed']);
  });

  it('builds Coverage from a town and the date', () => {
    expect(choices('Coverage', 'brazil', { 'Date Original': '1925-01-02' })[0]).toBe(
      'United States -- Indiana -- Clay County -- Brazil -- January 2, 1925',
    );
  });

  it.each([
    [
      'Type',
      {
        photo: 'Image; Still Image',
        letter: 'Text',
        tape: 'Sound',
        chair: 'Physical Object',
        video: 'Image; Moving Image',
      },
    ],
    [
      'Material Type',
      {
        photo: 'Photographs',
        letter: 'Correspondence',
        tape: 'Interviews',
        chair: 'Equipment',
        'sheet music': 'Documents',
      },
    ],
    [
      'Material Type',
      { tractor: 'Equipment', trophy: 'Memorabilia', minutes: 'Documents', yearbook: 'Viewbooks', coin: 'Money' },
    ],
    ['Type', { map: 'Image; Still Image', painting: 'Image; Still Image', bridge: 'Physical Object' }],
    ['WV3 Subject', { farm: 'Agriculture', school: 'Education', train: 'Transportation', flood: 'Disasters' }],
  ])('leads from everyday words to the terms of %s', (label, meant) => {
    for (const [word, term] of Object.entries(meant)) expect.soft(choices(label, word)[0], word).toBe(term);
  });
});

describe.skipIf(lacksShared())('wabash beside its guideline', () => {
  const text = () => guidelineText('wabash');

  it('has its fields in order, with their obligations and mappings', () => {
    const blocks = [
      ...text().matchAll(
        /^([A-Z][A-Z3 ]+)\n\n(?:\(was.*\n\n)?Dublin Core Element: (.*)\n\n(?:IN Memory:(.*)\n\n)?Req\/Rec\/Opt: \*\*(\w+)/gm,
      ),
    ];
    const blank = ['CONTROL DSPACE', 'KEY'];
    expect(profile.fields.map(({ label }) => label.toUpperCase())).toEqual([
      ...blocks.map(([, name]) => name),
      ...blank,
    ]);
    for (const [, name, element, memory = '', obligation] of blocks) {
      const { map } = field(name);
      const term = element.toLowerCase().replace(/^--$|(?<=contributor)s|^\w+\./, '');
      expect(field(name).obligation, name).toBe(obligation.toLowerCase());
      expect(map.qdc?.split(':')[1] ?? '', name).toBe(term);
      expect(map.other?.['Indiana Memory'] ?? '', name).toBe(memory.trim().replace('--', ''));
    }
    for (const name of blank) expect(field(name).obligation).toBe('leave-blank');
  });

  it('has its term lists', () => {
    const materials = lines(between(text(), 'Approved terms:', 'TECHNICAL METADATA'));
    expect(labels('wabash-material-types')).toEqual(materials.map((line) => line.slice(2).split(/ [-–] /)[0]));
    expect(labels('wabash-subjects')).toEqual(between(text(), '\nWV3 Subjects: ', '\n').split(', '));
    const partners = lines(between(text(), 'partner/collection)', 'Project name:'));
    expect(labels('wabash-collection-ids')).toEqual(partners.map((line) => line.split('\t')[1]));
    const towns = [...text().matchAll(/^(\w+ County): (.*)$/gm)].map(([, county, names]) => [
      county,
      names.split(', '),
    ]);
    expect(field('Coverage').rules[0]).toHaveProperty('localTowns', Object.fromEntries(towns));
  });

  it('accepts its examples of Source and Relation', () => {
    expect(faults('Source', between(text(), 'Turabian, etc).\n\nExample:', 'LANGUAGE'))).toEqual([]);
    const relations = lines(between(text(), 'another format).*\n\nEXAMPLES', 'AUDIENCE'));
    expect(relations.map((line) => faults('Relation', line.replaceAll('*', '')))).toEqual([[], [], []]);
  });
});
